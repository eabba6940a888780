package dev.trawl;

import dev.trawl.api.MatchKind;
import dev.trawl.compile.EngineChoice;
import dev.trawl.compile.Plan;
import dev.trawl.compile.Planner;
import dev.trawl.format.SavedFormat;
import dev.trawl.lists.Blocklist;
import dev.trawl.patterns.Patterns;
import dev.trawl.terms.EqualKeys;
import dev.trawl.terms.MemoryLimit;
import dev.trawl.terms.Options;
import dev.trawl.terms.RawTerm;
import dev.trawl.terms.TermList;
import dev.trawl.terms.TestHooks;
import dev.trawl.text.Folder;
import dev.trawl.text.WordBoundaries;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.Spliterator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Builds and loads searchers.
 *
 * <pre>{@code
 * TextSearcher searcher = Trawl.builder().ignoreCase(true).build(List.of("he", "she", "hers"));
 * List<Match> matches = searcher.findAll("Ushers");
 * }</pre>
 */
public final class Trawl {
  private Trawl() {}

  /** Returns a builder set to overlapping, case-sensitive matches and {@link Engine#AUTO}. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Loads a saved searcher of text patterns.
   *
   * @throws IOException if the file is not a saved searcher, or is too new, truncated or damaged;
   *     the message says which
   */
  public static TextSearcher load(Path file) throws IOException {
    return load(file, Long.MAX_VALUE);
  }

  /**
   * Like {@link #load(Path)}, for a file that you do not trust. The file is refused if its own
   * size, its build or its table would take more than {@code maxBytes}. That is checked before the
   * memory is allocated.
   */
  public static TextSearcher load(Path file, long maxBytes) throws IOException {
    return asText(SavedFormat.read(file, maxBytes));
  }

  /** Like {@link #load(Path)}. It reads nothing past the searcher, and leaves the stream open. */
  public static TextSearcher load(InputStream in) throws IOException {
    return load(in, Long.MAX_VALUE);
  }

  /** Like {@link #load(InputStream)}, with the limit of {@link #load(Path, long)}. */
  public static TextSearcher load(InputStream in, long maxBytes) throws IOException {
    return asText(SavedFormat.read(in, maxBytes));
  }

  /**
   * Like {@link #load(Path)}, for binary patterns. If the file has text patterns, the result
   * searches for them in UTF-8.
   */
  public static ByteSearcher loadBytes(Path file) throws IOException {
    return new ByteSearcher(SavedFormat.read(file, Long.MAX_VALUE));
  }

  /** Like {@link #loadBytes(Path)}. It reads only the searcher, and leaves the stream open. */
  public static ByteSearcher loadBytes(InputStream in) throws IOException {
    return loadBytes(in, Long.MAX_VALUE);
  }

  /** Like {@link #loadBytes(InputStream)}, with the limit of {@link #load(Path, long)}. */
  public static ByteSearcher loadBytes(InputStream in, long maxBytes) throws IOException {
    return new ByteSearcher(SavedFormat.read(in, maxBytes));
  }

  private static TextSearcher asText(Plan plan) throws IOException {
    if (plan.patterns().isBinary()) {
      throw new IOException("The saved searcher has binary patterns: use Trawl.loadBytes");
    }
    return new TextSearcher(plan);
  }

  /** Collects options in any order, and builds any number of searchers. It is not thread-safe. */
  public static final class Builder {
    private MatchKind kind = MatchKind.OVERLAPPING;
    private boolean ignoreCase;
    private @Nullable Boolean wholeWords;
    private @Nullable WordRule wordRule;
    private final Set<Fold> folds = EnumSet.noneOf(Fold.class);
    private final List<String> groups = new ArrayList<>();
    private final StringBuilder noise = new StringBuilder();
    private final List<RawTerm> exceptions = new ArrayList<>();
    private Engine engine = Engine.AUTO;
    private long memoryBudget = EngineChoice.DEFAULT_BUDGET;
    private boolean prefilter = true;

