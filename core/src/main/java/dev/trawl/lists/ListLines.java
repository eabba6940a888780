package dev.trawl.lists;

import dev.trawl.text.Characters;
import java.text.Normalizer;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the lines of a list mean to the person who typed them. */
public final class ListLines {
  /** A pattern, and the number of its line. */
  public record Numbered(int number, String text) {}

  private ListLines() {}

  /** Returns the lines without their edges, and leaves out blank lines and comments. */
  public static Stream<Numbered> cleaned(String text) {
    List<String> lines = text.lines().map(ListText::withoutMark).map(ListLines::trimmed).toList();
    boolean hasComments = lines.stream().anyMatch(line -> isComment(line, false));
    return IntStream.range(0, lines.size())
        .filter(at -> !ListText.isBlank(lines.get(at)) && !isComment(lines.get(at), hasComments))
        .mapToObj(at -> new Numbered(at + 1, lines.get(at)));
  }

  /** A line of #s alone may be a pattern, unless its list has other comments. */
  public static boolean isComment(String line, boolean amongComments) {
    return line.startsWith("# ") || (amongComments && line.startsWith("#") && line.matches("#+"));
  }

  /** Drops spaces and invisible characters from the edges, unless they are all that there is. */
  public static String trimmed(String text) {
    String visible = strip(text, c -> ListText.isSpace(c) || isInvisible(c));
    String kept = visible.isEmpty() ? strip(text, ListText::isSpace) : visible;
    return kept.isEmpty() ? text : kept;
  }

  /** The variation selectors, and the tags of a flag, are part of the character before them. */
  private static boolean isInvisible(int c) {
    return c >= 0xAD && Characters.isDefaultIgnorable(c) && !Characters.isVariationSelector(c);
  }

  private static String strip(String text, IntPredicate isEdge) {
    int from = 0;
    int to = text.length();
    while (from < to && isEdge.test(text.charAt(from))) {
      from++;
    }
    // Indic scripts spell some last letters with a mark and a joiner.
    while (from < to
        && isEdge.test(text.charAt(to - 1))
        && !(Characters.isJoiner(text.charAt(to - 1)) && Characters.isMark(text.charAt(to - 2)))) {
      to--;
    }
    return text.substring(from, to);
  }

  /** Returns a pattern as people type it: with composed accents and ordinary spaces. */
  public static String typed(String pattern) {
    if (ListText.isBlank(pattern) || pattern.chars().allMatch(c -> c < '\u00A0')) {
      return pattern;
    }
    return Normalizer.normalize(pattern, Normalizer.Form.NFC)
        .replace('\u00A0', ' ')
        .replace('\u2007', ' ')
        .replace('\u202F', ' ');
  }
}
