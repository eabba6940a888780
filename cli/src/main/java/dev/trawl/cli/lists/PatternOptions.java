package dev.trawl.cli.lists;

import dev.trawl.cli.console.Failure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Where the patterns come from: {@code -e} and {@code -f}, in the order given. */
public final class PatternOptions {
  private record Source(String value, boolean isList) {}

  private final List<Source> sources = new ArrayList<>();

  @Mixin public final ListReader lists = new ListReader();

  @Option(
      names = {"-e", "--pattern"},
      paramLabel = "PATTERN",
      description = "A pattern. Repeatable.")
  public void addPattern(@Nullable String pattern) {
    add(pattern, false);
  }

  @Option(
      names = {"-f", "--file"},
      paramLabel = "LIST",
      description = "A file with a pattern on each line. Repeatable.")
  void addList(@Nullable String file) {
    add(file, true);
  }

  private void add(@Nullable String value, boolean isList) {
    if (value != null) {
      sources.add(new Source(value, isList));
    }
  }

  public boolean isEmpty() {
    return sources.isEmpty();
  }

  public boolean reads(Path file) {
    try {
      for (Source source : sources) {
        if (source.isList && Files.isSameFile(Path.of(source.value), file)) {
          return true;
        }
      }
      return false;
    } catch (IOException e) {
      return false; // One of them does not exist.
    }
  }

  public List<ListReader.Line> lines() {
    if (isEmpty()) {
      throw new Failure("no patterns: give -e PATTERN or -f LIST");
    }
    List<ListReader.Line> lines = new ArrayList<>();
    for (Source source : sources) {
      lines.addAll(
          source.isList
              ? lists.lines(source.value)
              : List.of(new ListReader.Line("-e", 0, source.value)));
    }
    return lines;
  }

  /** Returns the lines as patterns, none of them empty. */
  public List<String> texts() {
    return lines().stream().map(line -> text(line.text(), line)).toList();
  }

  public String text(String pattern, ListReader.Line line) {
    String tidy = lists.tidy(pattern, line);
    if (tidy.isEmpty()) {
      throw new Failure(line.place() + ": the pattern is empty");
    }
    return tidy;
  }

  /** Parses pairs of hex digits, with any spaces between them. */
  public static byte[] hex(String digits, ListReader.Line line) {
    try {
      return HexFormat.of().parseHex(digits.replace(" ", "").strip());
    } catch (IllegalArgumentException e) {
      throw new Failure(line.place() + ": '" + digits + "' is not pairs of hex digits");
    }
  }

  public static byte[] hexPattern(String digits, ListReader.Line line) {
    if (digits.isBlank()) {
      throw new Failure(line.place() + ": the pattern is empty");
    }
    return hex(digits, line);
  }
}
