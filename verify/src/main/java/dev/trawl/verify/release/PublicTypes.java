package dev.trawl.verify.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The types that users may name, which a minimized jar must keep. */
public final class PublicTypes {
  private PublicTypes() {}

  /** Returns the jar entry of each class in the two exported packages of a built checkout. */
  public static List<String> classFiles(Path checkout) throws IOException {
    List<String> entries = new ArrayList<>();
    for (Map.Entry<String, String> exported :
        Map.of("core", "dev/trawl/", "core-api", "dev/trawl/api/").entrySet()) {
      try (Stream<Path> files =
          Files.list(
              checkout.resolve(exported.getKey() + "/target/classes/" + exported.getValue()))) {
        files
            .map(file -> exported.getValue() + file.getFileName())
            .filter(name -> name.endsWith(".class"))
            .forEach(entries::add);
      }
    }
    return entries;
  }
}
