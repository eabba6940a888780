package dev.trawl.bench.contender;

import dev.trawl.Engine;
import dev.trawl.api.MatchKind;
import dev.trawl.cli.console.Names;
import dev.trawl.cli.options.Writing;
import dev.trawl.kmp.KmpSearcher;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Who is raced. The colours are from Okabe and Ito's and Paul Tol's colour-blind-safe palettes. */
public enum Contender {
  AUTO("Trawl AUTO", "#0072B2"),
  DENSE("Trawl DENSE", "#56B4E9"),
  DOUBLE_ARRAY("Trawl DOUBLE_ARRAY", "#332288"),
  SPARSE("Trawl SPARSE", "#44AA99"),
  KMP("KMP per word", "#888888"),
  HANKCS("hankcs", "#E69F00"),
  ROKLENARCIC("roklenarcic", "#D55E00"),
  ROBERT_BOR("robert-bor", "#CC79A7"),
  HYPERSCAN("Hyperscan", "#000000"),
  INDEX_OF("indexOf loop", "#999933"),
  REGEX("regex alternation", "#882255");

  /** Trawl's own, without {@code AUTO}. */
  public static final List<Contender> ENGINES = List.of(DENSE, DOUBLE_ARRAY, SPARSE);

  /** The other Aho-Corasick libraries for the JVM. */
  public static final List<Contender> JVM_PEERS = List.of(HANKCS, ROKLENARCIC, ROBERT_BOR);

  private final String label;
  private final String color;

  Contender(String label, String color) {
    this.label = label;
    this.color = color;
  }

  public String label() {
    return label;
  }

  public String color() {
    return color;
  }

  public boolean isTrawl() {
    return this == AUTO || ENGINES.contains(this);
  }

  public boolean isJvmPeer() {
    return JVM_PEERS.contains(this);
  }

  /** Returns whether this is another library, which is timed even where its matches differ. */
  public boolean isPeer() {
    return this == HYPERSCAN || isJvmPeer();
  }

  /** Names the options of a task that this contender does not have. */
  public Optional<String> lacks(Task task) {
    if (isTrawl()) {
      return Optional.empty();
    }
    boolean hasLongestMode = this == ROKLENARCIC && task.kind() == MatchKind.LEFTMOST_LONGEST;
    boolean hasKind = task.kind() == MatchKind.OVERLAPPING || this == KMP || hasLongestMode;
    boolean hasCase = this != HANKCS && this != INDEX_OF && this != REGEX;
    boolean hasWords = this == KMP || this == ROBERT_BOR || hasLongestMode;
    String missing =
        Stream.of(
                hasKind ? "" : Names.of(task.kind()),
                task.ignoreCase() && !hasCase ? "ignoring case" : "",
                task.wholeWords() && !hasWords ? "whole words" : "",
                task.writing().equals(Writing.PLAIN) ? "" : "folding, exceptions and word rules",
                takes(task.call()) ? "" : Task.PLAIN.with(task.call()).describe())
            .filter(option -> !option.isEmpty())
            .collect(Collectors.joining(", "));
    return missing.isEmpty() ? Optional.empty() : Optional.of(missing);
  }

  private boolean takes(Task.Call call) {
    return call.normalizes()
        ? this != HYPERSCAN
        : call == call.onStrings() || (this == KMP && call.isUnfiltered());
  }

  /** Names the options that keep it out of a race. A peer runs in its nearest mode instead. */
  public Optional<String> obstacle(Task task) {
    return lacks(isPeer() ? Task.PLAIN.with(task.call()) : task);
  }

  /** Returns how much of a text it gets. Those that cost O(nk) would take hours over all of it. */
  public int sliceLength(int patternCount) {
    return switch (this) {
      case KMP, INDEX_OF -> Math.max(500, 100_000_000 / Math.max(1, patternCount));
      case REGEX -> Math.max(100, 10_000_000 / Math.max(1, patternCount));
      default -> Integer.MAX_VALUE;
    };
  }

  /** Does everything that has to be done before the first search. */
  public Finder build(List<String> given, Task task) {
    List<String> patterns =
        task.call().normalizes()
            ? given.stream().map(Finder::normalize).distinct().toList()
            : given;
    obstacle(task)
        .ifPresent(
            option -> {
              throw new IllegalArgumentException(label + " lacks " + option);
            });
    return switch (this) {
      case AUTO, DENSE, DOUBLE_ARRAY, SPARSE ->
          new TrawlFinder(patterns, Engine.valueOf(name()), task);
      case KMP ->
          new KmpSearcher(patterns, task.kind(), task.ignoreCase(), task.wholeWords())::scan;
      case HANKCS -> Peers.hankcs(patterns);
      case ROKLENARCIC -> Peers.roklenarcic(patterns, task);
      case ROBERT_BOR -> Peers.robertBor(patterns, task);
      case HYPERSCAN -> new Hyperscan(patterns, task.foldsCase());
      case INDEX_OF -> FirstAttempts.indexOfLoop(patterns);
      case REGEX -> FirstAttempts.alternation(patterns);
    };
  }
}
