package dev.trawl.route;

import dev.trawl.input.Candidates;
import dev.trawl.input.FoldedBlock;
import dev.trawl.input.FoldedCodes;
import dev.trawl.input.Workspace;
import dev.trawl.prefilter.Filter;
import dev.trawl.prefilter.Work;
import dev.trawl.spi.Trie;
import dev.trawl.terms.Stubs;
import dev.trawl.text.Folder;
import dev.trawl.words.BlockWords;
import dev.trawl.words.WordCodes;
import dev.trawl.words.WordTable;
import org.jspecify.annotations.Nullable;

/**
 * Finds whole words from a large list, with work for each word of a text and not for each letter.
 *
 * <p>It looks up every word of a block in a {@link WordTable}, then every two words of which the
 * first may begin a pattern, and so on. It takes 64 words at a time, with a bit for each. It makes
 * the hits itself. What the table cannot settle is left to the automaton, as candidates: the
 * patterns that the table left out, those that run into the next block, and the places where
 * folding has hidden a gap between words. A block with a terminal's control sequence is declined.
 */
public final class WordRoute implements FastRoute {
  private final WordTable table;
  private final @Nullable Filter forRest;
  private final Walk walk;
  private final @Nullable FoldedCodes foldedCodes;
  private final Stubs stubs;

  /** Takes a filter for the patterns that the table left out, if there are any. */
  public WordRoute(
      WordTable table, @Nullable Filter forRest, Walk walk, @Nullable Folder folder, Stubs stubs) {
    this.table = table;
    this.forRest = forRest;
    this.walk = walk;
    this.stubs = stubs;
    foldedCodes = folder == null ? null : table.codes.afterFolding(folder);
  }

  @Override
  public int scan(Workspace workspace, int state, boolean last) {
    BlockWords words = workspace.block.scratch(BlockWords.class, BlockWords::new);
    byte[] codes =
        foldedCodes == null ? words.translate(workspace, table.codes) : workspace.block.codes;
    if (workspace.beginsInEscape || table.codes.hasEscape(codes, workspace.length())) {
      return DECLINED;
    }
    lookUpWords(workspace, codes, words);
    if (workspace.budget < 0) {
      return DECLINED;
    }
    int count = forRest == null ? 0 : forRest.findStarts(workspace);
    if (foldedCodes != null && count != Filter.OVERWHELMED) {
      count = addHiddenGaps(workspace, count);
    }
    if (count == Filter.OVERWHELMED || count > workspace.length()) {
      return DECLINED;
    }

    int length = workspace.length();
    int unsettled =
        Math.min(
            words.unfinished - table.longestLead(),
            forRest == null ? length : length - forRest.span() + 1);
    int after = walk.from(workspace, count, last ? length : unsettled, state);
    words.hits.mergeInto(workspace.block, length, stubs);
    return after;
  }

  private void lookUpWords(Workspace workspace, byte[] codes, BlockWords words) {
    int length = workspace.length();
    int count = words.split(codes, length);
    boolean endsInWord = count > 0 && words.end(count - 1) == length;
    words.unfinished = endsInWord ? words.start(count - 1) : length;
    words.hits.clear(length);
    for (int base = 0; base < count; base += Long.SIZE) {
      long alive = siftWords(codes, words, base, Math.min(Long.SIZE, count - base));
      for (int more = 0; alive != 0 && workspace.budget >= 0; more++) {
        words.prefetchSink += findHomes(codes, words, base, alive, more);
        workspace.budget -= (long) Work.LOOK_UP * Long.bitCount(alive);
        long goOn = lookUpPhrases(workspace, codes, words, base, alive, more);
        alive = siftPhrases(codes, words, base, goOn, more + 1);
      }
    }
  }

  /**
   * Returns a bit for each of some words that may be in the table. It has no branch on them. With a
   * list in place of bits, each store would wait for a load.
   */
  private long siftWords(byte[] codes, BlockWords words, int base, int count) {
    long passed = 0;
    for (int i = 0; i < count; i++) {
      passed |=
          table.mayHave(WordTable.roughHash(codes, words.start(base + i), words.end(base + i)))
              << i;
    }
    return passed;
  }

  /** The same for the runs that have some more words after their first. */
  private long siftPhrases(byte[] codes, BlockWords words, int base, long alive, int more) {
    long passed = 0;
    for (; alive != 0; alive &= alive - 1) {
      int i = Long.numberOfTrailingZeros(alive);
      int last = base + i + more;
      if (last >= words.count - 1) {
        words.unfinished = Math.min(words.unfinished, words.start(base + i));
      }
      if (last < words.count) {
        passed |= table.mayHave(WordTable.hash(codes, words.start(base + i), words.end(last))) << i;
      }
    }
    return passed;
  }

