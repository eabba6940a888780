package dev.trawl;

import dev.trawl.api.MatchKind;
import dev.trawl.compile.Plan;
import dev.trawl.format.SavedFormat;
import dev.trawl.route.Governor;
import dev.trawl.search.Queries;
import dev.trawl.search.Query;
import dev.trawl.spi.Footprint;
import dev.trawl.terms.RawTerm;
import dev.trawl.text.Folder;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.OutputStream;
import java.io.Serial;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The methods that {@link TextSearcher} and {@link ByteSearcher} share. They describe the searcher,
 * and save it. A searcher is immutable and thread-safe. Java serialization uses the same format as
 * {@link #save(Path)}.
 */
public abstract sealed class CompiledSearcher implements Serializable
    permits TextSearcher, ByteSearcher {
  @Serial private static final long serialVersionUID = 1;

  private final transient Plan plan;
  private final transient Queries queries;

  CompiledSearcher(Plan plan) {
    this.plan = plan;
    queries = Queries.of(Query.of(plan));
  }

  final Plan plan() {
    return present(plan);
  }

  final Queries queries() {
    return present(queries);
  }

  final Query matches() {
    return queries().matches();
  }

  /** A serializer that copies fields leaves the transient ones null. */
  static <T> T present(@Nullable T field) {
    if (field == null) {
      throw new IllegalStateException(
          "This searcher was copied without Java serialization, and is empty. With Kryo,"
              + " register JavaSerializer for TextSearcher, ByteSearcher and ValueSearcher");
    }
    return field;
  }

  /** Returns the number of patterns, duplicates included. */
  public int patternCount() {
    return plan().terms().texts().count();
  }

  /** Returns a pattern with its options. A binary pattern has one char for each byte. */
  public Term term(int index) {
    return new Term(plan().terms().get(index), plan().patterns().isBinary());
  }

  /** Returns, in order, a warning for each pattern that folding changed in an unwanted way. */
  public List<FoldWarning> foldWarnings() {
    return FoldWarning.of(plan());
  }

  /** Returns which occurrences are reported. */
  public MatchKind matchKind() {
    return plan().options().kind();
  }

  /** Returns whether case is ignored, by {@code ignoreCase} or by {@link Fold#CASE}. */
  public boolean ignoresCase() {
    return plan().options().ignoresAnyCase();
  }

  /**
   * Returns the folds in use. The set is empty unless the builder had {@code fold}, {@code equate}
   * or {@code skip}.
   */
  public Set<Fold> folds() {
    Set<Fold> folds = EnumSet.noneOf(Fold.class);
    Folder folder = plan().options().folder();
    if (folder != null) {
      folds.addAll(folder.steps());
    }
    return folds;
  }

  /** Returns the phrases inside which nothing is reported. */
  public List<String> exceptions() {
    return plan().options().exceptions().stream().map(RawTerm::text).toList();
  }

  /** Returns the word rule, or empty if matches need not be whole words. */
  public Optional<WordRule> wordRule() {
    return Optional.ofNullable(plan().options().wordRule()).map(WordRule::around);
  }

  /** Returns a new builder that has this searcher's options. */
  public Trawl.Builder toBuilder() {
    return new Trawl.Builder(plan().options());
  }

  /** Returns the engine in use, which is never {@link Engine#AUTO}. */
  public Engine engine() {
    return plan().choice().engine();
  }

  /** Returns a sentence that says why {@link #engine} is in use. Its wording may change. */
  public String engineReason() {
    return plan().choice().reason(plan().options());
  }

  /**
   * Describes the prefilter for long inputs, which skips text that cannot match. The first word is
   * {@code none}, {@code scalar} or {@code vector}. This call builds the searcher's prefilters if
   * it has not yet done so, and then no search has to.
   */
  public String prefilter() {
    plan().withCompanions().forEach(each -> each.routes().build(this instanceof ByteSearcher));
    Governor governor = plan().routes().governor(this instanceof ByteSearcher, true);
    return governor == null ? "none" : governor.fast.describe();
  }

  /** Returns the number of states of the automaton. */
  public int stateCount() {
    return plan().withCompanions().mapToInt(each -> each.choice().automaton().stateCount()).sum();
  }

  /**
   * Returns the bytes of heap that the searcher retains, including its patterns and the prefilters
   * that it has built so far. The folding tables are counted too, although searchers that fold
   * alike share them.
   */
  public long memoryBytes() {
    return plan().memoryBytes();
  }

  /**
   * Saves the searcher, so that {@link Trawl#load(Path)} can load it. If saving fails, any file
   * that was there before is left as it was.
   */
  public void save(Path file) throws IOException {
    SavedFormat.write(plan(), file);
  }

  /** Saves the searcher to a stream, which is flushed and left open. */
  public void save(OutputStream out) throws IOException {
    SavedFormat.write(plan(), out);
    out.flush();
  }

  /** Describes the searcher as it is now, and builds nothing. The wording may change. */
  @Override
  public String toString() {
    Governor governor = plan().routes().governor(this instanceof ByteSearcher, true);
    return String.format(
        Locale.ROOT,
        "%,d patterns, %s, %s engine, %,d states, %s%s",
        patternCount(),
        matchKind(),
        engine(),
        stateCount(),
        Footprint.describe(memoryBytes()),
        governor == null
            ? ""
            : ", prefilter "
                + governor.fast.describe()
                + (governor.isResting() ? ", resting" : ""));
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
