package dev.trawl.bench.contender;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes a text of parts that may be absent. */
public final class Phrases {
  private Phrases() {}

  /** Joins the parts that are not empty. */
  public static String join(String separator, String... parts) {
    return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(separator));
  }
}