  /** Loads the home slot of each run. No load waits for another, so their misses overlap. */
  private int findHomes(byte[] codes, BlockWords words, int base, long alive, int more) {
    int sum = 0;
    for (; alive != 0; alive &= alive - 1) {
      int i = Long.numberOfTrailingZeros(alive);
      words.homes[i] = table.home(codes, words.start(base + i), words.end(base + i + more));
      sum += table.prefetch(words.homes[i]);
    }
    return sum;
  }

  /** Adds the hits of some runs, and returns those that a longer phrase begins with. */
  private long lookUpPhrases(
      Workspace workspace, byte[] codes, BlockWords words, int base, long alive, int more) {
    long goOn = 0;
    for (; alive != 0; alive &= alive - 1) {
      int i = Long.numberOfTrailingZeros(alive);
      int start = words.start(base + i);
      int end = words.end(base + i + more);
      int slot = table.find(words.homes[i], codes, start, end);
      long entry = table.entryAt(slot);
      if ((entry & (WordTable.PROVEN | WordTable.MORE)) == WordTable.PROVEN && !stubs.areCut()) {
        words.hits.add(end, WordTable.patternOf(entry), end - start);
      } else if (WordTable.patternOf(entry) != Trie.NONE) {
        compareAll(workspace, codes, words, slot, start, end);
      }
      goOn |= (entry & WordTable.GOES_ON) << i;
    }
    return goOn;
  }

  /** Compares with the text each pattern that has a phrase, from the phrase's first slot on. */
  private void compareAll(
      Workspace workspace,
      byte[] codes,
      BlockWords words,
      int slot,
      int phraseStart,
      int phraseEnd) {
    while (workspace.budget >= 0) {
      long entry = table.entryAt(slot);
      int pattern = WordTable.patternOf(entry);
      int start = phraseStart - WordTable.leadOf(entry);
      int length = table.patterns.length(pattern);
      workspace.budget -= (long) Work.COMPARISON * length;
      if (start + length > workspace.length()) {
        words.unfinished = Math.min(words.unfinished, phraseStart);
      } else if (start >= 0 && isAt(workspace, pattern, start, length)) {
        int stubLength = stubs.length(pattern);
        words.hits.add(start + stubLength, pattern, stubLength);
      }
      if ((entry & WordTable.MORE) == 0) {
        return;
      }
      slot = table.find(slot + 1, codes, phraseStart, phraseEnd);
    }
  }

  private boolean isAt(Workspace workspace, int pattern, int start, int length) {
    if (foldedCodes != null) {
      workspace.folded().spell(foldedCodes.folder, start, start + length);
    }
    int from = table.patterns.start(pattern);
    int differs = 0;
    for (int i = 0; i < length; i++) {
      differs |=
          table.symbolAt(from + i) ^ table.codes.alphabet.symbolOf(workspace.charAt(start + i));
    }
    return differs == 0;
  }

  /** An occurrence may start or end at such a gap, so every start near enough is a candidate. */
  private int addHiddenGaps(Workspace workspace, int count) {
    FoldedBlock folded = workspace.folded();
    byte[] codes = workspace.block.codes;
    int[] starts = workspace.candidates.entries;
    int all = count;
    int next = 0;
    for (int note = 1; note < folded.noteCount(); note++) {
      int gap = folded.notedPosition(note);
      if (WordCodes.isInWord(codes[gap - 1])
          && WordCodes.isInWord(codes[gap])
          && !folded.isWithin(gap, table.codes.joins)) {
        for (next = Math.max(next, gap - table.longest()); next <= gap; next++) {
          if (all > workspace.length()) {
            return Filter.OVERWHELMED;
          }
          starts[all++] = Candidates.of(next, table.longest());
        }
      }
    }
    if (count > 0 && all > count) {
      workspace.candidates.merge(count, all);
    }
    return all;
  }

  @Override
  public @Nullable FoldedCodes foldedCodes() {
    return foldedCodes;
  }

  @Override
  public boolean canRead(Workspace utf8) {
    return false;
  }

  @Override
  public boolean rulesOut(String text) {
    return false;
  }

  @Override
  public String describe() {
    return "scalar (word table" + (forRest == null ? "" : ", and " + forRest.describe()) + ")";
  }

  @Override
  public long memoryBytes() {
    return 80
        + table.memoryBytes()
        + (forRest == null ? 0 : forRest.memoryBytes())
        + (foldedCodes == null ? 0 : foldedCodes.memoryBytes());
  }
}
