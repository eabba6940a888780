package dev.trawl.cli.lists;

import dev.trawl.cli.console.Warnings;
import dev.trawl.lists.OtherFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The signs that the lines of a list, which has no format, hold more than their patterns. */
record LineDoubts(List<Entry> entries, boolean secrets, boolean terms) {
  /** A form of line with two fields, and the share of the lines that must have it. */
  private record Fields(String regex, double share, String example, String cut) {}

  private static final List<Fields> FIELDS =
      List.of(
          new Fields(
              "(export )?[A-Z]\\w*[A-Z\\d] *= *[^=\\s].*", 0.7, "NAME=value", "cut -d= -f2-"),
          new Fields(".*\\S *(->|=>|→) *\\S.*", 0.8, "wrong->right", "sed 's/->.*//'"),
          new Fields(".*\\p{Ll}/[A-Z]+", 0.5, "word/FLAGS", "cut -d/ -f1"),
          new Fields("[^|]+\\|[^|].*", 0.9, "word|more", "cut -d'|' -f1"));

  /** In a search of logs, these may be meant whole. */
  private static final List<Fields> FIELDS_OF_SECRETS =
      List.of(
          new Fields("(export )?[A-Za-z][\\w.-]* *= *[^=\\s].*", 0.7, "name=value", "cut -d= -f2-"),
          new Fields("[A-Za-z][\\w.@-]*: *[^\\s:/].*", 0.7, "name:value", "cut -d: -f2-"));

  static final String OR_MEANT = ", or --list-format lines if that is meant";

  void report(Warnings warnings) {
    List<String> lines = OtherFormat.sample(Entry.texts(entries));
    // In a list of signs, # is one like any other.
    boolean ofSigns =
        lines.size() > 2
            && lines.stream().filter(line -> line.length() <= 3).count() > 0.8 * lines.size();
    for (Entry entry : entries) {
      String text = entry.text();
      if (!ofSigns && isComment(text)) {
        String sign = text.strip().replaceFirst("(?s)(//|--|.).*", "$1");
        warnings.at(
            entry.place(),
            "this looks like a comment, and is taken as a pattern; give --comments '"
                + sign
                + "'"
                + OR_MEANT);
      } else if (text.contains(" #")
          && text.matches(secrets ? "(?s).*\\S +#.*" : "(?s).*\\S +# \\p{L}.*")) {
        warnings.doubt(
            entry.place(),
            "a comment after a pattern would be part of it; give it a line of its own" + OR_MEANT);
      } else if (text.indexOf('\t') >= 0) {
        warnings.doubt(
            entry.place(),
            "a tab would be part of the pattern; give --list-format tsv and --column" + OR_MEANT);
      }
    }
    if (!terms && lines.stream().allMatch(line -> line.matches("(?s)([\"']).+\\1"))) {
      warnings.doubt(
          entries.get(0).place(),
          "the quotes around each line would be part of its pattern; remove them" + OR_MEANT);
    }
    Fields fields = secondField(lines.stream().filter(line -> !line.startsWith("#")).toList());
    if (fields != null) {
      Entry first =
          entries.stream()
              .filter(entry -> entry.text().strip().matches(fields.regex))
              .findFirst()
              .orElse(entries.get(0));
      warnings.doubt(
          first.place(),
          "the lines have a second field, as in %s, and each would match only whole; keep one field, as with %s"
                  .formatted(fields.example, fields.cut)
              + OR_MEANT);
    }
  }

  /** A hashtag is one word. The other signs begin commands too, so they need a sentence. */
  private static boolean isComment(String given) {
    String line = given.strip();
    return !line.isEmpty()
        && "#/;!-".indexOf(line.charAt(0)) >= 0
        && !given.startsWith("#\t")
        && line.matches(
            "(?s)#+|#+[-=* ]+|#+ .*|#\\p{Lu}\\p{Ll}+( \\p{Ll}+){2}.*|//+ \\p{L}.*|(;+|!|--) \\p{Lu}\\p{Ll}.*");
  }

  private @Nullable Fields secondField(List<String> lines) {
    List<Fields> forms = new ArrayList<>(FIELDS);
    if (secrets) {
      forms.addAll(FIELDS_OF_SECRETS);
    }
    if (lines.size() > 2
        && lines.get(0).matches("\\d+")) { // A spelling dictionary begins with its size.
      forms.add(new Fields("[^/]+/\\S+", 0.2, "word/FLAGS", "cut -d/ -f1"));
    }
    if (lines.size() >= 20
        && lines.stream().map(line -> line.split(" ", 2)[0]).distinct().count()
            > 0.9 * lines.size()) {
      forms.add(new Fields("\\S+ \\d+( [a-z]{1,4})?", 0.95, "word 123", "cut -d' ' -f1"));
    }
    return forms.stream()
        .filter(form -> lines.size() >= (secrets ? 1 : 2))
        .filter(
            form ->
                lines.stream().filter(Pattern.compile(form.regex).asMatchPredicate()).count()
                    >= form.share * lines.size())
        .findFirst()
        .orElse(null);
  }
}
