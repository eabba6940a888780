package dev.trawl.cli.lists;

import dev.trawl.cli.console.Failure;
import dev.trawl.cli.console.Terminal;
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
      names = {"-e", "--pattern", "--regexp"},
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

  public List<String> files() {
    return sources.stream().filter(Source::isList).map(Source::value).toList();
  }

  /** Returns every entry. With pairs, a table or a JSON object gives replacements too. */
  public List<Entry> entries(boolean pairs) {
    if (isEmpty()) {
      throw new Failure("no patterns: give -e PATTERN or -f LIST");
    }
    List<Entry> lines = new ArrayList<>();
    for (Source source : sources) {
      lines.addAll(
          source.isList
              ? lists.entries(source.value, pairs)
              : List.of(new Entry("-e", 0, source.value)));
    }
    return lines;
  }

  /** Parses pairs of hex digits, with any spaces between them. */
  public static byte[] hex(String digits, Entry line) {
    try {
      return HexFormat.of().parseHex(digits.replace(" ", "").strip());
    } catch (IllegalArgumentException e) {
      throw new Failure(
          line.place() + ": " + Terminal.quote(digits) + " is not pairs of hex digits");
    }
  }

  public static byte[] hexPattern(String digits, Entry line) {
    if (digits.isBlank()) {
      throw new Failure(line.place() + ": the pattern is empty");
    }
    return hex(digits, line);
  }
}
