package dev.trawl.bench.workload;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes workloads as {@code NAME.patterns} and {@code NAME.txt}, to race other programs on. */
final class Export {
  private Export() {}

  public static void main(String[] names) throws IOException {
    for (String name : names) {
      Workload workload = Workloads.named(name);
      Files.write(Path.of(name + ".patterns"), workload.patterns());
      Files.writeString(Path.of(name + ".txt"), workload.text());
    }
  }
}
