package dev.trawl.cli.sequence;

import dev.trawl.ByteSearcher;
import dev.trawl.Term;
import dev.trawl.cli.console.Failure;
import dev.trawl.cli.console.Terminal;
import dev.trawl.cli.options.MatchOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Reverse complements, in the IUPAC codes for DNA and RNA. */
public final class Strands {
  private static final String CODES = "ACGTURYKMBVDHSWNacgturykmbvdhswn-";
  private static final String COMPLEMENTS = "TGCAAYRMKVBHDSWNtgcaayrmkvbhdswn-";

  private Strands() {}

  /** Returns a searcher whose second half of patterns are the first half's other strands. */
  public static ByteSearcher both(ByteSearcher forward) {
    List<Term> patterns = new ArrayList<>(MatchOptions.termsOf(forward));
    List<String> texts = patterns.stream().map(Term::text).toList();
    boolean rna = texts.stream().noneMatch(has("Tt")) && texts.stream().anyMatch(has("Uu"));
    for (int index = 0; index < forward.patternCount(); index++) {
      patterns.add(mirrored(patterns.get(index), reverseComplement(texts.get(index), rna)));
    }
    return forward.toBuilder()
        .except(
            forward.exceptions().stream().map(phrase -> reverseComplement(phrase, rna)).toList())
        .buildTerms(patterns)
        .utf8();
  }

  /** Gives the other strand a term's options, with its ends changed over. */
  private static Term mirrored(Term term, String other) {
    Term mirror = Term.of(other);
    mirror = term.equals(term.literal()) ? mirror.literal() : mirror;
    mirror = term.equals(term.exact()) ? mirror.exact() : mirror;
    mirror = term.equals(term.prefix()) ? mirror.suffix() : mirror;
    return term.equals(term.suffix()) ? mirror.prefix() : mirror;
  }

  private static Predicate<String> has(String letters) {
    return pattern -> pattern.chars().anyMatch(c -> letters.indexOf(c) >= 0);
  }

  private static String reverseComplement(String pattern, boolean rna) {
    StringBuilder other = new StringBuilder();
    for (int at = pattern.length() - 1; at >= 0; at--) {
      int code = CODES.indexOf(pattern.charAt(at));
      if (code < 0) {
        throw new Failure(
            Terminal.quote(pattern)
                + " has no other strand: "
                + Terminal.quote(Character.toString(pattern.codePointBefore(at + 1)))
                + " is not a nucleotide code");
      }
      other.append(COMPLEMENTS.charAt(code));
    }
    return rna || has("Uu").test(pattern)
        ? other.toString().replace('T', 'U').replace('t', 'u')
        : other.toString();
  }
}
