package dev.trawl.lists;

import dev.trawl.patterns.Duplicates;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a blocklist says. A line gives a pattern only if one of the {@link Form}s knows that it
 * blocks a whole name or address. Any other line is left out, and its reader is told.
 *
 * @param blocked each spelling of what is blocked, once, less what is allowed by the same name
 * @param allowed the same for what the list allows
 * @param isNameless whether it has text and yet no name, as a web page saved in its place has
 */
public record Blocklist(
    List<Name> blocked, List<Name> allowed, List<LeftOut> leftOut, boolean isNameless) {
  /** A pattern for the hosts rule, and the number of its line. */
  public record Name(String text, int line) {}

  /** The number of a line that has something unknown, and its first chars. */
  public record LeftOut(int line, String start, boolean isRange) {}

  private static final int SHOWN = 100;
  private static final Pattern DEFANGED_DOT = Pattern.compile("[\\[({](\\.|dot)[\\])}]");

  /** Reads lists in a few passes over their texts. What one allows or cancels holds for all. */
  public static List<Blocklist> read(List<String> texts) {
    AdblockForm.Overrides overrides = new AdblockForm.Overrides(new HashSet<>(), new HashSet<>());
    List<List<Form>> forms = texts.stream().map(text -> survey(text, overrides)).toList();
    List<Blocklist> lists =
        IntStream.range(0, texts.size())
            .mapToObj(at -> read(texts.get(at), forms.get(at)))
            .toList();
    Set<String> cancelled =
        lists.stream().flatMap(list -> texts(list.allowed).stream()).collect(Collectors.toSet());
    return lists.stream()
        .map(
            list ->
                new Blocklist(
                    spelt(list.blocked, cancelled), list.allowed, list.leftOut, list.isNameless))
        .toList();
  }

  private static List<Form> survey(String text, AdblockForm.Overrides overrides) {
    Sinkholes sinkholes = new Sinkholes(() -> linesOf(text));
    AdblockForm adblock = new AdblockForm(overrides);
    List<Form> forms =
        List.of(
            adblock,
            line -> isRemark(line) ? Line.REMARK : null,
            new DnsmasqForm(sinkholes),
            new UnboundForm(sinkholes),
            new PolicyZoneForm(sinkholes),
            new HostsForm(sinkholes, adblock));
    linesOf(text).forEach(line -> forms.forEach(form -> form.survey(line)));
    return forms;
  }

  private static Blocklist read(String text, List<Form> forms) {
    List<Name> blocked = new ArrayList<>();
    List<Name> allowed = new ArrayList<>();
    List<LeftOut> leftOut = new ArrayList<>();
    Iterator<String> lines = text.lines().iterator();
    for (int number = 1; lines.hasNext(); number++) {
      String given = lines.next();
      String line = normalized(given);
      Line said = null;
      for (int form = 0; said == null; form++) {
        said = forms.get(form).read(line);
      }
      for (String name : said.names()) {
        (said.allows() ? allowed : blocked).add(new Name(name, number));
      }
      if (said.leftOut()) {
        String start = given.length() > SHOWN ? given.substring(0, SHOWN) + "..." : given;
        leftOut.add(new LeftOut(number, start, HostSpellings.hasRange(line)));
      }
    }
    // A word in a page may look like a name.
    boolean isPage = text.stripLeading().startsWith("<");
    boolean isNameless = isPage || (blocked.isEmpty() && allowed.isEmpty() && !leftOut.isEmpty());
    return new Blocklist(blocked, spelt(allowed, Set.of()), leftOut, isNameless);
  }

  public static List<String> texts(List<Name> names) {
    return names.stream().map(Name::text).toList();
  }

  public void requireNames(String file) throws IOException {
    if (isNameless) {
      throw new IOException(file + " has text but no patterns: it is no list of host names");
    }
  }

  public List<LeftOut> leftOut(boolean ranges) {
    return leftOut.stream().filter(line -> line.isRange == ranges).toList();
  }

  public void requireNoRange(String file) throws IOException {
    if (!leftOut(true).isEmpty()) {
      throw new IOException(
          file
              + ":"
              + leftOut(true).get(0).line
              + ": ranges of addresses cannot be searched for; list each address, or remove the line");
    }
  }

  /** Returns each spelling of the names that are not cancelled, once. */
  private static List<Name> spelt(List<Name> names, Set<String> cancelled) {
    List<Name> all = new ArrayList<>(names.size());
    for (Name name : names) {
      boolean isWildcard = name.text.startsWith("*.");
      List<String> spellings = HostSpellings.of(name.text.substring(isWildcard ? 2 : 0));
      if (isWildcard) {
        List<String> under = HostSpellings.of(name.text.substring(1));
        boolean keepsName =
            Collections.disjoint(cancelled, spellings) && Collections.disjoint(cancelled, under);
        spellings = keepsName ? spellings : under;
      }
      if (Collections.disjoint(cancelled, spellings)) {
        spellings.forEach(
            text -> all.add(text.equals(name.text) ? name : new Name(text, name.line)));
      }
    }
    BitSet repeated = new BitSet();
    Duplicates.forEach(all.size(), at -> all.get(at).text, (first, again) -> repeated.set(again));
    return IntStream.range(0, all.size())
        .filter(at -> !repeated.get(at))
        .mapToObj(all::get)
        .toList();
  }

  private static Stream<String> linesOf(String text) {
    return text.lines().map(Blocklist::normalized);
  }

  /** Names have no case, and nor have the keywords of any form. */
  public static String normalized(String given) {
    // In lower case, a dotted capital I would become two characters, and a sigma might be final.
    String line =
        ListText.withoutMark(given).replace('İ', 'i').replace('Σ', 'σ').toLowerCase(Locale.ROOT);
    boolean hasBracket = line.indexOf('[') >= 0 || line.indexOf('(') >= 0 || line.indexOf('{') >= 0;
    return hasBracket ? DEFANGED_DOT.matcher(line).replaceAll(".") : line;
  }

  public static boolean isRemark(String line) {
    return ListText.isBlank(line) || "#!;".indexOf(line.strip().charAt(0)) >= 0;
  }
}
