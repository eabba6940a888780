package dev.trawl.bench.contender;

import static java.lang.ProcessBuilder.Redirect.DISCARD;

import dev.trawl.bench.workload.Resources;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.io.FileUtils;

/**
 * Hyperscan, if it is installed. A small C shim is compiled on first use, so that matches reach a
 * native consumer and the JVM is crossed only once a search. It is given bytes, ready in memory.
 */
public final class Hyperscan implements Finder {
  private static boolean loaded;

  private final long database;
  private final Charset charset;
  private final int[] patternEnds;

  Hyperscan(List<String> patterns, Task task) {
    if (!load()) {
      throw new IllegalStateException("Hyperscan needs cc and libhyperscan-dev");
    }
    charset = task.call().form().charset();
    Strings packed = new Strings(patterns, charset);
    patternEnds = packed.ends;
    database = compile(packed.bytes, packed.ends, task.foldsCase());
  }

  /** Compiles and loads the shim. Returns false if there is no compiler or no Hyperscan. */
  public static synchronized boolean load() {
    try {
      loaded = loaded || loadShim(Files.createTempDirectory("trawl"));
      return loaded;
    } catch (IOException e) {
      return false;
    }
  }

  private static boolean loadShim(Path folder) throws IOException {
    try {
      String source = Resources.text("/dev/trawl/bench/contender/hyperscan.c");
      Path file = Files.writeString(folder.resolve("hyperscan.c"), source);
      Path library = folder.resolve(System.mapLibraryName("trawlhs"));
      List<String> cc =
          new ArrayList<>(
              List.of("cc", "-O2", "-shared", "-fPIC", "" + file, "-lhs", "-o" + library));
      for (String system : List.of("", "linux", "darwin")) {
        cc.add("-I" + Path.of(System.getProperty("java.home"), "include", system));
      }
      var quietly = new ProcessBuilder(cc).redirectErrorStream(true).redirectOutput(DISCARD);
      boolean compiled = quietly.start().onExit().join().exitValue() == 0;
      if (compiled) {
        System.load(library.toString());
      }
      return compiled;
    } finally {
      FileUtils.deleteQuietly(folder.toFile());
    }
  }

  /** This crosses into the JVM for each match, and is never timed. */
  @Override
  public void find(String text, Tally tally) {
    Strings whole = new Strings(List.of(text), charset);
    tell(database, whole.bytes, whole.ends[0], patternEnds, tally);
  }

  @Override
  public Consumer<Tally> bind(String text, Call call) {
    Strings pieces = new Strings(call.cut().apply(text), charset);
    long[] totals = new long[2];
    return tally -> {
      scan(database, pieces.bytes, pieces.ends, totals);
      tally.add(totals[0], totals[1]);
    };
  }

  @Override
  public long reportedBytes() {
    return size(database);
  }

  @Override
  public String engine() {
    return version();
  }

  @Override
  public void release() {
    free(database);
  }

  /** Encoded strings, end to end in native memory. */
  private static final class Strings {
    final ByteBuffer bytes;
    final int[] ends;

    Strings(List<String> strings, Charset charset) {
      List<byte[]> encoded = strings.stream().map(string -> string.getBytes(charset)).toList();
      bytes =
          ByteBuffer.allocateDirect(1 + encoded.stream().mapToInt(string -> string.length).sum());
      ends = new int[encoded.size()];
      for (int i = 0; i < ends.length; i++) {
        ends[i] = bytes.put(encoded.get(i)).position();
      }
    }
  }

  private static native long compile(ByteBuffer patterns, int[] ends, boolean ignoreCase);

  private static native void scan(long database, ByteBuffer texts, int[] ends, long[] totals);

  private static native void tell(
      long database, ByteBuffer text, int length, int[] patternEnds, Tally tally);

  private static native long size(long database);

  private static native String version();

  private static native void free(long database);
}
