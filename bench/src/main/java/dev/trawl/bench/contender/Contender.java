package dev.trawl.bench.contender;

import com.google.gson.TypeAdapter;
import com.google.gson.annotations.JsonAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import dev.trawl.Engine;
import dev.trawl.api.MatchKind;
import dev.trawl.cli.console.Names;
import dev.trawl.cli.request.TextRules;
import dev.trawl.kmp.KmpSearcher;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Who is raced: each {@link Engine}, and the others that are listed here. There is one instance of
 * each. The colours are from Okabe and Ito's and Paul Tol's colour-blind-safe palettes.
 */
@JsonAdapter(Contender.ByName.class)
public final class Contender implements Comparable<Contender> {
  /**
   * The name of a shape in the charts goes with each colour, so that colour is not the only cue.
   */
  private record Look(String color, String shape) {}

  private static final List<Look> ENGINE_LOOKS =
      List.of(
          new Look("#0072B2", "circle"),
          new Look("#56B4E9", "emptyCircle"),
          new Look("#44AA99", "emptyTriangle"),
          new Look("#332288", "emptyRect"),
          new Look("#117733", "emptyPin"),
          new Look("#AA4499", "emptyArrow"));

  /** {@code AUTO}, and then the engines by name. */
  public static final List<Contender> TRAWL =
      Stream.of(Engine.values())
          .sorted(Comparator.comparing(engine -> engine == Engine.AUTO ? "" : engine.name()))
          .map(Contender::new)
          .toList();

  public static final Contender AUTO = of(Engine.AUTO);

  /** Trawl's own, without {@code AUTO}. */
  public static final List<Contender> ENGINES = TRAWL.subList(1, TRAWL.size());

  public static final Contender KMP =
      new Contender(
          "KMP",
          "KMP per word",
          new Look("#888888", "emptyDiamond"),
          (patterns, task) ->
              new KmpSearcher(patterns, task.kind(), task.ignoreCase(), task.wholeWords())::scan);
  public static final Contender HANKCS =
      new Contender(
          "HANKCS",
          "hankcs",
          new Look("#E69F00", "rect"),
          (patterns, task) -> Peers.hankcs(patterns));
  public static final Contender ROKLENARCIC =
      new Contender(
          "ROKLENARCIC", "roklenarcic", new Look("#D55E00", "triangle"), Peers::roklenarcic);
  public static final Contender ROBERT_BOR =
      new Contender("ROBERT_BOR", "robert-bor", new Look("#CC79A7", "roundRect"), Peers::robertBor);
  public static final Contender HYPERSCAN =
      new Contender(
          "HYPERSCAN",
          "Hyperscan",
          new Look("#000000", "diamond"),
          (patterns, task) -> new Hyperscan(patterns, task.foldsCase()));
  public static final Contender INDEX_OF =
      new Contender(
          "INDEX_OF",
          "indexOf loop",
          new Look("#999933", "diamond"),
          (patterns, task) -> FirstAttempts.indexOfLoop(patterns));
  public static final Contender REGEX =
      new Contender(
          "REGEX",
          "regex alternation",
          new Look("#882255", "emptyRoundRect"),
          (patterns, task) -> FirstAttempts.alternation(patterns));

  /** The other Aho-Corasick libraries for the JVM. */
  public static final List<Contender> JVM_PEERS = List.of(HANKCS, ROKLENARCIC, ROBERT_BOR);

  /** In the order of the report. */
  public static final List<Contender> ALL =
      Stream.of(TRAWL, List.of(KMP), JVM_PEERS, List.of(HYPERSCAN, INDEX_OF, REGEX))
          .flatMap(List::stream)
          .toList();

  private final String name;
  private final String label;
  private final Look look;
  private final BiFunction<List<String>, Task, Finder> builder;

  private Contender(
      String name, String label, Look look, BiFunction<List<String>, Task, Finder> builder) {
    this.name = name;
    this.label = label;
    this.look = look;
    this.builder = builder;
  }

  private Contender(Engine engine) {
    this(
        engine.name(),
        "Trawl " + engine,
        ENGINE_LOOKS.get(List.of(Engine.values()).indexOf(engine) % ENGINE_LOOKS.size()),
        (patterns, task) -> new TrawlFinder(patterns, engine, task));
  }

  public static Contender of(Engine engine) {
    return TRAWL.stream().filter(each -> each.name.equals(engine.name())).findAny().orElseThrow();
  }

  public static Contender named(String name) {
    return find(name)
        .orElseThrow(() -> new IllegalArgumentException(name + " is not one of " + ALL));
  }

  private static Optional<Contender> find(String name) {
    return ALL.stream().filter(each -> each.name.equals(name)).findAny();
  }

  /** Returns the name in {@code results.json}, and in JMH's parameters. */
  public String name() {
    return name;
  }

  public String label() {
    return label;
  }

  public String color() {
    return look.color;
  }

  public String shape() {
    return look.shape;
  }

  public boolean isTrawl() {
    return TRAWL.contains(this);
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
                task.writing().equals(TextRules.PLAIN) ? "" : "folding, exceptions and word rules",
                takes(task.call()) ? "" : Task.PLAIN.with(task.call()).describe())
            .filter(option -> !option.isEmpty())
            .collect(Collectors.joining(", "));
    return missing.isEmpty() ? Optional.empty() : Optional.of(missing);
  }

  private boolean takes(Task.Call call) {
    return call.normalizes()
        ? this != HYPERSCAN
        : call == call.onStrings()
            || call == Task.Call.NEW_JVM
            || (this == KMP && call.isUnfiltered());
  }

  /** Names the options that keep it out of a race. A peer runs in its nearest mode instead. */
  public Optional<String> obstacle(Task task) {
    return lacks(isPeer() ? Task.PLAIN.with(task.call()) : task);
  }

  /** Returns how much of a text it gets. Those that cost O(nk) would take hours over all of it. */
  public int sliceLength(int patternCount) {
    if (this == KMP || this == INDEX_OF) {
      return Math.max(500, 100_000_000 / Math.max(1, patternCount));
    }
    return this == REGEX
        ? Math.max(100, 10_000_000 / Math.max(1, patternCount))
        : Integer.MAX_VALUE;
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
    return builder.apply(patterns, task);
  }

  @Override
  public int compareTo(Contender other) {
    return Integer.compare(ALL.indexOf(this), ALL.indexOf(other));
  }

  @Override
  public String toString() {
    return name;
  }

  /** A name that is not known is read as null, as that of an enum constant is. */
  static final class ByName extends TypeAdapter<Contender> {
    @Override
    public void write(JsonWriter out, Contender contender) throws IOException {
      out.value(contender.name);
    }

    @Override
    public @Nullable Contender read(JsonReader in) throws IOException {
      return find(in.nextString()).orElse(null);
    }
  }
}
