package dev.trawl.text;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gives a replacement the capitals of what it replaces. */
public final class LetterCase {
  private static final Pattern WORD =
      Pattern.compile("(?<![\\p{L}\\p{M}\\p{N}'’])\\p{L}[\\p{L}\\p{M}\\p{N}]*+");

  private LetterCase() {}

  /** Copies all capitals, a capital on each of several words, or one at the start. */
  public static String copy(String matched, String replacement) {
    int[] letters =
        matched.codePoints().filter(c -> isCapital(c) || Character.isLowerCase(c)).toArray();
    if (letters.length == 0 || !isCapital(letters[0])) {
      return replacement;
    }
    if (letters.length > 1
        && Arrays.stream(letters).allMatch(c -> Character.isUpperCase(c) || c == 'ß')) {
      return replacement.toUpperCase(Locale.ROOT);
    }
    List<Boolean> initials =
        WORD.matcher(matched)
            .results()
            .map(word -> isCapital(word.group().codePointAt(0)))
            .toList();
    Matcher words = WORD.matcher(replacement);
    return initials.size() > 1 && !initials.contains(false)
        ? words.replaceAll(LetterCase::capitalised)
        : words.replaceFirst(LetterCase::capitalised);
  }

  /** A name with a capital inside, such as iPhone, keeps its spelling. */
  private static String capitalised(MatchResult found) {
    String word = found.group();
    String rest = word.substring(word.offsetByCodePoints(0, 1));
    boolean isName = rest.codePoints().anyMatch(LetterCase::isCapital);
    return isName ? word : Character.toString(Character.toTitleCase(word.codePointAt(0))) + rest;
  }

  private static boolean isCapital(int c) {
    return Character.isUpperCase(c) || Character.isTitleCase(c);
  }
}
