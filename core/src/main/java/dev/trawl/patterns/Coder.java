package dev.trawl.patterns;

/** Looks up the one-byte codes of a run of chars. */
public interface Coder {
  void codes(char[] from, byte[] into, int start, int end);
}
