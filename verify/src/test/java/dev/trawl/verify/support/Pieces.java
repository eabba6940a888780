package dev.trawl.verify.support;

import dev.trawl.StreamHandler;
import dev.trawl.api.Match;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Delivers input in pieces of random size, and gathers what a stream search reports. */
public final class Pieces implements StreamHandler {
  public final List<Match> matches = new ArrayList<>();

  @Override
  public boolean onMatch(int patternIndex, long start, long end) {
    return matches.add(new Match(patternIndex, Math.toIntExact(start), Math.toIntExact(end)));
  }

  /** Mostly a few units, so as to cut inside characters and matches; now and then, many. */
  public static int size(Random random, int available) {
    return Math.min(available, 1 + random.nextInt(random.nextInt(40) == 0 ? 12_000 : 5));
  }

  /** Writes all of a text, with a flush after each piece, and closes the writer. */
  public static void write(String text, Writer out, Random random) throws IOException {
    for (int at = 0, size; at < text.length(); at += size) {
      size = size(random, text.length() - at);
      out.write(text, at, size);
      out.flush();
    }
    out.close();
  }

  public static void write(byte[] bytes, OutputStream out, Random random) throws IOException {
    for (int at = 0, size; at < bytes.length; at += size) {
      size = size(random, bytes.length - at);
      out.write(bytes, at, size);
      out.flush();
    }
    out.close();
  }

  public static Reader reader(String text, Random random) {
    return new StringReader(text) {
      @Override
      public int read(char[] into, int at, int count) throws IOException {
        return super.read(into, at, size(random, count));
      }
    };
  }

  public static InputStream stream(byte[] bytes, Random random) {
    return new ByteArrayInputStream(bytes) {
      @Override
      public synchronized int read(byte[] into, int at, int count) {
        return super.read(into, at, size(random, count));
      }
    };
  }
}
