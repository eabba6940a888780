package dev.trawl.cli.command;

import dev.trawl.TextSearcher;
import dev.trawl.api.Match;
import dev.trawl.api.MatchKind;
import dev.trawl.cli.console.Output;
import dev.trawl.cli.console.Runner;
import dev.trawl.cli.console.Terminal;
import dev.trawl.cli.console.TextTable;
import dev.trawl.cli.lists.Entry;
import dev.trawl.cli.lists.PatternOptions;
import dev.trawl.cli.options.MatchOptions;
import dev.trawl.cli.options.Writing;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code trawl explain}. */
@Command(
    mixinStandardHelpOptions = true,
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Show the automaton as a textbook does, and each of its steps over a text.",
    footer = {
      "",
      "Examples:",
      "  trawl explain -e a -e ab -e bc -e bca -e c -e caa abccab",
      "  trawl explain --dot -e he -e she | dot -Tsvg > trie.svg"
    })
public final class ExplainCommand implements Callable<Integer> {
  @Mixin private final PatternOptions patterns = new PatternOptions();

  @Mixin private final MatchOptions matching = new MatchOptions();

  @Option(
      names = "--dot",
      description =
          "Print it for Graphviz. Child arcs are black, failures blue and dictionary suffixes green.")
  private boolean dot;

  @Parameters(
      paramLabel = "TEXT",
      arity = "0..1",
      description = "A text to search step by step. This is the text itself, not a file name.")
  private @Nullable String text;

  @Override
  public Integer call() {
    List<Entry> entries = patterns.entries(false);
    TextSearcher searcher =
        matching.buildText(
            matching.builder(MatchKind.OVERLAPPING, patterns.lists), entries, patterns.lists);
    Writing writing = matching.writing.read(patterns.lists);
    UnaryOperator<String> spelling = writing.spelling(matching.ignoreCase);
    Explanation explanation =
        new Explanation(
            Stream.concat(
                    MatchOptions.termsOf(searcher).stream(),
                    writing.exceptions().stream().map(writing::term))
                // With folding, literal terms are sought in the text as it is.
                .filter(
                    term ->
                        !writing.isFolded()
                            || !(term.equals(term.literal()) || term.equals(term.exact())))
                .map(term -> spelling.apply(term.text()))
                .filter(spelled -> !spelled.isEmpty())
                .toList());
    Output out = new Output();
    boolean found = true;
    if (dot) {
      out.print(explanation.dot());
    } else {
      out.print(TextTable.format(explanation.nodes()));
      if (text != null) {
        out.print("\n" + TextTable.format(explanation.steps(spelling.apply(text))));
        found = searcher.containsAny(text);
        if (matching.ignoreCase || matching.wholeWords || !writing.equals(Writing.PLAIN)) {
          out.print("\n" + TextTable.format(matches(searcher, text)));
        }
      }
    }
    out.flush();
    return found ? Runner.FOUND : Runner.NOT_FOUND;
  }

  /**
   * The steps are over the folded text. These are what is left of their outputs, in the real one.
   */
  private static List<List<String>> matches(TextSearcher searcher, String text) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("start", "end", "pattern", "matched"));
    for (Match match : searcher.findAll(text)) {
      rows.add(
          List.of(
              String.valueOf(text.codePointCount(0, match.start())),
              String.valueOf(text.codePointCount(0, match.end())),
              Terminal.quote(searcher.pattern(match.patternIndex())),
              Terminal.quote(text.substring(match.start(), match.end()))));
    }
    return rows;
  }
}
