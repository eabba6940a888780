package dev.trawl.input;

import dev.trawl.spi.Block;
import dev.trawl.text.Clusters;
import dev.trawl.text.FoldedRun;
import dev.trawl.text.Folder;
import java.util.function.IntPredicate;

/**
 * Folds a stretch of text for a filter, and exactly only where a match may be.
 *
 * <p>Each char becomes a code by one look-up. The codes are then copied eight at a time, up to the
 * next that is irregular. Only those places, where the two texts fall out of step, are noted. The
 * folded chars themselves, and a match's offsets, are worked out from the notes when they are
 * wanted. Writing them all would take twice as long.
 */
public final class FoldedBlock {
  /** A cluster folds to at most three chars for each of its own, and this many more. */
  private static final int MOST_GROWTH = 64;

  /** On a noted place: its folded char has been written already. */
  private static final char SPELT = 0x8000;

  private final Workspace workspace;
  private final int capacity;
  private final char[] raw;
  private final byte[] rawCodes;

  // From each noted position on, folded chars come one for one from those at a place in raw.
  private final char[] notedPositions;
  private final char[] notedPlaces;
  private int notes;
  private int lastRead;

  /** For each char of {@link #raw} that was decoded, where its bytes begin. */
  private int[] offsets = {};

  private boolean throughInvisibles;
  private boolean decoded;
  private int origin;
  private int rawLength;
  private int length;

  // The folded chars between these have been written.
  private int speltFrom;
  private int speltTo;

  FoldedBlock(Workspace workspace) {
    this.workspace = workspace;
    capacity = workspace.block.capacity();
    raw = new char[capacity + Long.BYTES];
    rawCodes = new byte[capacity + 2 * Long.BYTES];
    notedPositions = new char[capacity];
    notedPlaces = new char[capacity];
  }

  /** Returns the size of block in which the first cluster of some units will fit. */
  public static int capacityFor(int units) {
    return (int) Math.min(Block.UNIT, 3L * units + MOST_GROWTH);
  }

  /** Takes {@code [from, to)} of a text. */
  void read(CharSequence text, int from, int to) {
    CharInput.copy(text, from, to, raw, 0);
    origin = from;
    rawLength = to - from;
    decoded = false;
  }

  /** Takes the UTF-8 that was copied into the workspace's block from {@code from}. */
  void decode(int from, int count) {
    if (offsets.length == 0) {
      offsets = new int[raw.length + 1];
    }
    origin = from;
    rawLength = Utf8Decoder.decode(workspace.block.codes, count, raw, offsets);
    decoded = true;
  }

  /**
   * Folds as many clusters as fit, and returns the input offset after them. Unless they are the
   * text's first, marks at the start are the rest of a cluster that is too long.
   */
  public int fold(FoldedCodes codes, FoldedRun run, boolean first) {
    throughInvisibles = codes.folder.clusters() == Clusters.THROUGH_INVISIBLES;
    Narrower.translate(raw, codes.table, rawCodes, 0, rawLength);
    rawCodes[rawLength] = FoldedCodes.IRREGULAR;
    length = 0;
    notes = 0;
    lastRead = 0;
    speltFrom = 0;
    speltTo = 0;
    int at = 0;
    for (int before = -1; at > before && at < rawLength; ) {
      before = at;
      int stop = copyRegular(codes, run, at);
      at = dropNoise(codes, run, stop);
      at = at == stop && at < rawLength ? foldOne(codes, run, at, first) : at;
    }
    workspace.accept(Workspace.FOLDED, 0, length);
    return inputOffset(at);
  }

  /** Copies codes for as long as they are one for one, and returns where it stopped. */
  private int copyRegular(FoldedCodes codes, FoldedRun run, int from) {
    byte[] out = workspace.block.codes;
    int to = Math.min(rawLength, from + capacity - length);
    long beforeFromBlank = run.isAfterBlank() ? 0 : 1;
    int end = from;
    for (long stops = 0; stops == 0 && end < to; ) {
      long eight = Bytes.longAt(rawCodes, end);
      long fromBlanks = eight ^ codes.blanks;
      Bytes.setLong(out, length + end - from, eight);
      stops =
          Bytes.markZero(eight & ~Bytes.EACH_BYTE)
              | Bytes.markZero(fromBlanks | (fromBlanks << 8) | beforeFromBlank);
      beforeFromBlank = fromBlanks >>> 56;
      end += stops == 0 ? Long.BYTES : Long.numberOfTrailingZeros(stops) >>> 3;
    }
    end = Math.min(end, to);
    end -= end > from && isMarked(codes.folder, end - 1) ? 1 : 0;
    if (end > from) {
      note(from);
      length += end - from;
      run.restart(rawCodes[end - 1] == (byte) codes.blanks);
    }
    return end;
  }

  /** Folds one cluster exactly, and returns its end, or its start if it does not fit. */
  private int foldOne(FoldedCodes codes, FoldedRun run, int at, boolean first) {
    Folder folder = codes.folder;
    char simple = folder.simpleFolds()[raw[at]];
    boolean blank = simple == folder.blank();
    if (simple != Folder.NOT_SIMPLE && codes.table[raw[at]] == FoldedCodes.IRREGULAR) {
      codes.learn(raw[at], simple);
    }
    if (simple <= Folder.VANISHES
        || (blank && run.isAfterBlank())
        || isMarked(folder, at)
        || length == capacity) {
      return foldCluster(codes, run, at, first);
    }

    run.restart(blank);
    append(at, codes.codeOf(simple));
    return at + 1;
  }

