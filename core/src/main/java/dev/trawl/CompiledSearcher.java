package dev.trawl;

import dev.trawl.api.Match;
import dev.trawl.api.MatchKind;
import dev.trawl.compile.Plan;
import dev.trawl.format.AtomicFile;
import dev.trawl.format.SavedFormat;
import dev.trawl.input.Input;
import dev.trawl.search.MatchSpliterator;
import dev.trawl.search.Scan;
import dev.trawl.spi.Footprint;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.OutputStream;
import java.io.Serial;
import java.io.Serializable;
import java.nio.channels.Channels;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * What searchers of text and of bytes have in common: facts about themselves, and saving. Searchers
 * are immutable and thread-safe, and Java serialization writes them in the saved format.
 */
public abstract sealed class CompiledSearcher implements Serializable
    permits TextSearcher, ByteSearcher {
  @Serial private static final long serialVersionUID = 1;

  /** A search for the first match looks this far before it fills a whole block. */
  private static final int FIRST_GLANCE = 512;

  final transient Plan plan;

  CompiledSearcher(Plan plan) {
    this.plan = plan;
  }

  /** Returns the number of patterns, duplicates included. */
  public int patternCount() {
    return plan.patterns.count();
  }

  /** Returns which occurrences are reported. */
  public MatchKind matchKind() {
    return plan.options.kind();
  }

  /** Returns whether case is ignored. */
  public boolean ignoresCase() {
    return plan.options.ignoreCase();
  }

  /** Returns the rule by which only whole words match, or empty if any occurrence does. */
  public Optional<WordRule> wordRule() {
    return Optional.ofNullable(plan.options.wordRule()).map(WordRule::around);
  }

  /** Returns the engine in use, which is never {@link Engine#AUTO}. */
  public Engine engine() {
    return Engine.valueOf(plan.choice.engine().name());
  }

  /** Returns a sentence, for people, on why that engine is in use. */
  public String engineReason() {
    return plan.choice.reason();
  }

  /** Describes the prefilter. The first word is {@code none}, {@code scalar} or {@code vector}. */
  public String prefilter() {
    return plan.filter == null ? "none" : plan.filter.name();
  }

  /** Returns the number of states of the automaton. */
  public int stateCount() {
    return plan.automaton.stateCount();
  }

  /** Returns the heap that the searcher retains, with its copy of the patterns. */
  public long memoryBytes() {
    return plan.memoryBytes();
  }

  /** Saves the searcher for {@link Trawl#load(Path)}. If that fails, an old file stays whole. */
  public void save(Path file) throws IOException {
    AtomicFile.write(file, channel -> SavedFormat.write(plan, channel));
  }

  /** Saves the searcher to a stream, which is flushed and left open. */
  public void save(OutputStream out) throws IOException {
    SavedFormat.write(plan, Channels.newChannel(out));
    out.flush();
  }

  /** Returns a summary for people. */
  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%,d patterns, %s, %s engine, %,d states, %s, prefilter %s",
        patternCount(),
        matchKind(),
        engine(),
        stateCount(),
        Footprint.describe(memoryBytes()),
        prefilter());
  }

  final Optional<Match> first(Input input) {
    Match[] first = new Match[1];
    Scan scan =
        new Scan(
            plan,
            input,
            (pattern, start, end) -> {
              first[0] = new Match(pattern, start, end);
              return false;
            });
    int cursor = scan.run(0, Math.min(FIRST_GLANCE, input.length()));
    if (cursor != Scan.STOPPED && cursor < input.length()) {
      scan.run(cursor, input.length());
    }
    return Optional.ofNullable(first[0]);
  }

  final long[] tally(Input input) {
    long[] counts = new long[patternCount()];
    new Scan(plan, input, (pattern, start, end) -> ++counts[pattern] > 0).run();
    return counts;
  }

  final Stream<Match> lazily(Input input) {
    return StreamSupport.stream(new MatchSpliterator(plan, input), false);
  }

  @Serial
  final Object writeReplace() {
    return new SerializedSearcher(this);
  }

  @Serial
  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw new InvalidObjectException("A searcher is serialized only in the saved format");
  }
}
