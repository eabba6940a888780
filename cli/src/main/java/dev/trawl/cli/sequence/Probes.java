package dev.trawl.cli.sequence;

import dev.trawl.ByteSearcher;
import dev.trawl.Term;
import dev.trawl.api.Match;
import dev.trawl.api.MatchKind;
import dev.trawl.cli.console.Failure;
import dev.trawl.cli.console.Quotes;
import dev.trawl.cli.load.Loaded;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The patterns as they are sought in sequences: in any case, with T for U unless they are of
 * proteins, on one strand or both, and with each degenerate base spelt out if that is asked for.
 */
public final class Probes {
  private static final String CODES = "ACGTRYKMBVDHSWNacgtrykmbvdhswn-";
  private static final String COMPLEMENTS = "TGCAYRMKVBHDSWNtgcayrmkvbhdswn-";
  private static final List<String> BASES =
      List.of(
          "A", "C", "G", "T", "AG", "CT", "GT", "AC", "CGT", "ACG", "AGT", "ACT", "CG", "AT",
          "ACGT");
  private static final int MOST_SPELLINGS = 65_536;
  private static final int MOST_ADDED = 1_000_000;

  /** Amino acids have these letters, and no base does. */
  private static final Pattern OF_PROTEINS = Pattern.compile("(?i)[EFJLOPQZ]");

  private final ByteSearcher searcher;
  private final boolean areBases;

  /** For each sought pattern, the index of the given one, plus their count on the other strand. */
  private final IntArrayList origins = new IntArrayList();

  /** Takes a searcher of the patterns as they were given. */
  public Probes(ByteSearcher given, boolean bothStrands, boolean degenerate) {
    List<Term> terms = Loaded.termsOf(given);
    areBases =
        bothStrands
            || degenerate
            || terms.stream().noneMatch(term -> OF_PROTEINS.matcher(term.text()).find());
    if (degenerate) {
      requireFewSpellings(terms);
    }
    if (bothStrands && !given.folds().isEmpty()) {
      requireSameOnBothStrands(given);
    }
    List<Term> sought = new ArrayList<>();
    for (int origin = 0; origin < (bothStrands ? 2 : 1) * terms.size(); origin++) {
      Term term = terms.get(origin % terms.size());
      boolean reverse = origin >= terms.size();
      String written = degenerate ? withoutInosine(term.text()) : term.text();
      String bases = reverse ? reverseComplement(written) : areBases ? asDna(written) : written;
      for (String spelling : degenerate ? spellings(bases) : List.of(bases)) {
        sought.add(like(term, spelling, reverse));
        origins.add(origin);
      }
    }
    List<String> exceptions = new ArrayList<>();
    for (String phrase : given.exceptions()) {
      if (areBases && !asDna(phrase).equals(phrase)) {
        exceptions.add(asDna(phrase));
      }
      if (bothStrands) {
        exceptions.add(reverseComplement(phrase));
      }
    }
    searcher =
        sought.equals(terms) && exceptions.isEmpty() && given.ignoresCase()
            ? given
            : given.toBuilder().ignoreCase(true).except(exceptions).buildTerms(sought).utf8();
  }

  public ByteSearcher searcher() {
    return searcher;
  }

  /** Returns a pattern's index among the given ones, plus their count on the other strand. */
  public int originOf(int sought) {
    return origins.getInt(sought);
  }

  /** Returns false for proteins, in which U is an amino acid of its own. */
  public boolean areBases() {
    return areBases;
  }

  /** Returns whether some patterns have only nucleotide codes, and mostly plain ones. */
  public static boolean lookLikeBases(List<Term> terms) {
    String all = terms.stream().map(Term::text).collect(Collectors.joining());
    return all.chars().allMatch(Probes::isCode)
        && 2 * all.chars().filter(c -> "ACGTUNacgtun".indexOf(c) >= 0).count() > all.length();
  }