    // Only tests set these. A builder made from a searcher takes over neither.
    MemoryLimit limit = MemoryLimit.NONE;
    TestHooks hooks = TestHooks.NONE;

    private Builder() {}

    Builder(Options options) {
      kind = options.kind();
      ignoreCase = options.ignoreCase();
      WordBoundaries rule = options.wordRule();
      wordRule = rule == null ? null : WordRule.around(rule);
      Folder folder = options.folder();
      if (folder != null) {
        folds.addAll(folder.steps());
        groups.addAll(folder.groups());
        noise.append(folder.noise());
      }
      exceptions.addAll(options.exceptions());
      engine = options.engine();
      memoryBudget = options.memoryBudget();
      prefilter = options.prefilter();
    }

    /** Sets which occurrences are reported. The default is all of them. */
    public Builder matchKind(MatchKind kind) {
      this.kind = Objects.requireNonNull(kind, "kind");
      return this;
    }

    /**
     * Sets whether letter case is ignored. Text is then compared as by {@link
     * String#equalsIgnoreCase}: one code point with one, whatever the locale. Binary patterns
     * ignore the case of ASCII letters only.
     */
    public Builder ignoreCase(boolean ignoreCase) {
      this.ignoreCase = ignoreCase;
      return this;
    }

    /**
     * Sets whether only whole words match. A whole word has no word character just before or after
     * it. This test comes before a leftmost kind chooses among occurrences.
     */
    public Builder wholeWords(boolean wholeWords) {
      this.wholeWords = wholeWords;
      return this;
    }

    /**
     * Sets the rule for where words begin and end. This turns on whole words, unless you also set
     * {@code wholeWords(false)}.
     */
    public Builder wordRule(WordRule rule) {
      this.wordRule = Objects.requireNonNull(rule, "rule");
      return this;
    }

    /**
     * Adds ways in which text may differ from a pattern and still match. Matches keep the offsets
     * of your own text.
     */
    public Builder fold(Fold... folds) {
      this.folds.addAll(Arrays.asList(folds));
      return this;
    }

    /**
     * Makes a group of characters stand for the first of them. With {@code "a@4"}, the pattern
     * {@code spam} matches {@code sp4m}. This turns on {@linkplain Fold folding}.
     */
    public Builder equate(String group) {
      groups.add(Objects.requireNonNull(group, "group"));
      return this;
    }

    /**
     * Adds characters that are skipped inside a match, but never begin or end one. With {@code
     * "-"}, the pattern {@code spam} matches {@code s-p-a-m}. This turns on {@linkplain Fold
     * folding}.
     */
    public Builder skip(String noise) {
      this.noise.append(Objects.requireNonNull(noise, "noise"));
      return this;
    }

    /**
     * Adds phrases inside which nothing matches. With {@code "spam filter"}, the pattern {@code
     * spam} is not reported in that phrase. Phrases are found with the same folding and word rule
     * as patterns. With binary patterns, they are encoded as UTF-8.
     */
    public Builder except(Collection<? extends CharSequence> phrases) {
      return except(phrases, phrase -> RawTerm.plain(phrase.toString()));
    }

    /** Like {@link #except}, for phrases with options of their own. */
    public Builder exceptTerms(Collection<Term> terms) {
      return except(terms, Term::asText);
    }

    private <T> Builder except(Collection<? extends T> given, Function<T, RawTerm> rawOf) {
      exceptions.addAll(rawTerms(given, rawOf, "Exception ", exceptions.size()));
      return this;
    }

    private static <T> List<RawTerm> rawTerms(
        Collection<? extends T> given, Function<T, RawTerm> rawOf, String noun, int firstIndex) {
      List<RawTerm> terms = new ArrayList<>();
      for (T each : given) {
        terms.add(
            rawOf.apply(
                Objects.requireNonNull(
                    each, () -> noun + (firstIndex + terms.size()) + " is null")));
      }
      return terms;
    }

