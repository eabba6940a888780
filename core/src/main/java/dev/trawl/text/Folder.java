package dev.trawl.text;

import dev.trawl.Fold;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A way of folding text: some folds, and then what is equated and skipped. Its tables fill as
 * characters are met. Threads that race write the same values, so none has to wait.
 */
public final class Folder {
  /** More code points than this in a cluster, or in a row that fold to nothing, break a match. */
  public static final int LONGEST_RUN = 1024;

  /** In the table of chars: fold this one as a cluster. */
  public static final char NOT_SIMPLE = 0;

  /** In the table of chars: this one folds to nothing. */
  public static final char VANISHES = 1;

  /** A lone low surrogate, which is in no pattern. */
  public static final Cluster BREAK = new Cluster(0, "\uDC00", false);

  private static final int PAGE = 256;
  private static final int CACHE_BITS = 11;
  private static final int CODE_POINT_BITS = 21;

  /** Searchers that fold alike share one folder, which is freed with the last of them. */
  private static final Map<Settings, WeakReference<Folder>> SHARED = new WeakHashMap<>();

  /**
   * What a cluster folds to.
   *
   * @param key its code points, if they fit
   * @param blank whether it is whitespace of which a run counts once
   */
  public record Cluster(long key, String folded, boolean blank) {}

  private record Settings(Set<Fold> steps, boolean ignoreCase, List<String> groups, String noise) {}

  private final ClusterFold fold;
  private final Clusters clusters;
  private final Map<String, String> standIns = new HashMap<>();
  private final int blank;
  private final char[] simple = new char[Character.MAX_VALUE + 1];
  private final @Nullable Cluster[] cache = new Cluster[1 << CACHE_BITS];

  /** In pages, the lone chars that fold to several. Korean has more than the cache would hold. */
  private final @Nullable Cluster[] @Nullable [] expansions = new Cluster[PAGE][];

  /** Its entry in {@link #SHARED} lasts as long as this does. */
  private final Settings settings;

  private final byte[] lowBytes = new byte[Character.MAX_VALUE + 1];

  /** Refuses a character that is in two groups, or in a group and the noise. */
  public static Folder of(Set<Fold> asked, boolean ignoreCase, List<String> groups, String noise) {
    Set<Fold> steps = EnumSet.of(Fold.CANONICAL);
    steps.addAll(asked);
    Settings settings = new Settings(steps, ignoreCase, List.copyOf(groups), noise);
    synchronized (SHARED) {
      WeakReference<Folder> shared = SHARED.get(settings);
      Folder folder = shared == null ? null : shared.get();
      if (folder == null) {
        folder = new Folder(settings);
        SHARED.remove(settings); // Or the entry would keep a key that no folder holds.
        SHARED.put(folder.settings, new WeakReference<>(folder));
      }
      return folder;
    }
  }

  private Folder(Settings settings) {
    this.settings = settings;
    Set<Fold> steps = settings.steps;
    fold = new ClusterFold(steps, settings.ignoreCase);
    clusters = steps.contains(Fold.INVISIBLES) ? Clusters.THROUGH_INVISIBLES : Clusters.PLAIN;
    new LinkedHashSet<>(settings.groups).forEach(this::equate);
    for (int c : settings.noise.codePoints().toArray()) {
      if (!standIns.getOrDefault(keyOf(c), "").isEmpty()) {
        throw new IllegalArgumentException(Characters.describe(c) + " is both equated and skipped");
      }
      standIns.put(keyOf(c), "");
    }
    String space = standIns.getOrDefault(" ", " ");
    blank = steps.contains(Fold.WHITESPACE) && space.length() == 1 ? space.charAt(0) : -1;
  }

  private void equate(String group) {
    Map<String, String> members = new HashMap<>();
    for (int c : group.codePoints().toArray()) {
      if (keyOf(c).isEmpty()) {
        throw new IllegalArgumentException(
            Characters.describe(c) + " folds to nothing, so it cannot be equated");
      }
      if (standIns.containsKey(keyOf(c))) {
        throw new IllegalArgumentException(
            Characters.describe(c) + " is in two groups of equated characters");
      }
      members.put(keyOf(c), keyOf(group.codePointAt(0)));
    }
    standIns.putAll(members);
  }

