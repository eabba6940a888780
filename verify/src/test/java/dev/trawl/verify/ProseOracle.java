package dev.trawl.verify;

import com.ibm.icu.text.UnicodeSet;
import dev.trawl.api.Match;
import java.util.ArrayList;
import java.util.List;

/** The definition of the prose and hosts rules. */
record ProseOracle(boolean hosts, String joiners) {
  private static final UnicodeSet WORD =
      FoldingOracle.set(
          "[[[:L:][:Nd:]_]-[[:Han:][:Hira:][:Kana:][:Bopo:][:Hang:][:Thai:][:Laoo:][:Khmr:][:Mymr:]ーｰ]]");
  private static final UnicodeSet FORMATS = FoldingOracle.set("[[:Cf:]-[\\u200B]]");
  private static final int EDGE = ' ';

  boolean accepts(String text, Match match, String pattern) {
    List<Integer> before = twoSeen(text, match.start(), -1);
    List<Integer> after = twoSeen(text, match.end(), 1);
    int first = FORMATS.stripFrom(pattern, true).codePoints().findFirst().orElse(EDGE);
    boolean startsWord =
        isWord(first)
            || (FoldingOracle.MARKS.contains(first) && !FoldingOracle.SELECTORS.contains(first));
    boolean endsWord = isWord(twoSeen(pattern, pattern.length(), -1).get(0));
    int next = FoldingOracle.SELECTORS.span(text, match.end(), UnicodeSet.SpanCondition.SIMPLE);
    boolean cuts =
        (startsWord && continuesWord(before))
            || (endsWord && continuesWord(after))
            || (next < text.length() && FoldingOracle.MARKS.contains(text.codePointAt(next)));
    return !cuts
        && !(hosts
            && (isDotAndWord(after) || (pattern.matches("[\\p{Nd}.]+") && isDotAndWord(before))));
  }

  private boolean continuesWord(List<Integer> outside) {
    boolean joiner = joiners.replace("'", "'’").indexOf(outside.get(0)) >= 0;
    return isWord(outside.get(0)) || (joiner && isWord(outside.get(1)));
  }

  private boolean isDotAndWord(List<Integer> outside) {
    return outside.get(0) == '.' && isWord(outside.get(1));
  }

  private boolean isWord(int c) {
    return WORD.contains(c) || (hosts && c == '-');
  }

  /** Returns the next two characters in a direction that are neither marks nor formats. */
  private static List<Integer> twoSeen(String text, int at, int direction) {
    List<Integer> seen = new ArrayList<>();
    for (;
        seen.size() < 2 && at != (direction < 0 ? 0 : text.length());
        at = text.offsetByCodePoints(at, direction)) {
      int c = direction < 0 ? text.codePointBefore(at) : text.codePointAt(at);
      if (!FoldingOracle.MARKS.contains(c) && !FORMATS.contains(c)) {
        seen.add(c);
      }
    }
    seen.addAll(List.of(EDGE, EDGE));
    return seen;
  }
}