    /** Sets the layout of the automaton. The default is {@link Engine#AUTO}. */
    public Builder engine(Engine engine) {
      this.engine = Objects.requireNonNull(engine, "engine");
      return this;
    }

    /**
     * Sets the size of the largest dense table that {@link Engine#AUTO} may choose. The default is
     * 64 MB. If the table would be larger, it takes the double array, even if that is over the
     * budget too. A table within the budget is still taken only where it pays.
     */
    public Builder memoryBudget(long bytes) {
      if (bytes < 0) {
        throw new IllegalArgumentException("The memory budget is negative: " + bytes);
      }
      this.memoryBudget = bytes;
      return this;
    }

    /**
     * Sets whether the searcher may use a prefilter, which is a fast first pass that skips text
     * that cannot match. It may by default. The matches are the same either way.
     */
    public Builder prefilter(boolean allowed) {
      this.prefilter = allowed;
      return this;
    }

    /**
     * Builds a searcher for text. Patterns are indexed in the order of the iterator. There may be
     * duplicates, or no patterns at all.
     *
     * @throws IllegalArgumentException if a pattern is empty or has an unpaired surrogate, if a
     *     character is in two groups of {@link #equate} or is also skipped, if the patterns are too
     *     large for Trawl or for the chosen engine, or if {@link MatchKind#LEFTMOST_FIRST} gets a
     *     collection that has no order
     * @throws NullPointerException if a pattern is null
     */
    public TextSearcher build(Collection<? extends CharSequence> patterns) {
      List<? extends CharSequence> inOrder =
          patterns instanceof List<? extends CharSequence> list
              ? list
              : new ArrayList<>(ordered(patterns));
      return new TextSearcher(Planner.compile(TermList.plain(Patterns.ofText(inOrder)), options()));
    }

    /** The order is what this kind means, and that of some collections differs from run to run. */
    private <C extends Collection<?>> C ordered(C patterns) {
      if (kind == MatchKind.LEFTMOST_FIRST
          && patterns.size() > 1
          && !patterns.spliterator().hasCharacteristics(Spliterator.ORDERED)) {
        throw new IllegalArgumentException(
            "LEFTMOST_FIRST prefers the earlier pattern, but these have no order: use a List, a"
                + " LinkedHashSet or a LinkedHashMap, or else LEFTMOST_LONGEST");
      }
      return patterns;
    }

    /** Like {@link #build(Collection)}. */
    public TextSearcher build(CharSequence... patterns) {
      return build(Arrays.asList(patterns));
    }

    /**
     * Builds a searcher for a map's keys, which reports their values. The keys are indexed in the
     * map's own order, so that order breaks ties.
     *
     * <p>Keys that the options make equal, such as {@code San Jose} and {@code San José} without
     * accents, always tie. An overlapping search reports them all. A leftmost kind reports only the
     * first. To keep every value, use {@link #buildGroups}.
     */
    public <V> ValueSearcher<V> build(Map<String, V> values) {
      return withValues(values, this::build);
    }

    /**
     * Like {@link #build(Map)}, but keys that are the same, or that the options make equal, become
     * one pattern. It is spelt as the first of them, and its value is an unmodifiable list of all
     * their values, in order.
     */
    public <V> ValueSearcher<List<V>> buildGroups(
        Iterable<? extends Map.Entry<String, ? extends V>> entries) {
      if (entries instanceof Collection<?> collection) {
        ordered(collection);
      }
      List<String> keys = new ArrayList<>();
      List<V> values = new ArrayList<>();
      for (Map.Entry<String, ? extends V> entry : entries) {
        keys.add(entry.getKey());
        values.add(ValueSearcher.present(entry.getValue(), values.size()));
      }
      EqualKeys.Groups<V> groups = EqualKeys.group(keys, values, options());
      return build(groups.keys()).withValues(groups.values());
    }