  private String keyOf(int c) {
    if (Characters.isSurrogate(c)) {
      throw new IllegalArgumentException(
          Characters.describe(c) + " is an unpaired surrogate, so it cannot be equated or skipped");
    }
    String folded = fold.apply(Character.toString(c));
    return isBlank(folded) ? " " : folded;
  }

  private boolean isBlank(String folded) {
    return folded.length() == 1
        && settings.steps.contains(Fold.WHITESPACE)
        && Characters.isWhitespace(folded.charAt(0));
  }

  /** Returns the fold of each char with no mark, {@link #VANISHES} or {@link #NOT_SIMPLE}. */
  public char[] simpleFolds() {
    return simple;
  }

  /** Returns a table for the low byte of each char's fold. Its users fill it in. */
  public byte[] lowBytes() {
    return lowBytes;
  }

  /** Folds a char that some thread has found to be one for one. This one may not yet see that. */
  public char foldLetter(char c) {
    char known = simple[c & (simple.length - 1)];
    return known != NOT_SIMPLE ? known : fold(new char[] {c}, 0, 1).folded.charAt(0);
  }

  /** Returns the value in {@link #simpleFolds} that means a blank, or -1. */
  public int blank() {
    return blank;
  }

  public Clusters clusters() {
    return clusters;
  }

  /** Returns what a char with no mark folds to, if that is known to be several. */
  public @Nullable Cluster expansionOf(char c) {
    @Nullable Cluster[] page = expansions[c / PAGE];
    return page == null ? null : page[c % PAGE];
  }

  /** Returns whether a code point by itself folds to nothing. */
  public boolean drops(int c) {
    char known = c <= Character.MAX_VALUE ? simple[c] : NOT_SIMPLE;
    return known == NOT_SIMPLE ? fold(Character.toString(c)).isEmpty() : known == VANISHES;
  }

