package dev.trawl.text;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The folding of one searcher: its folds, and then what it equates and skips. Its tables fill as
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

  private static final int CACHE_BITS = 11;
  private static final int CODE_POINT_BITS = 21;

  /**
   * What a cluster folds to.
   *
   * @param key its code points, if they fit
   * @param blank whether it is whitespace of which a run counts once
   */
  public record Cluster(long key, String folded, boolean blank) {}

  private final Set<FoldStep> steps = EnumSet.of(FoldStep.CANONICAL);
  private final List<String> groups;
  private final String noise;
  private final ClusterFold fold;
  private final Map<String, String> standIns = new HashMap<>();
  private final int blank;
  private final char[] simple = new char[Character.MAX_VALUE + 1];
  private final @Nullable Cluster[] cache = new Cluster[1 << CACHE_BITS];

  /** Refuses a character that is in two groups, or in a group and the noise. */
  public Folder(Set<FoldStep> steps, boolean ignoreCase, List<String> groups, String noise) {
    this.steps.addAll(steps);
    this.groups = List.copyOf(groups);
    this.noise = noise;
    fold = new ClusterFold(this.steps, ignoreCase);
    for (String group : new LinkedHashSet<>(groups)) {
      equate(group);
    }
    for (int c : noise.codePoints().toArray()) {
      if (!standIns.getOrDefault(keyOf(c), "").isEmpty()) {
        throw new IllegalArgumentException(Characters.describe(c) + " is both equated and skipped");
      }
      standIns.put(keyOf(c), "");
    }
    String space = standIns.getOrDefault(" ", " ");
    blank = steps.contains(FoldStep.WHITESPACE) && space.length() == 1 ? space.charAt(0) : -1;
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
        && steps.contains(FoldStep.WHITESPACE)
        && Characters.isWhitespace(folded.charAt(0));
  }

  /**
   * Returns what each char folds to where no mark follows, {@link #VANISHES} or {@link
   * #NOT_SIMPLE}.
   */
  public char[] simpleFolds() {
    return simple;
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

  /** Returns the end of the cluster that starts at a position of some chars. */
  public static int clusterEnd(char[] text, int start, int limit) {
    int end = start + Character.charCount(Character.codePointAt(text, start, limit));
    while (end < limit && Characters.isMark(Character.codePointAt(text, end, limit))) {
      end += Character.charCount(Character.codePointAt(text, end, limit));
    }
    return end;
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

  private boolean isSimple(char c, Cluster cluster) {
    String folded = cluster.folded;
    return !Characters.isMark(c)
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
    return new Cluster(key, standIns.getOrDefault(last, last), isBlank(folded));
  }

  /** Folds a whole text. The result has a {@link #BREAK} where no match could cross. */
  public String fold(String text) {
    char[] chars = text.toCharArray();
    StringBuilder folded = new StringBuilder(chars.length);
    FoldedRun run = new FoldedRun();
    for (int at = 0; at < chars.length; ) {
      int end = clusterEnd(chars, at, chars.length);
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
      reversed.appendCodePoint(c == CodePoints.NOTHING ? BREAK.folded.charAt(0) : c);
      if (!Characters.isMark(c)) {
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

  public Set<FoldStep> steps() {
    return Collections.unmodifiableSet(steps);
  }

  public List<String> groups() {
    return groups;
  }

  public String noise() {
    return noise;
  }

  public long memoryBytes() {
    long cached = Arrays.stream(cache).filter(Objects::nonNull).count();
    return 400 + 2L * simple.length + 4L * cache.length + 80 * (cached + standIns.size());
  }
}
