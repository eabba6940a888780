package dev.trawl.cli.command;

import dev.trawl.cli.console.Output;
import dev.trawl.cli.console.Runner;
import dev.trawl.cli.console.TextTable;
import dev.trawl.cli.lists.PatternOptions;
import java.util.List;
import java.util.concurrent.Callable;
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

  @Option(
      names = "--dot",
      description =
          "Draw it for Graphviz: black child arcs, blue suffix arcs, green dictionary-suffix arcs.")
  private boolean dot;

  @Parameters(
      paramLabel = "TEXT",
      arity = "0..1",
      description = "A text to walk: the text itself, not a file.")
  private @Nullable String text;

  @Override
  public Integer call() {
    Explanation explanation = new Explanation(patterns.texts());
    Output out = new Output();
    boolean found = true;
    if (dot) {
      out.print(explanation.dot());
    } else {
      out.print(TextTable.format(explanation.nodes()));
      if (text != null) {
        List<List<String>> steps = explanation.steps(text);
        out.print("\n" + TextTable.format(steps));
        found = steps.stream().skip(1).anyMatch(step -> !step.get(step.size() - 1).isEmpty());
      }
    }
    out.flush();
    return found ? Runner.FOUND : Runner.NOT_FOUND;
  }
}
