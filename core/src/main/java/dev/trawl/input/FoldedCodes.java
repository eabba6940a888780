package dev.trawl.input;

import dev.trawl.spi.Footprint;
import dev.trawl.text.Folder;

/**
 * Takes a char of a text straight to the code that a filter reads for its fold. Case, accents,
 * styles and equated characters are all in one table, so they cost nothing. It fills as characters
 * are met, and threads that race write the same values.
 */
public final class FoldedCodes {
  /** In the table: this char needs a closer look. It is noise, or not one for one, or new. */
  public static final byte IRREGULAR = 0;

  final Folder folder;
  final byte[] table;

  /** The code of a blank, in each byte. */
  final long blanks;

  private final CharCodes codeOfFolded;

  /** Takes the code of each folded char. */
  public FoldedCodes(Folder folder, CharCodes codeOfFolded) {
    this.folder = folder;
    table =
        codeOfFolded == CharCodes.LOW_BYTES ? folder.lowBytes() : new byte[Character.MAX_VALUE + 1];
    this.codeOfFolded = codeOfFolded;
    blanks = folder.blank() < 0 ? 0 : (codeOf((char) folder.blank()) & 0xFF) * Bytes.EACH_BYTE;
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
    return 32 + (table == folder.lowBytes() ? 0 : Footprint.ofArray(table.length, 1));
  }
}
