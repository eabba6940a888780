package dev.trawl.cli.command;

import dev.trawl.Term;
import dev.trawl.TextSearcher;
import dev.trawl.api.Match;
import dev.trawl.cli.console.Console;
import dev.trawl.cli.console.Failure;
import dev.trawl.cli.console.Output;
import dev.trawl.cli.console.Quotes;
import dev.trawl.cli.console.Runner;
import dev.trawl.cli.console.Subcommand;
import dev.trawl.cli.console.TextTable;
import dev.trawl.cli.lists.Purpose;
import dev.trawl.cli.load.Loaded;
import dev.trawl.cli.load.Loader;
import dev.trawl.cli.request.PatternFlags;
import dev.trawl.cli.request.Request;
import dev.trawl.cli.request.TextRules;
import java.util.ArrayList;
import java.util.List;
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
    description = "Show the automaton as a textbook does, and each of its steps over a text.",
    footer = {
      "",
      "Examples:",
      "  trawl explain -e a -e ab -e bc -e bca -e c -e caa abccab",
      "  trawl explain --dot -e he -e she | dot -Tsvg > trie.svg"
    })
public final class ExplainCommand implements Subcommand {
  @Mixin private final PatternFlags flags = new PatternFlags();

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
  public int run(Console console) {
    Failure.refuseIf(flags.sources().isEmpty(), PatternFlags.NO_PATTERNS);
    Request request =
        flags.request(Purpose.SEARCH, flags.sources(), null, flags.matching(null, false));
    Loaded loaded = Loader.load(request, console);
    List<Term> terms = Loaded.termsOf(loaded.searcher());
    TextSearcher searcher = loaded.searcher().toBuilder().buildTerms(terms);
    TextRules rules = loaded.rules();
    UnaryOperator<String> spelling = rules.spelling(request.matching().ignoreCase());
    Explanation explanation =
        new Explanation(
            Stream.concat(terms.stream(), rules.exceptions().stream().map(rules::term))
                // With folding, literal terms are sought in the text as it is.
                .filter(
                    term ->
                        !rules.isFolded()
                            || !(term.equals(term.literal()) || term.equals(term.exact())))
                .map(term -> spelling.apply(term.text()))
                .filter(spelled -> !spelled.isEmpty())
                .toList());
    Output out = console.out;
    boolean found = true;
    if (dot) {
      out.print(explanation.dot());
    } else {
      out.print(TextTable.format(explanation.nodes()));
      if (text != null) {
        out.print("\n" + TextTable.format(explanation.steps(spelling.apply(text))));
        found = searcher.containsAny(text);
        if (request.matching().ignoreCase()
            || request.matching().wholeWords()
            || !rules.equals(TextRules.PLAIN)) {
          out.print("\n" + TextTable.format(matches(searcher, text)));
        }
      }
    }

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
              Quotes.of(searcher.pattern(match.patternIndex())),
              Quotes.of(text.substring(match.start(), match.end()))));
    }
    return rows;
  }
}