  private int foldCluster(FoldedCodes codes, FoldedRun run, int at, boolean first) {
    Folder folder = codes.folder;
    Folder.Cluster cluster = isMarked(folder, at) ? null : folder.expansionOf(raw[at]);
    int end = cluster != null ? at + 1 : clusters().end(raw, at, rawLength);
    if (cluster == null) {
      cluster = at == 0 && !first && continuesAt(0) ? Folder.BREAK : folder.fold(raw, at, end);
    }
    if (length + cluster.folded().length() >= capacity) {
      return at;
    }
    String folded = run.add(cluster, Character.codePointCount(raw, at, end - at));
    for (int i = 0; i < folded.length(); i++) {
      workspace.chars()[length] = folded.charAt(i);
      append(at | SPELT, codes.codeOf(folded.charAt(i)));
    }
    return end;
  }

  /** Passes the runs of noise and of further blanks, short of a char that would break a match. */
  private int dropNoise(FoldedCodes codes, FoldedRun run, int at) {
    while (rawCodes[at] == FoldedCodes.NOISE
        || (rawCodes[at] == (byte) codes.blanks && codes.blanks != 0 && run.isAfterBlank())) {
      int end = Math.min(Bytes.endOfRun(rawCodes, at), at + run.room());
      end -= end > at && isMarked(codes.folder, end - 1) ? 1 : 0;
      if (end <= at) {
        break;
      }
      run.drop(rawCodes[at] != FoldedCodes.NOISE, end - at);
      at = end;
    }
    return at;
  }

  private boolean isMarked(Folder folder, int at) {
    return rawCodes[at + 1] == FoldedCodes.IRREGULAR
        && at + 1 < rawLength
        && folder.simpleFolds()[raw[at + 1]] == Folder.NOT_SIMPLE
        && folder.expansionOf(raw[at + 1]) == null
        && continuesAt(at + 1);
  }

  private boolean continuesAt(int at) {
    return clusters().continuesAt(raw, at, rawLength);
  }

  private Clusters clusters() {
    return throughInvisibles ? Clusters.THROUGH_INVISIBLES : Clusters.PLAIN;
  }

  private void append(int place, byte code) {
    note(place);
    workspace.block.codes[length++] = code;
  }

  private void note(int place) {
    notedPositions[notes] = (char) length;
    notedPlaces[notes++] = (char) place;
  }

  /** Writes the folded chars at {@code [from, to)} into the workspace. */
  public void spell(Folder folder, int from, int to) {
    if (from < speltFrom || from > speltTo) {
      speltFrom = from;
      speltTo = from;
    }
    char[] out = workspace.chars();
    int at = speltTo;
    for (int note = at < to ? noteOf(at) : 0; at < to; note++) {
      int end = note + 1 < notes ? Math.min(to, notedPositions[note + 1]) : to;
      if (notedPlaces[note] < SPELT) {
        int shift = notedPlaces[note] - notedPositions[note];
        for (; at < end; at++) {
          out[at] = folder.foldLetter(raw[at + shift]);
        }
      }
      at = end;
    }
    speltTo = at;
  }

  /** Returns how many places there are at which the two texts may fall out of step. */
  public int noteCount() {
    return notes;
  }

  public int notedPosition(int note) {
    return notedPositions[note];
  }

  /** Returns whether a position is inside a cluster, or between neighbours that pass a test. */
  public boolean isWithin(int position, IntPredicate test) {
    int before = placeOf(position - 1);
    int after = placeOf(position);
    return before == after
        || (before + 1 == after && test.test(raw[before]) && test.test(raw[after]));
  }

  /** Returns where in {@link #raw} the cluster of a folded char starts. */
  private int placeOf(int position) {
    return placeOf(position, noteOf(position));
  }

  private int placeOf(int position, int note) {
    return (notedPlaces[note] & ~SPELT) + position - notedPositions[note];
  }

  private int noteOf(int position) {
    int note = lastRead;
    if (position < notedPositions[note]
        || (note + 1 < notes && position >= notedPositions[note + 1])) {
      note = 0;
      // Halves the range without a branch, which would be mispredicted every other time.
      for (int count = notes; count > 1; count -= count >> 1) {
        note += (count >> 1) & ~((position - notedPositions[note + (count >> 1)]) >> 31);
      }
      lastRead = note;
    }
    return note;
  }

  /** Returns the input offset of the cluster that begins at a folded char, or -1 inside one. */
  public int startAt(int position) {
    int note = noteOf(position);
    return notedPlaces[note] < SPELT || isEdge(position)
        ? inputOffset(placeOf(position, note))
        : -1;
  }

  /** Returns the input offset of the cluster that a folded char is part of. */
  public int clusterStart(int position) {
    return inputOffset(placeOf(position));
  }

  /** Returns the input offset at which the cluster before a position ends, or -1 inside one. */
  public int endAt(int position) {
    int note = noteOf(position - 1);
    int place = placeOf(position - 1, note);
    if (notedPlaces[note] < SPELT) {
      return inputOffset(place + 1);
    }
    return isEdge(position) ? inputOffset(clusters().end(raw, place, rawLength)) : -1;
  }

  private boolean isEdge(int position) {
    return position == 0 || position == length || placeOf(position) != placeOf(position - 1);
  }

  private int inputOffset(int at) {
    return origin + (decoded ? offsets[at] : at);
  }
}
