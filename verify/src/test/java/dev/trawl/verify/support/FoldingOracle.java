package dev.trawl.verify.support;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.text.Normalizer2;
import com.ibm.icu.text.UnicodeSet;
import dev.trawl.Fold;
import dev.trawl.api.Match;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;

/** The definition of folding, by way of ICU. It shares nothing with the product. */
public final class FoldingOracle {
  public static final UnicodeSet MARKS = set("[[:M:]\\u1160-\\u11FF\\uFF9E\\uFF9F]");
  public static final UnicodeSet SELECTORS = set("[:Variation_Selector:]");
  private static final UnicodeSet IGNORABLE = set("[:Default_Ignorable_Code_Point:]");
  private static final UnicodeSet WHITESPACE = set("[:White_Space:]");
  private static final UnicodeSet LOSE_ALL_MARKS = set("[[[:Latin:][:Greek:][:Hebrew:]]&[:L:]]");
  private static final UnicodeSet CYRILLIC = set("[[:Cyrillic:]&[:L:]]");
  private static final UnicodeSet ARABIC = set("[[:Arabic:]&[:L:]]");
  private static final UnicodeSet HAMZAS = set("[\\u0653-\\u0655\\u065F]");
  private static final int BOUND = 1024;
  private static final String UNMATCHABLE = "\uDFFF";

  /** A cluster of a text, and what it folds to there. */
  public record Cluster(int start, int end, String folded) {}

  private final Rules rules;
  private final Set<Fold> folds;
  private final Map<String, String> known = new HashMap<>();

  public FoldingOracle(Rules rules) {
    this.rules = rules;
    folds = rules.writing().folds();
  }

  public static UnicodeSet set(String pattern) {
    return new UnicodeSet(pattern).freeze();
  }

  /**
   * Returns the runs of whole clusters that fold to a pattern's fold, and have no noise at an edge.
   */
  public static List<Match> occurrences(int index, String wanted, List<Cluster> text) {
    List<Match> found = new ArrayList<>();
    for (int first = 0; first < text.size(); first++) {
      int length = 0;
      for (int last = first;
          last < text.size()
              && !text.get(first).folded.isEmpty()
              && wanted.startsWith(text.get(last).folded, length);
          last++) {
        length += text.get(last).folded.length();
        if (length == wanted.length()) {
          found.add(new Match(index, text.get(first).start, text.get(last).end));
          break;
        }
      }
    }
    return found;
  }

  public String fold(String text) {
    return clusters(text).stream().map(Cluster::folded).collect(Collectors.joining());
  }

  public List<Cluster> clusters(String text) {
    List<Cluster> clusters = new ArrayList<>();
    boolean inWhitespace = false;
    int vanished = 0;
    for (int start = 0, end; start < text.length(); start = end) {
      end = endOfCluster(text, start, folds.contains(Fold.INVISIBLES));
      int size = text.codePointCount(start, end);
      boolean malformed = Character.getType(text.codePointAt(start)) == Character.SURROGATE;
      String alone =
          size > BOUND || malformed ? UNMATCHABLE : foldAlone(text.substring(start, end));
      boolean white = folds.contains(Fold.WHITESPACE) && alone.equals(" ");
      String folded = white && inWhitespace ? "" : standIn(alone);
      inWhitespace = folded.isEmpty() ? inWhitespace : white;
      vanished = folded.isEmpty() ? vanished + size : 0;
      clusters.add(new Cluster(start, end, vanished > BOUND ? UNMATCHABLE : folded));
    }
    return clusters;
  }

  /** Marks behind characters that vanish belong to the cluster before those. */
  private static int endOfCluster(String text, int start, boolean throughInvisibles) {
    int end = text.offsetByCodePoints(start, 1);
    for (int at = end; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      boolean vanishes = throughInvisibles && IGNORABLE.contains(text.codePointAt(at));
      if (MARKS.contains(text.codePointAt(at)) && (at == end || !vanishes)) {
        end = text.offsetByCodePoints(at, 1);
      } else if (!vanishes) {
        break;
      }
    }
    return end;
  }

