package dev.trawl.input;

import dev.trawl.patterns.Alphabet;
import dev.trawl.spi.Footprint;
import dev.trawl.text.Folder;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Takes a char of a text straight to the code that a filter reads for its fold. Case, accents,
 * styles and equated characters are all in one table, so they cost nothing. It fills as characters
 * are met, and threads that race write the same values.
 */
public final class FoldedCodes {
  /** In the table: this char needs a closer look. It is not one for one, or it is new. */
  static final byte IRREGULAR = 0;

  /** In the table: this char folds to nothing. */
  public static final byte NOISE = 1;

  public final Folder folder;
  final byte[] table;

  /** The code of a blank in each byte, or 0 if no pattern has one, so that runs need not shrink. */
  final long blanks;

  private final CharCodes codeOfFolded;
  private final @Nullable IntPredicate needsLook;

  /**
   * Takes the code of each folded char.
   *
   * @param needsLook names chars that stay irregular, so that each is noted where it occurs
   */
  public FoldedCodes(
      Folder folder, Alphabet alphabet, CharCodes codeOfFolded, @Nullable IntPredicate needsLook) {
    this.folder = folder;
    this.codeOfFolded = codeOfFolded;
    this.needsLook = needsLook;
    table =
        codeOfFolded == CharCodes.FOLDED_LOW_BYTES
            ? folder.lowBytes()
            : new byte[Character.MAX_VALUE + 1];
    boolean blanksMatter = folder.blank() >= 0 && !alphabet.isForeign((char) folder.blank());
    blanks = blanksMatter ? (codeOf((char) folder.blank()) & 0xFF) * Bytes.EACH_BYTE : 0;
  }

  /** Returns whether a code of the table stands for something other than one folded char. */
  static boolean isReserved(int code) {
    return (code & 0xFF) <= NOISE;
  }

  /** Enters a char that folds to one char or to {@link Folder#VANISHES}. */
  void learn(char c, char folded) {
    if (folded == Folder.VANISHES) {
      table[c] = NOISE;
    } else if (!looksBlank(folded) && (needsLook == null || !needsLook.test(c))) {
      table[c] = codeOf(folded);
    }
  }

  /** In a table that searchers share, a blank's code is its own even if it does not matter here. */
  private boolean looksBlank(char folded) {
    return (blanks != 0 || table == folder.lowBytes())
        && folder.blank() >= 0
        && folded != folder.blank()
        && codeOf(folded) == codeOf((char) folder.blank());
  }

  public byte[] table() {
    return table;
  }

  /** Returns the codes of two blanks in a row, the second of which folds to nothing. */
  public int twoBlanks() {
    return (char) blanks;
  }

  byte codeOf(char folded) {
    return codeOfFolded.of(folded);
  }

  public long memoryBytes() {
    return 40 + (table == folder.lowBytes() ? 0 : Footprint.ofArray(table.length, 1));
  }
}
