package dev.trawl.bench.contender;

import dev.trawl.Engine;
import dev.trawl.api.MatchKind;
import dev.trawl.cli.console.Names;
import dev.trawl.cli.options.Writing;
import dev.trawl.kmp.KmpSearcher;
import java.util.List;
import java.util.Optional;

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

  /** Returns whether this is another library, which is timed even where its matches differ. */
  public boolean isPeer() {
    return this == HYPERSCAN || JVM_PEERS.contains(this);
  }

  /** Returns the first option of a task that this contender does not have. */
  public Optional<String> lacks(Task task) {
    if (isTrawl()) {
      return Optional.empty();
    }
    if (this == HYPERSCAN && task.call().normalizes()) {
      return Optional.of(task.describe());
    }
    if (!task.writing().equals(Writing.PLAIN)) {
      return Optional.of("folding, exceptions and word rules");
    }
    boolean overlapping = task.kind() == MatchKind.OVERLAPPING;
    boolean longest = task.kind() == MatchKind.LEFTMOST_LONGEST;
    if (!overlapping && this != KMP && !(this == ROKLENARCIC && longest)) {
      return Optional.of(Names.of(task.kind()));
    }
    if (task.ignoreCase() && (this == HANKCS || this == INDEX_OF || this == REGEX)) {
      return Optional.of("ignoring case");
    }
    if (task.wholeWords()
        && this != KMP
        && this != ROBERT_BOR
        && !(this == ROKLENARCIC && longest)) {
      return Optional.of("whole words");
    }
    return task.call() == task.call().onStrings() || (this == KMP && task.call().isUnfiltered())
        ? Optional.empty()
        : Optional.of(task.describe());
  }

  /** Returns how much of a text it gets. Those that cost O(nk) would take hours over all of it. */
  public int sliceLength(int patternCount) {
    return switch (this) {
      case KMP, INDEX_OF -> Math.max(500, 100_000_000 / Math.max(1, patternCount));
      case REGEX -> Math.max(100, 10_000_000 / Math.max(1, patternCount));
      default -> Integer.MAX_VALUE;
    };
  }

  /** Returns the option that keeps it out of a race. A peer runs in its nearest mode instead. */
  public Optional<String> obstacle(Task task) {
    return lacks(isPeer() ? Task.PLAIN.with(task.call()) : task);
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