  /**
   * A number has a digit, and otherwise only what folds to nothing, after perhaps a currency sign.
   */
  public boolean isNumber(String written) {
    String digits = written.replaceFirst("^\\p{Sc}|\\p{Sc}\\z", "");
    String others = digits.replaceAll("\\p{Nd}", "");
    return !others.equals(digits)
        && others.codePoints().allMatch(c -> fold(Character.toString(c)).isEmpty());
  }

  private String standIn(String folded) {
    for (String group : rules.writing().groups()) {
      if (hasOneThatFoldsTo(folded, group)) {
        return foldAlone(Character.toString(group.codePointAt(0)));
      }
    }
    if (folded.isEmpty() || hasOneThatFoldsTo(folded, rules.writing().noise())) {
      return "";
    }
    StringBuilder parts = new StringBuilder();
    for (int start = 0, end; start < folded.length(); start = end) {
      end = endOfCluster(folded, start, false);
      parts.append(end - start == folded.length() ? folded : standIn(folded.substring(start, end)));
    }
    return parts.toString();
  }

  private boolean hasOneThatFoldsTo(String folded, String characters) {
    return characters.codePoints().anyMatch(c -> foldAlone(Character.toString(c)).equals(folded));
  }

  public String foldAlone(String cluster) {
    return known.computeIfAbsent(cluster, this::applyFolds);
  }

  private String applyFolds(String cluster) {
    Normalizer2 apart =
        folds.contains(Fold.COMPATIBILITY)
            ? Normalizer2.getNFKDInstance()
            : Normalizer2.getNFDInstance();
    Normalizer2 together = Normalizer2.getNFCInstance();
    String text = SELECTORS.stripFrom(cluster, true);
    text =
        apart.normalize(folds.contains(Fold.INVISIBLES) ? IGNORABLE.stripFrom(text, true) : text);
    if (folds.contains(Fold.CASE)) {
      text = UCharacter.foldCase(text, true);
    } else if (rules.ignoreCase()) {
      text = map(together.normalize(text), rules::fold);
    }
    text = apart.normalize(text);
    if (folds.contains(Fold.CASE)) {
      text = text.replace("i\u0307", "i");
    }
    if (folds.contains(Fold.ACCENTS)) {
      text = translate(withoutAccents(text), "øđłħØĐŁĦı", "odlhODLHi");
      text = text.replace("æ", "ae").replace("Æ", "AE").replace("œ", "oe").replace("Œ", "OE");
    }
    if (folds.contains(Fold.PUNCTUATION)) {
      text = translate(text, "‘’‚‛ʼ′“”„‟−", "''''''\"\"\"\"-").replaceAll("\\p{Pd}", "-");
    }
    text = together.normalize(text);
    if (folds.contains(Fold.COMPATIBILITY)) {
      // The letters of a syllable may be typed one by one, each a cluster.
      text =
          text.codePoints()
              .mapToObj(
                  c ->
                      c >= '가' && c <= '힣'
                          ? apart.normalize(Character.toString(c))
                          : Character.toString(c))
              .collect(Collectors.joining());
    }
    return folds.contains(Fold.WHITESPACE) && WHITESPACE.contains(text) ? " " : text;
  }

  private static String withoutAccents(String text) {
    StringBuilder kept = new StringBuilder();
    int base = ' ';
    for (int c : text.codePoints().toArray()) {
      base = MARKS.contains(c) ? base : c;
      boolean accent =
          LOSE_ALL_MARKS.contains(base)
              || (ARABIC.contains(base) && !HAMZAS.contains(c))
              || (CYRILLIC.contains(base) && (c == 0x300 || c == 0x301))
              || ("еЕ".indexOf(base) >= 0 && c == 0x308);
      if (c == base || !accent) {
        kept.appendCodePoint(c);
      }
    }
    return kept.toString();
  }

  private static String translate(String text, String from, String to) {
    return map(text, c -> from.indexOf(c) < 0 ? c : to.charAt(from.indexOf(c)));
  }

  private static String map(String text, IntUnaryOperator each) {
    return text.codePoints().map(each).mapToObj(Character::toString).collect(Collectors.joining());
  }
}
