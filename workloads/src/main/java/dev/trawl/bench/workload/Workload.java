package dev.trawl.bench.workload;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A dictionary and a text to search with it.
 *
 * @param textBytes the size of the text in its file, which is what MB/s counts
 */
public record Workload(List<String> patterns, String text, long textBytes) {
  /** Takes a text that is kept as UTF-8. */
  public Workload(List<String> patterns, String text) {
    this(patterns, text, text.getBytes(UTF_8).length);
  }

  /** Returns the workload with at most this many chars of its text. */
  public Workload slice(int length) {
    if (length >= text.length()) {
      return this;
    }
    String start = text.substring(0, text.offsetByCodePoints(length - 1, 1));
    return new Workload(
        patterns,
        start,
        Math.max(1, textBytes * start.getBytes(UTF_8).length / text.getBytes(UTF_8).length));
  }

  /** Returns m, the total length of the patterns. */
  public long patternChars() {
    return patterns.stream().mapToLong(String::length).sum();
  }

  /** Writes the workload for a forked JVM to read. */
  public void write(Path file) throws IOException {
    try (var out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      out.writeLong(textBytes);
      out.writeInt(patterns.size());
      for (String string : Stream.concat(patterns.stream(), Stream.of(text)).toList()) {
        byte[] bytes = string.getBytes(UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
      }
    }
  }

  /** Reads what {@link #write} wrote. */
  public static Workload read(Path file) throws IOException {
    ByteBuffer in = ByteBuffer.wrap(Files.readAllBytes(file));
    long textBytes = in.getLong();
    List<String> patterns = new ArrayList<>();
    for (int left = in.getInt(); left > 0; left--) {
      patterns.add(nextString(in));
    }
    return new Workload(patterns, nextString(in), textBytes);
  }

  private static String nextString(ByteBuffer in) {
    byte[] bytes = new byte[in.getInt()];
    in.get(bytes);
    return new String(bytes, UTF_8);
  }
}
