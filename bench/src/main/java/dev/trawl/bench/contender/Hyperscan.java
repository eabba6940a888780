package dev.trawl.bench.contender;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.trawl.bench.workload.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.apache.commons.io.FileUtils;

/**
 * Hyperscan, if it is installed. A small C shim is compiled on first use, so that matches reach a
 * native consumer and the JVM is crossed only once a search. It is given UTF-8, ready in memory.
 */
public final class Hyperscan implements Finder {
  /** Names a shim that is already compiled. */
  public static final String LIBRARY_PROPERTY = "trawl.hyperscan";

  private static boolean loaded;

  private final long database;

  Hyperscan(List<String> patterns, boolean ignoreCase) {
    load();
    Strings packed = new Strings(patterns);
    database = compile(packed.bytes, packed.ends, ignoreCase);
  }

  /** Compiles the shim into a folder. Returns nothing if there is no compiler or no Hyperscan. */
  public static Optional<Path> compileShim(Path folder) {
    Path include = Path.of(System.getProperty("java.home"), "include");
    Path library = folder.resolve(System.mapLibraryName("trawlhs"));
    try {
      Path source =
          Files.writeString(
              folder.resolve("hyperscan.c"),
              Resources.text("/dev/trawl/bench/contender/hyperscan.c"));
      Process cc =
          new ProcessBuilder(
                  "cc",
                  "-O2",
                  "-shared",
                  "-fPIC",
                  "-I" + include,
                  "-I" + include.resolve("linux"),
                  "-I" + include.resolve("darwin"),
                  source.toString(),
                  "-lhs",
                  "-o",
                  library.toString())
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start();
      return cc.onExit().join().exitValue() == 0 ? Optional.of(library) : Optional.empty();
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private static synchronized void load() {
    if (loaded) {
      return;
    }
    String ready = System.getProperty(LIBRARY_PROPERTY);
    if (ready != null) {
      System.load(ready);
    } else {
      try {
        Path folder = Files.createTempDirectory("trawl");
        Optional<Path> shim = compileShim(folder);
        FileUtils.forceDeleteOnExit(folder.toFile());
        System.load(
            shim.orElseThrow(() -> new IOException("Hyperscan needs cc and libhyperscan-dev"))
                .toString());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    loaded = true;
  }

  @Override
  public void find(String text, Tally tally) {
    bind(text, Task.Call.STRING).accept(tally);
  }

  @Override
  public Consumer<Tally> bind(String text, Task.Call call) {
    Strings pieces = new Strings(call.cut(text));
    long[] totals = new long[2];
    return tally -> {
      scan(database, pieces.bytes, pieces.ends, totals);
      tally.add(totals[0], totals[1]);
    };
  }

  @Override
  public OptionalLong reportedBytes() {
    return OptionalLong.of(size(database));
  }

  @Override
  public String engine() {
    return version();
  }

  @Override
  public void release() {
    free(database);
  }

  /** Strings in UTF-8, end to end in native memory. */
  private static final class Strings {
    final ByteBuffer bytes;
    final int[] ends;

    Strings(List<String> strings) {
      List<byte[]> encoded = strings.stream().map(string -> string.getBytes(UTF_8)).toList();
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

  private static native long size(long database);

  private static native String version();

  private static native void free(long database);
}
