package dev.trawl.verify.support;

import com.ibm.icu.text.UnicodeSet;
import dev.trawl.api.Match;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The definition of the prose and hosts rules. */
record ProseOracle(boolean hosts, String joiners, boolean skipsUnderscore) {
  private static final UnicodeSet WORD =
      FoldingOracle.set(
          "[[[:L:][:Nd:]_]-[[:Han:][:Hira:][:Kana:][:Bopo:][:Hang:][:Thai:][:Laoo:][:Khmr:][:Mymr:]ーｰ]]");
  private static final UnicodeSet FORMATS = FoldingOracle.set("[[:Cf:]-[\\u200B]]");
  private static final int EDGE = ' ';
  private static final Pattern GROUP = Pattern.compile(":[:\\p{XDigit}]");
  private static final String VERSION_4 = "((25[0-5]|2[0-4]\\d|[01]?\\d?\\d)(\\.(?!$)|$)){4}";

  boolean accepts(String text, Match match, String pattern, boolean openStart, boolean openEnd) {
    List<Integer> before = twoSeen(text, match.start(), -1);
    List<Integer> after = twoSeen(text, match.end(), 1);
    int first = FORMATS.stripFrom(pattern, true).codePoints().findFirst().orElse(EDGE);
    boolean startsWord =
        isWord(first)
            || (FoldingOracle.MARKS.contains(first) && !FoldingOracle.SELECTORS.contains(first));
    boolean endsWord = isWord(twoSeen(pattern, pattern.length(), -1).get(0));
    int next = FoldingOracle.SELECTORS.span(text, match.end(), UnicodeSet.SpanCondition.SIMPLE);
    boolean version6 = hosts && isVersion6(pattern);
    boolean cutsStart =
        ((startsWord || version6) && continuesWord(before))
            || (hosts && (version6 || pattern.matches("[\\p{Nd}.]+")) && isDotAndWord(before))
            || (version6 && followsGroup(text, match.start()));
    boolean cutsEnd =
        ((endsWord || version6) && continuesWord(after))
            || (hosts && isDotAndWord(after))
            || (version6 && GROUP.matcher(text).region(match.end(), text.length()).lookingAt());
    boolean topLevel =
        hosts
            && pattern.startsWith(".")
            && !pattern.matches("[\\p{Nd}.]+")
            && pattern
                .codePoints()
                .skip(1)
                .allMatch(c -> isWord(c) || FoldingOracle.MARKS.contains(c));
    boolean escaped = hosts && followsEscape(text, match.start());
    return (openStart || (topLevel ? isWord(before.get(0)) && !escaped : !cutsStart || escaped))
        && (openEnd || !cutsEnd || (hosts && hasPort(text, match.end(), pattern)))
        && !(next < text.length() && FoldingOracle.MARKS.contains(text.codePointAt(next)));
  }

  private static boolean isVersion6(String pattern) {
    String groups = pattern.replaceFirst("(?<=:)" + VERSION_4, "0:0");
    String list = "(\\p{XDigit}{1,4}(:\\p{XDigit}{1,4})*)?";
    long count = Pattern.compile("\\p{XDigit}+").matcher(groups).results().count();
    return groups.matches(list + "::" + list) ? count < 8 : groups.matches(list) && count == 8;
  }

  private boolean followsGroup(String text, int start) {
    String before = text.substring(Math.max(0, start - 8), start);
    Matcher group = Pattern.compile("(?s)(^|.)(\\p{XDigit}{1,4}):\\z").matcher(" " + before);
    return before.endsWith("::") || (group.find() && !isWord(group.group(1).codePointAt(0)));
  }

  private boolean followsEscape(String text, int start) {
    String before = text.substring(Math.max(0, start - 3), start);
    if (before.matches("%[0-7]\\p{XDigit}")) {
      int escaped = Integer.parseInt(before.substring(1), 16);
      return escaped != '.' && !isWord(escaped);
    }
    return before.matches("(?s).?\\\\[nrt]");
  }

  private boolean hasPort(String text, int end, String pattern) {
    Matcher port =
        Pattern.compile("\\.[0-9]{2,5}")
            .matcher(text)
            .region(FORMATS.span(text, end, UnicodeSet.SpanCondition.SIMPLE), text.length());
    if (!(pattern.matches(VERSION_4) || isVersion6(pattern)) || !port.lookingAt()) {
      return false;
    }
    List<Integer> after = twoSeen(text, port.end(), 1);
    return !isWord(after.get(0)) && !isDotAndWord(after);
  }

  private boolean continuesWord(List<Integer> outside) {
    boolean joiner = joiners.replace("'", "'’").indexOf(outside.get(0)) >= 0;
    return isWord(outside.get(0)) || (joiner && isWord(outside.get(1)));
  }

  private boolean isDotAndWord(List<Integer> outside) {
    return outside.get(0) == '.' && isWord(outside.get(1));
  }

  private boolean isWord(int c) {
    return (WORD.contains(c) && !(c == '_' && skipsUnderscore)) || (hosts && c == '-');
  }

  /** Returns the next two characters in a direction that are neither marks nor formats. */
  private List<Integer> twoSeen(String text, int at, int direction) {
    List<Integer> seen = new ArrayList<>();
    for (;
        seen.size() < 2 && at != (direction < 0 ? 0 : text.length());
        at = text.offsetByCodePoints(at, direction)) {
      int c = direction < 0 ? text.codePointBefore(at) : text.codePointAt(at);
      if (!FoldingOracle.MARKS.contains(c) && !FORMATS.contains(c)) {
        seen.add(direction > 0 && text.startsWith("->", at) && hosts ? EDGE : c);
      }
    }
    seen.addAll(List.of(EDGE, EDGE));
    return seen;
  }
}