  /** Folds the cluster at {@code [start, end)}. */
  public Cluster fold(char[] text, int start, int end) {
    if (Characters.isSurrogate(Character.codePointAt(text, start, end))) {
      return BREAK;
    }
    long key = 0;
    int count = 0;
    for (int at = start; at < end; count++) {
      int c = Character.codePointAt(text, at, end);
      key = (key << CODE_POINT_BITS) | (c + 1);
      at += Character.charCount(c);
    }
    if (count > Long.SIZE / CODE_POINT_BITS) {
      return count > LONGEST_RUN ? BREAK : compute(0, new String(text, start, end - start));
    }
    int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> -CACHE_BITS);
    Cluster known = cache[slot];
    if (known == null || known.key != key) {
      known = compute(key, new String(text, start, end - start));
      if (end - start == 1 && known.folded.length() > 1) {
        rememberExpansion(text[start], known);
      }
      // A letter is asked for by the table from now on, and would only crowd out other clusters.
      if (end - start > 1 || known.folded.length() != 1 || !isSimple(text[start], known)) {
        cache[slot] = known;
      }
    }
    if (end - start == 1 && simple[text[start]] == NOT_SIMPLE && isSimple(text[start], known)) {
      simple[text[start]] = known.folded.isEmpty() ? VANISHES : known.folded.charAt(0);
    }
    return known;
  }

  private void rememberExpansion(char c, Cluster cluster) {
    @Nullable Cluster[] page = expansions[c / PAGE];
    if (page == null) {
      page = new Cluster[PAGE];
      expansions[c / PAGE] = page;
    }
    page[c % PAGE] = Characters.isMark(c) ? null : cluster;
  }

  private boolean isSimple(char c, Cluster cluster) {
    String folded = cluster.folded;
    return !Characters.isMark(c)
        && !clusters.looksThrough(c)
        && (folded.isEmpty()
            || (folded.length() == 1
                && folded.charAt(0) > VANISHES
                && cluster.blank == (folded.charAt(0) == blank)));
  }

  private Cluster compute(long key, String cluster) {
    char known = cluster.length() == 1 ? simple[cluster.charAt(0)] : NOT_SIMPLE;
    if (known > VANISHES) {
      return new Cluster(key, String.valueOf(known), known == blank);
    }
    String folded = fold.apply(cluster);
    String last = isBlank(folded) ? " " : folded;
    return new Cluster(key, withStandIns(last), isBlank(folded));
  }

  /** Where no group names all that a cluster folds to, each cluster of that is looked up. */
  private String withStandIns(String folded) {
    if (folded.length() < 2 || standIns.containsKey(folded)) {
      return standIns.getOrDefault(folded, folded);
    }
    char[] chars = folded.toCharArray();
    StringBuilder each = new StringBuilder();
    for (int at = 0, end; at < chars.length; at = end) {
      end = Clusters.PLAIN.end(chars, at, chars.length);
      String part = folded.substring(at, end);
      each.append(standIns.getOrDefault(part, part));
    }
    return each.toString();
  }

  /** Returns whether the cluster at {@code [start, end)} folds to nothing because it is skipped. */
  public boolean skips(char[] text, int start, int end) {
    return fold(text, start, end).folded.isEmpty()
        && !fold.apply(new String(text, start, end - start)).isEmpty();
  }

  /** Folds a whole text. The result has a {@link #BREAK} where no match could cross. */
  public String fold(String text) {
    return fold(text, Long.MAX_VALUE);
  }

  /** The same, but it stops as soon as the result is longer than a limit. */
  public String fold(String text, long limit) {
    char[] chars = text.toCharArray();
    StringBuilder folded = new StringBuilder();
    FoldedRun run = new FoldedRun();
    for (int at = 0; at < chars.length && folded.length() <= limit; ) {
      int end = clusters.end(chars, at, chars.length);
      char one = end == at + 1 ? simple[chars[at]] : NOT_SIMPLE;
      if (one > VANISHES && one != blank) {
        folded.append(one);
        run.restart(false);
      } else {
        folded.append(run.add(fold(chars, at, end), Character.codePointCount(chars, at, end - at)));
      }
      at = end;
    }
    return folded.toString();
  }

  /**
   * Returns a position from which folding gives what it would in the whole text, and which has more
   * than some folded chars between it and another position, unless no match can cross them.
   */
  public int stepBack(CodePoints text, int at, int symbols) {
    // One more is passed, since the first may be only part of a cluster.
    StringBuilder reversed = new StringBuilder();
    // A match has at most noise, a blank, noise and a letter's marks in a row.
    for (int idle = 0; at > 0 && symbols >= -1 && idle < 4 * (LONGEST_RUN + 1); idle++) {
      int c = text.codePointBefore(at);
      at -= text.unitsOf(c);
      boolean beforeMark = !reversed.isEmpty() && clusters.looksThrough(c);
      reversed.appendCodePoint(c == CodePoints.NOTHING ? BREAK.folded.charAt(0) : c);
      if (!Characters.isMark(c) && !beforeMark) {
        Cluster cluster = fold(reversed.reverse().toString().toCharArray(), 0, reversed.length());
        reversed.setLength(0);
        if (!cluster.blank && !cluster.folded.isEmpty()) {
          symbols--;
          idle = 0;
        }
      }
    }
    return at;
  }

  public Set<Fold> steps() {
    return Collections.unmodifiableSet(settings.steps);
  }

  public List<String> groups() {
    return settings.groups;
  }

  public String noise() {
    return settings.noise;
  }

  public long memoryBytes() {
    long cached = Arrays.stream(cache).filter(Objects::nonNull).count();
    List<@Nullable Cluster[]> pages = Arrays.stream(expansions).filter(Objects::nonNull).toList();
    cached += pages.stream().flatMap(Arrays::stream).filter(Objects::nonNull).count();
    return 400
        + 4L * PAGE * (1 + pages.size())
        + 2L * simple.length
        + lowBytes.length
        + 4L * cache.length
        + 80 * (cached + standIns.size());
  }
}
