package dev.trawl.text;

import dev.trawl.Fold;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;

/** What the folds make of one cluster. It is slow, so {@link Folder} remembers the answers. */
record ClusterFold(Set<Fold> steps, boolean ignoreCase) {
  private static final String STROKED = "øđłħØĐŁĦı";
  private static final String UNSTROKED = "odlhODLHi";

  /** The result is composed, so that most characters fold one for one. */
  String apply(String cluster) {
    if (cluster.length() == 1 && Characters.within(cluster.charAt(0), 0x4E00, 0x9FFF)) {
      return cluster; // No fold changes a common ideograph, and a text has thousands of them.
    }
    boolean compatible = steps.contains(Fold.COMPATIBILITY);
    Normalizer.Form decomposed = compatible ? Normalizer.Form.NFKD : Normalizer.Form.NFD;
    String text =
        Normalizer.normalize(
            map(cluster, c -> vanishes(c) ? "" : Character.toString(c)), decomposed);
    if (steps.contains(Fold.CASE)) {
      text = Normalizer.normalize(map(text, ClusterFold::fullCase), decomposed);
      text = text.replace("i\u0307", "i"); // What is left of a dotted capital I.
    } else if (ignoreCase) {
      text =
          Normalizer.normalize(
              map(compose(text), c -> Character.toString(CaseFolding.UNICODE.fold(c))), decomposed);
    }
    if (steps.contains(Fold.ACCENTS)) {
      text = withoutAccents(text);
    }
    text = compose(steps.contains(Fold.PUNCTUATION) ? map(text, ClusterFold::typewritten) : text);
    return map(text, c -> inLetters(c, compatible));
  }

  private boolean vanishes(int c) {
    return Characters.isVariationSelector(c)
        || (steps.contains(Fold.INVISIBLES) && Characters.isDefaultIgnorable(c));
  }

  /** The JDK has no case folding, but this makes the same characters equal. */
  private static String fullCase(int c) {
    return c == 'ı'
        ? "ı"
        : Character.toString(c)
            .toLowerCase(Locale.ROOT)
            .toUpperCase(Locale.ROOT)
            .toLowerCase(Locale.ROOT);
  }

  private static String withoutAccents(String decomposed) {
    StringBuilder plain = new StringBuilder();
    int base = 0;
    for (int c : decomposed.codePoints().toArray()) {
      if (!Characters.isMark(c)) {
        base = c;
        int stroked = STROKED.indexOf(c);
        plain.appendCodePoint(stroked < 0 ? c : UNSTROKED.charAt(stroked));
      } else if (!isAccent(c, base)) {
        plain.appendCodePoint(c);
      }
    }
    return plain
        .toString()
        .replace("œ", "oe")
        .replace("Œ", "OE")
        .replace("æ", "ae")
        .replace("Æ", "AE");
  }

  private static boolean isAccent(int mark, int base) {
    return Character.isLetter(base)
        && switch (Character.UnicodeScript.of(base)) {
          case LATIN, GREEK, HEBREW -> true;
          case CYRILLIC ->
              mark == 0x300 || mark == 0x301 || (mark == 0x308 && (base == 'е' || base == 'Е'));
          // Madda and hamza make other letters, and are no vowels.
          case ARABIC -> !Characters.within(mark, 0x653, 0x655) && mark != 0x65F;
          default -> false;
        };
  }

  private static String typewritten(int c) {
    return switch (c) {
      case '‘', '’', '‚', '‛', 'ʼ', '′' -> "'";
      case '“', '”', '„', '‟' -> "\"";
      default ->
          Character.getType(c) == Character.DASH_PUNCTUATION || c == 0x2212
              ? "-"
              : Character.toString(c);
    };
  }

  /**
   * Some characters are composed of letters, which a text may have as clusters of their own. Those
   * are never composed, so the character is taken apart. Hangul's letters need that only when
   * typed.
   */
  private static String inLetters(int c, boolean compatible) {
    String text = Character.toString(c);
    if (c <= Character.MAX_VALUE && !(compatible && Characters.within(c, '가', '힣'))) {
      return text;
    }
    String apart = Normalizer.normalize(text, Normalizer.Form.NFD);
    return c <= Character.MAX_VALUE || !apart.codePoints().skip(1).allMatch(Characters::isMark)
        ? apart
        : text;
  }

  private static String compose(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  private static String map(String text, IntFunction<String> each) {
    StringBuilder mapped = new StringBuilder();
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      mapped.append(each.apply(text.codePointAt(i)));
    }
    return mapped.toString();
  }
}
