package dev.trawl.bench.report;

/** The part of the suite that a result belongs to. */
public enum Group {
  WORKLOAD,
  VARIANT,
  LINES,
  WORDS,
  LENGTH,
  MATCHES,
  ALPHABET,
  NESTED
}
