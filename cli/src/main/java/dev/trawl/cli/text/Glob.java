package dev.trawl.cli.text;

import dev.trawl.cli.console.Failure;
import dev.trawl.cli.console.Quotes;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/** Globs as fnmatch reads them. The JDK's differ: braces are special, and * stops at a slash. */
final class Glob {
  private static final Pattern PART =
      Pattern.compile("(?s)\\[([!^]?)(]?+(?:\\[:[a-z]+:]|[^]])*+)]|\\\\?(.)");
  private static final Pattern MEMBER = Pattern.compile("(?s)\\[:([a-z]+):]|\\\\?(.)(?:-(.))?");

  private Glob() {}

  /** Returns what finds the glob as a whole name, or as all of it after a slash. */
  static Pattern compile(String glob) {
    StringBuilder regex = new StringBuilder("(?sU)(?:^|/)");
    for (Matcher part = PART.matcher(glob); part.find(); ) {
      regex.append(
          part.group(3) == null
              ? "[" + (part.group(1).isEmpty() ? "" : "^") + members(part.group(2)) + "]"
              : part.group().equals("*")
                  ? ".*"
                  : part.group().equals("?") ? "." : literal(part.group(3)));
    }
    try {
      return Pattern.compile(regex + "\\z");
    } catch (PatternSyntaxException e) {
      throw new Failure(Quotes.of(glob) + " is not a glob: " + e.getDescription());
    }
  }

  private static String members(String set) {
    return MEMBER
        .matcher(set)
        .replaceAll(
            member ->
                Matcher.quoteReplacement(
                    member.group(1) != null
                        ? namedClass(member.group(1))
                        : literal(member.group(2))
                            + (member.group(3) == null ? "" : "-" + literal(member.group(3)))));
  }

  private static String namedClass(String name) {
    // Unicode's punctuation lacks the symbols of ASCII, which POSIX counts.
    if (name.equals("punct")) {
      return "\\p{P}\\p{S}";
    }
    return Stream.of(
            "Alnum", "Alpha", "Blank", "Cntrl", "Digit", "Graph", "Lower", "Print", "Space",
            "Upper", "XDigit")
        .filter(name::equalsIgnoreCase)
        .map(known -> "\\p{" + known + "}")
        .findFirst()
        .orElseThrow(() -> new Failure("a glob has no character class [:" + name + ":]"));
  }

  private static String literal(String character) {
    return "\\x{" + Integer.toHexString(character.codePointAt(0)) + "}";
  }
}
