package dev.trawl.bench.report;

import com.google.gson.JsonPrimitive;
import dev.trawl.Fold;
import dev.trawl.api.MatchKind;
import dev.trawl.bench.contender.Contender;
import dev.trawl.bench.contender.Task;
import dev.trawl.cli.request.TextRules;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The Java that builds a contender for a task. */
final class Snippet {
  private Snippet() {}

  static String of(Contender contender, Task task) {
    return switch (contender.name()) {
      case "HANKCS" ->
          "var trie = new AhoCorasickDoubleArrayTrie<String>();\ntrie.build(valuesByPattern);";
      case "ROKLENARCIC" ->
          "var usual = new RangeNodeThreshold();\nvar map = new "
              + (task.kind() == MatchKind.OVERLAPPING
                  ? "AhoCorasickMap"
                  : task.wholeWords() ? "WholeWordLongestMatchMap" : "LongestMatchMap")
              + "<>(patterns, values, "
              + !task.ignoreCase()
              + ",\n    (size, level, span) -> span <= 256 || usual.isOverThreshold(size, level, span));";
      case "ROBERT_BOR" ->
          "Trie trie = Trie.builder()"
              + (task.ignoreCase() ? ".ignoreCase()" : "")
              + (task.wholeWords() ? ".onlyWholeWords()" : "")
              + ".addKeywords(patterns).build();";
      case "NETTY" ->
          "var factory = AbstractMultiSearchProcessorFactory.newAhoCorasicSearchProcessorFactory(needles);";
      case "KMP" ->
          "Searcher searcher = new KmpSearcher(patterns, MatchKind.%s, %s, %s);"
              .formatted(task.kind(), task.ignoreCase(), task.wholeWords());
      default -> trawl(contender, task);
    };
  }

  private static String trawl(Contender engine, Task task) {
    TextRules writing = task.writing();
    List<String> calls =
        Stream.of(
                task.kind() == MatchKind.OVERLAPPING
                    ? ""
                    : ".matchKind(MatchKind." + task.kind() + ")",
                task.ignoreCase() ? ".ignoreCase(true)" : "",
                writing.rule() != null
                    ? ".wordRule(WordRule." + rule(writing.rule(), writing.joiners()) + ")"
                    : task.wholeWords() ? ".wholeWords(true)" : "",
                writing.folds().isEmpty()
                    ? ""
                    : writing.folds().size() == Fold.values().length
                        ? ".fold(Fold.values())"
                        : writing.folds().stream()
                            .map(fold -> "Fold." + fold)
                            .collect(Collectors.joining(", ", ".fold(", ")")),
                writing.groups().stream()
                    .map(group -> ".equate(" + literal(group) + ")")
                    .collect(Collectors.joining()),
                writing.noise().isEmpty() ? "" : ".skip(" + literal(writing.noise()) + ")",
                writing.exceptions().isEmpty()
                    ? ""
                    : writing.terms()
                        ? ".exceptTerms(exceptions.stream().map(Term::parse).toList())"
                        : ".except(exceptions)",
                engine != Contender.AUTO
                    ? ".engine(Engine." + engine + ")"
                    : task.budget() == Task.DEFAULT_BUDGET
                        ? ""
                        : ".memoryBudget(" + task.budget() + "L)",
                task.call().filtered() ? "" : ".prefilter(false)",
                writing.terms()
                    ? ".buildTerms(patterns.stream().map(Term::parse).toList());"
                    : task.isBinary() ? ".buildBytes(patterns);" : ".build(patterns);")
            .filter(call -> !call.isEmpty())
            .toList();
    String gap = calls.size() > 1 ? "\n    " : "";
    String type = task.isBinary() ? "ByteSearcher" : "TextSearcher";
    return type + " searcher = Trawl.builder()" + gap + String.join(gap, calls);
  }

  private static String rule(TextRules.Rule rule, String joiners) {
    return switch (rule) {
      case STANDARD -> "standard()";
      case TOKENS -> "whitespaceTokens()";
      case CJK -> "mixedCjk()";
      case PROSE -> "prose(" + (joiners.isEmpty() ? "" : literal(joiners)) + ")";
      case HOSTS -> "hosts()";
    };
  }

  /** A JSON string is a Java one. */
  private static String literal(String text) {
    return new JsonPrimitive(text).toString();
  }
}