    /** Like {@link #build(Collection)}, for patterns with options of their own. */
    public TextSearcher buildTerms(Collection<Term> terms) {
      return new TextSearcher(
          Planner.compile(
              TermList.of(rawTerms(ordered(terms), Term::asText, "Pattern ", 0)), options()));
    }

    /** Like {@link #build(Map)}, for terms. */
    public <V> ValueSearcher<V> buildTerms(Map<Term, V> values) {
      return withValues(values, this::buildTerms);
    }

    private <K, V> ValueSearcher<V> withValues(
        Map<K, V> values, Function<List<K>, TextSearcher> build) {
      List<K> keys = new ArrayList<>(ordered(values.keySet()).size());
      List<V> inOrder = new ArrayList<>();
      values.forEach(
          (key, value) -> {
            keys.add(key);
            inOrder.add(value);
          });
      return build.apply(keys).withValues(inOrder);
    }

    /** Like {@link #build(Map)}, for a dictionary that changes while it is searched. */
    public <V> LiveDictionary<V> buildLive(Map<String, V> values) {
      ordered(values.keySet());
      return new LiveDictionary<>(values, RawTerm::plain, options());
    }

    /** Like {@link #buildLive}, for terms. */
    public <V> LiveDictionary<V> buildLiveTerms(Map<Term, V> values) {
      ordered(values.keySet());
      return new LiveDictionary<>(values, Term::asText, options());
    }

    /**
     * Builds a searcher for the names that some blocklists block, in the forms that {@link
     * PatternList#readHosts(Path)} reads. It has this builder's options, and also uses {@link
     * WordRule#hosts}, ignores case and heeds the allow rules of all the lists.
     *
     * @throws IOException if a list cannot be read, has text and no name, or has a range of
     *     addresses, which a searcher cannot block
     */
    public TextSearcher buildBlocklist(Path... lists) throws IOException {
      Builder hosts = new Builder(options()).wordRule(WordRule.hosts()).ignoreCase(true);
      Set<String> blocked = new LinkedHashSet<>();
      for (Blocklist list : PatternList.readBlocklists(lists)) {
        blocked.addAll(Blocklist.texts(list.blocked()));
        hosts.except(Blocklist.texts(list.allowed()));
      }
      return hosts.build(blocked);
    }

    /** Like {@link #build(Collection)}, for patterns of any byte values. The arrays are copied. */
    public ByteSearcher buildBytes(List<byte[]> patterns) {
      return new ByteSearcher(
          Planner.compile(TermList.plain(Patterns.ofBytes(patterns, Patterns.PATTERN)), options()));
    }

    /**
     * Like {@link #buildBytes}, for patterns with options of their own. With {@link #ignoreCase},
     * an {@linkplain Term#exact exact} term keeps its case. A term of text stands for its UTF-8.
     */
    public ByteSearcher buildByteTerms(Collection<Term> terms) {
      List<RawTerm> raw = rawTerms(ordered(terms), Term::asBytes, "Pattern ", 0);
      return new ByteSearcher(Planner.compile(TermList.ofBytes(raw), options()));
    }

    private @Nullable Folder folder() {
      if (folds.isEmpty() && groups.isEmpty() && noise.isEmpty()) {
        return null;
      }
      int[] skipped = noise.codePoints().sorted().distinct().toArray();
      return Folder.of(
          folds,
          ignoreCase,
          List.copyOf(new LinkedHashSet<>(groups)),
          new String(skipped, 0, skipped.length));
    }

    Options options() {
      boolean whole = wholeWords == null ? wordRule != null : wholeWords;
      WordRule rule = whole ? Objects.requireNonNullElse(wordRule, WordRule.standard()) : null;
      return new Options(
          kind,
          ignoreCase,
          rule == null ? null : rule.boundaries,
          folder(),
          List.copyOf(exceptions),
          engine,
          memoryBudget,
          prefilter,
          false,
          limit,
          hooks);
    }
  }
}
