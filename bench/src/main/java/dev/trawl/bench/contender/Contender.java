package dev.trawl.bench.contender;

import com.google.gson.TypeAdapter;
import com.google.gson.annotations.JsonAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import dev.trawl.Engine;
import dev.trawl.api.MatchKind;
import dev.trawl.bench.workload.Workload;
import dev.trawl.cli.console.Names;
import dev.trawl.cli.request.TextRules;
import dev.trawl.kmp.KmpSearcher;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Who is raced: each {@link Engine}, and the others that are listed here. There is one instance of
 * each.
 */
@JsonAdapter(Contender.ByName.class)
public final class Contender {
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
          (patterns, task) ->
              new KmpSearcher(patterns, task.kind(), task.ignoreCase(), task.wholeWords())::scan);
  public static final Contender HANKCS =
      new Contender("HANKCS", "hankcs", (patterns, task) -> Peers.hankcs(patterns));
  public static final Contender ROKLENARCIC =
      new Contender("ROKLENARCIC", "roklenarcic", Peers::roklenarcic);
  public static final Contender ROBERT_BOR =
      new Contender("ROBERT_BOR", "robert-bor", Peers::robertBor);
  public static final Contender NETTY = new Contender("NETTY", "Netty", Netty::new);
  public static final Contender HYPERSCAN = new Contender("HYPERSCAN", "Hyperscan", Hyperscan::new);
  public static final Contender INDEX_OF =
      new Contender(
          "INDEX_OF", "indexOf loop", (patterns, task) -> FirstAttempts.indexOfLoop(patterns));
  public static final Contender REGEX =
      new Contender(
          "REGEX", "regex alternation", (patterns, task) -> FirstAttempts.alternation(patterns));

  /** The other Aho-Corasick libraries for the JVM. */
  public static final List<Contender> JVM_PEERS = List.of(HANKCS, ROKLENARCIC, ROBERT_BOR, NETTY);

  /** In the order of the report. */
  public static final List<Contender> ALL =
      Stream.of(TRAWL, List.of(KMP), JVM_PEERS, List.of(HYPERSCAN, INDEX_OF, REGEX))
          .flatMap(List::stream)
          .toList();

  private final String name;
  private final String label;
  private final BiFunction<List<String>, Task, Finder> builder;

  private Contender(String name, String label, BiFunction<List<String>, Task, Finder> builder) {
    this.name = name;
    this.label = label;
    this.builder = builder;
  }

  private Contender(Engine engine) {
    this(
        engine.name(),
        "Trawl " + engine,
        (patterns, task) -> new TrawlFinder(patterns, engine, task));
  }

  public static Contender of(Engine engine) {
    return TRAWL.stream().filter(each -> each.name.equals(engine.name())).findAny().orElseThrow();
  }

  /** Returns null for a name that is not known, as Gson does for an enum. */
  private static @Nullable Contender find(String name) {
    return ALL.stream().filter(each -> each.name.equals(name)).findAny().orElse(null);
  }

  public static Contender named(String name) {
    return Objects.requireNonNull(find(name), () -> name + " is not one of " + ALL);
  }

  /** Returns the name in {@code results.json}, and in JMH's parameters. */
  public String name() {
    return name;
  }

  public String label() {
    return label;
  }

  public boolean isTrawl() {
    return TRAWL.contains(this);
  }

  public boolean isJvmPeer() {
    return JVM_PEERS.contains(this);
  }

  public boolean isNative() {
    return this == HYPERSCAN;
  }

  /** Returns whether its offsets count bytes, even in a String. */
  boolean readsBytes() {
    return this == HYPERSCAN || this == NETTY;
  }

  /** Returns whether this is another library, which is timed even where its matches differ. */
  public boolean isPeer() {
    return isNative() || isJvmPeer();
  }

  /** Names the options of a task that this contender does not have. */
  public Optional<String> lacks(Task task) {
    if (isTrawl()) {
      return Optional.empty();
    }
    boolean hasLongestMode = this == ROKLENARCIC && task.kind() == MatchKind.LEFTMOST_LONGEST;
    boolean hasKind = task.kind() == MatchKind.OVERLAPPING || this == KMP || hasLongestMode;
    // In binary data only ASCII has case and words, and KMP knows only the rules for text.
    boolean isKmpOnText = this == KMP && !task.isBinary();
    boolean hasCase = isKmpOnText || this == ROKLENARCIC || this == ROBERT_BOR || this == HYPERSCAN;
    boolean hasWords = isKmpOnText || this == ROBERT_BOR || hasLongestMode;
    String missing =
        Phrases.join(
            ", ",
            hasKind ? "" : Names.of(task.kind()),
            task.ignoreCase() && !hasCase ? "ignoring case" : "",
            task.wholeWords() && !hasWords ? "whole words" : "",
            task.writing().equals(TextRules.PLAIN) ? "" : "folding, exceptions and word rules",
            takes(task.call()) ? "" : task.call().describe());
    return missing.isEmpty() ? Optional.empty() : Optional.of(missing);
  }

  private boolean takes(Call call) {
    return (call.form() == Call.Form.STRING
            || call.form() == Call.Form.BINARY
            || (call.form() == Call.Form.UTF8 && this == NETTY))
        && call.cut() != Call.Cut.PARALLEL
        && (call.filtered() || this == KMP)
        && !(call.normalizes() && this == HYPERSCAN);
  }

  /** Names the options that keep it out of a race. A peer runs in its nearest mode instead. */
  public Optional<String> obstacle(Task task) {
    return lacks(isPeer() ? Task.PLAIN.with(task.call()) : task);
  }

  /** Returns as much of a workload as it gets. Those that cost O(nk) would take hours over all. */
  public Workload shareOf(Workload whole) {
    int count = Math.max(1, whole.patterns().size());
    if (this == KMP || this == INDEX_OF) {
      return whole.slice(Math.max(500, 100_000_000 / count));
    }
    return this == REGEX ? whole.slice(Math.max(100, 10_000_000 / count)) : whole;
  }

  /** Does everything that has to be done before the first search. */
  public Finder build(List<String> given, Task task) {
    if (obstacle(task).isPresent()) {
      throw new IllegalArgumentException(label + " lacks " + obstacle(task).get());
    }
    boolean normalizes = task.call().normalizes();
    return builder.apply(
        normalizes ? given.stream().map(Finder::normalize).distinct().toList() : given, task);
  }

  @Override
  public String toString() {
    return name;
  }

  static final class ByName extends TypeAdapter<Contender> {
    @Override
    public void write(JsonWriter out, Contender contender) throws IOException {
      out.value(contender.name);
    }

    @Override
    public @Nullable Contender read(JsonReader in) throws IOException {
      return find(in.nextString());
    }
  }
}