  static boolean isCode(int c) {
    return c != '-' && (CODES + "UuIi").indexOf(c) >= 0;
  }

  /** Inosine pairs with any base. */
  private static String withoutInosine(String bases) {
    return bases.replace('I', 'N').replace('i', 'n');
  }

  /** The other strand is searched by its complement, so two bases are equal only if theirs are. */
  private static void requireSameOnBothStrands(ByteSearcher given) {
    List<Match> equal =
        given.toBuilder()
            .matchKind(MatchKind.OVERLAPPING)
            .wholeWords(false)
            .build(CODES.chars().mapToObj(Character::toString).toList())
            .findAll(CODES);
    for (Match pair : equal) {
      int text = CODES.indexOf(COMPLEMENTS.charAt(pair.start()));
      if (!equal.contains(
          new Match(CODES.indexOf(COMPLEMENTS.charAt(pair.patternIndex())), text, text + 1))) {
        throw new Failure(
            "--both-strands cannot be used where --equate makes %s equal to %s, since their complements are not equal; use degenerate bases and --iupac"
                .formatted(CODES.charAt(pair.patternIndex()), CODES.charAt(pair.start())));
      }
    }
  }

  private static String asDna(String bases) {
    return bases.replace('U', 'T').replace('u', 't');
  }

  private static String reverseComplement(String pattern) {
    String bases = asDna(pattern);
    StringBuilder other = new StringBuilder();
    for (int at = bases.length() - 1; at >= 0; at--) {
      int code = CODES.indexOf(bases.charAt(at));
      if (code < 0) {
        String odd = Quotes.of(Character.toString(pattern.codePointBefore(at + 1)));
        throw new Failure(
            Quotes.of(pattern) + " has no other strand: " + odd + " is not a nucleotide code");
      }
      other.append(COMPLEMENTS.charAt(code));
    }
    return other.toString();
  }

  private static String basesOf(char code) {
    int index = CODES.indexOf(code);
    if (index < 0 || code == '-') {
      return String.valueOf(code);
    }
    return index < BASES.size()
        ? BASES.get(index)
        : BASES.get(index - BASES.size()).toLowerCase(Locale.ROOT);
  }

  private static void requireFewSpellings(List<Term> terms) {
    long added = 0;
    for (Term term : terms) {
      long count = 1;
      String bases = withoutInosine(term.text());
      for (int at = 0; at < term.text().length() && count <= MOST_SPELLINGS; at++) {
        count *= basesOf(bases.charAt(at)).length();
      }
      added += count - 1;
      if (count > MOST_SPELLINGS || added > MOST_ADDED) {
        throw new Failure(
            Quotes.of(term.text())
                + " has too many spellings for --iupac: the limit is 65,536 for a pattern, and a million more than the patterns for a list");
      }
    }
  }

  private static List<String> spellings(String pattern) {
    List<char[]> spellings = List.of(pattern.toCharArray());
    for (int at = 0; at < pattern.length(); at++) {
      String bases = basesOf(pattern.charAt(at));
      if (bases.length() > 1) {
        List<char[]> more = new ArrayList<>();
        for (char[] spelling : spellings) {
          for (int base = 0; base < bases.length(); base++) {
            spelling[at] = bases.charAt(base);
            more.add(spelling.clone());
          }
        }
        spellings = more;
      }
    }
    return spellings.stream().map(String::new).toList();
  }

  /** Gives a spelling a term's options. On the other strand, its ends change over. */
  private static Term like(Term term, String spelling, boolean reverse) {
    Term same = Term.of(spelling);
    same = term.equals(term.literal()) ? same.literal() : same;
    same = term.equals(term.exact()) ? same.exact() : same;
    same = term.equals(reverse ? term.suffix() : term.prefix()) ? same.prefix() : same;
    return term.equals(reverse ? term.prefix() : term.suffix()) ? same.suffix() : same;
  }
}
