package dev.trawl.bench.report;

import dev.trawl.api.MatchKind;
import dev.trawl.bench.contender.Contender;
import dev.trawl.bench.contender.Task;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Which contender to use for one workload, and why. */
final class Recommendation {
  private final Heat heat;
  private final long maxMemory;

  /** Those that run on any JVM and fit, fastest first. {@code AUTO} is one of the engines. */
  private final List<Result> candidates;

  Recommendation(Heat heat, long maxMemory) {
    this.heat = heat;
    this.maxMemory = maxMemory;
    candidates =
        heat.ranked().stream()
            .filter(
                result ->
                    result.contender() != Contender.AUTO
                        && result.contender() != Contender.HYPERSCAN)
            .filter(result -> result.memoryBytes() <= maxMemory)
            .toList();
  }

  /** Of those that tie for the lead, the smallest. */
  Optional<Result> choice() {
    return leaders().stream().min(Comparator.comparingLong(Result::memoryBytes));
  }

  /** A wide interval does not carry one past a faster contender that is clearly behind. */
  private List<Result> leaders() {
    return candidates.stream().takeWhile(result -> result.ties(candidates.get(0))).toList();
  }

  String text() {
    return choice()
        .map(this::explain)
        .orElseGet(
            () ->
                heat.ranked().isEmpty()
                    ? "No contender finished."
                    : "Nothing fits in " + Figures.size((double) maxMemory) + ".");
  }

  private String explain(Result chosen) {
    StringBuilder text = new StringBuilder("Use " + chosen.contender().label());
    text.append(isAutosChoice(chosen) ? ", which is what AUTO picks. " : ". ");
    text.append(
        "It searches "
            + Figures.number(chosen.speed())
            + " MB/s in "
            + Figures.size((double) chosen.memoryBytes())
            + ". ");
    List<String> tied =
        leaders().stream()
            .filter(result -> !result.equals(chosen))
            .map(result -> result.contender().label())
            .toList();
    if (!tied.isEmpty()) {
      text.append(
          "That is a tie with "
              + String.join(" and ", tied)
              + ", and it takes the least memory of them. ");
    }
    Optional<Result> next =
        candidates.stream().filter(result -> !leaders().contains(result)).findFirst();
    next.ifPresent(other -> text.append("It is " + margin(chosen, other) + ", which comes next. "));
    heat.fastestJvmPeer()
        .filter(peer -> !leaders().contains(peer) && !next.equals(Optional.of(peer)))
        .ifPresent(
            peer ->
                text.append("It is " + margin(chosen, peer) + ", the fastest other JVM library. "));
    heat.fastest(
            result ->
                result.contender() != Contender.AUTO
                    && result.speed() > chosen.speed()
                    && !result.ties(chosen))
        .filter(faster -> !candidates.contains(faster))
        .ifPresent(
            faster ->
                text.append(
                    faster.contender().label()
                        + " is "
                        + Figures.ratio(faster.speed() / chosen.speed())
                        + " as fast, but "
                        + (faster.contender() == Contender.HYPERSCAN
                            ? "is native code. "
                            : "is over the memory limit. ")));
    return text.append(payback(chosen)).toString();
  }

  private static String margin(Result chosen, Result other) {
    return Figures.ratio(chosen.speed() / other.speed())
        + " the speed of "
        + other.contender().label();
  }

  /** Finds the amount of text after which no slower contender is ahead by its quicker build. */
  private String payback(Result chosen) {
    String build = "Its build of " + Figures.time(chosen.buildMillis());
    ToDoubleFunction<Result> bytes =
        other ->
            (chosen.buildMillis() - other.buildMillis())
                * 1e3
                / (1 / other.speed() - 1 / chosen.speed());
    return candidates.stream()
        .filter(
            other ->
                other.buildMillis() < chosen.buildMillis()
                    && other.speed() < chosen.speed()
                    && !other.ties(chosen))
        .max(Comparator.comparingDouble(bytes))
        .map(
            other ->
                build
                    + " is repaid after "
                    + Figures.size(bytes.applyAsDouble(other))
                    + " of text; with less, "
                    + other.contender().label()
                    + " finishes first.")
        .orElse(build + " needs no repaying: nothing slower builds sooner.");
  }

  private boolean isAutosChoice(Result result) {
    return heat.autosChoice().equals(Optional.of(result));
  }

  Optional<String> code() {
    Task task = heat.task();
    return choice()
        .map(
            chosen ->
                switch (chosen.contender()) {
                  case HANKCS ->
                      "var trie = new AhoCorasickDoubleArrayTrie<String>();\ntrie.build(valuesByPattern);";
                  case ROKLENARCIC ->
                      "var map = new "
                          + (task.kind() == MatchKind.OVERLAPPING
                              ? "AhoCorasickMap"
                              : task.wholeWords() ? "WholeWordLongestMatchMap" : "LongestMatchMap")
                          + "<>(patterns, values, "
                          + !task.ignoreCase()
                          + ");";
                  case ROBERT_BOR ->
                      "Trie trie = Trie.builder()"
                          + (task.ignoreCase() ? ".ignoreCase()" : "")
                          + (task.wholeWords() ? ".onlyWholeWords()" : "")
                          + ".addKeywords(patterns).build();";
                  case KMP ->
                      "Searcher searcher = new KmpSearcher(patterns, MatchKind."
                          + task.kind()
                          + ", "
                          + task.ignoreCase()
                          + ", "
                          + task.wholeWords()
                          + ");";
                  default ->
                      "Searcher searcher = Trawl.builder()"
                          + (task.kind() == MatchKind.OVERLAPPING
                              ? ""
                              : "\n    .matchKind(MatchKind." + task.kind() + ")")
                          + (task.ignoreCase() ? "\n    .ignoreCase(true)" : "")
                          + (task.wholeWords() ? "\n    .wholeWords(true)" : "")
                          + "\n    .engine(Engine."
                          + chosen.contender()
                          + ")\n    .build(patterns);";
                });
  }
}
