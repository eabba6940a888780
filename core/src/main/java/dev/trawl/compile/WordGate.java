package dev.trawl.compile;

import dev.trawl.input.Candidates;
import dev.trawl.input.Workspace;
import dev.trawl.text.CaseFolding;
import dev.trawl.text.Folder;
import dev.trawl.text.WordBoundaries;
import org.jspecify.annotations.Nullable;

/**
 * Spares a walk the candidates that a word rule is sure to refuse. A short word occurs inside other
 * words far more often than by itself, and the more so once accents are folded.
 *
 * @param starts whether no match starts between two letters
 * @param ends whether no match ends between two
 */
public record WordGate(boolean starts, boolean ends, @Nullable Folder folder) {
  /** The one case of a letter that is no letter. */
  private static final char IOTA_SUBSCRIPT = '\u0345';

  static WordGate of(Sought sought, Options options, Keys keys) {
    WordBoundaries rule = options.wordRule();
    boolean applies = rule != null && rule.keepsLettersTogether();
    boolean endsInLetters =
        !applies
            || options.caseFolding(sought.patterns()) != CaseFolding.UNICODE
            || sought.patterns().pool().indexOf(IOTA_SUBSCRIPT) < 0;
    return new WordGate(
        applies && !sought.tests().hasAny(RawTerm.SUFFIX),
        applies && !sought.tests().hasAny(RawTerm.PREFIX) && !keys.areCut() && endsInLetters,
        options.folder());
  }

  /** Returns whether a candidate starts inside a word, or its word goes on past its reach. */
  public boolean refuses(Workspace block, int start, int reach) {
    return (starts && start > 0 && block.hasOnlyLetters(folder, start - 1, start))
        || (ends
            && reach != Candidates.ANY_LENGTH
            && start + reach < block.length()
            && block.hasOnlyLetters(folder, start, start + reach));
  }
}
