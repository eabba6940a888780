package dev.trawl.search;

import dev.trawl.api.MatchHandler;
import dev.trawl.compile.Lexicon;
import dev.trawl.compile.OutputTable;
import dev.trawl.compile.Plan;
import dev.trawl.input.CharInput;
import dev.trawl.input.FoldedBlock;
import dev.trawl.input.Workspace;
import dev.trawl.input.WorkspacePool;
import dev.trawl.select.MatchBuffer;
import dev.trawl.select.Stage;
import dev.trawl.select.TermTest;
import dev.trawl.spi.Block;
import dev.trawl.spi.Trie;
import dev.trawl.text.CodePoints;
import dev.trawl.text.Utf8;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The occurrences in a message that have passed their tests. Each workspace keeps one of these, so
 * that neither finding nor reporting them allocates.
 */
final class MessageHits extends FirstLook implements CodePoints {
  /** More occurrences than this are left to a scan, which lets stages drop them as it goes. */
  private static final int MOST = 512;

  private final Workspace workspace;
  private final MatchBuffer found = new MatchBuffer();

  // The message, for as long as the tests read it.
  private @Nullable CharSequence text;
  private byte @Nullable [] utf8;
  private int from;
  private int to;

  private MessageHits(Workspace workspace) {
    this.workspace = workspace;
  }

  /** Returns a workspace's own, empty. */
  static MessageHits in(Workspace workspace) {
    MessageHits hits = workspace.kept(MessageHits.class, MessageHits::new);
    hits.found.keepFirst(0);
    return hits;
  }

  /**
   * Adds the occurrences at the workspace's hits, which are of a plan or of its literal terms.
   * Returns false if only a scan can.
   */
  boolean collect(Plan whole, Plan plan, CharSequence message) {
    text = TermTest.isNeeded(plan) ? message : null;
    try {
      return collect(whole, plan);
    } finally {
      text = null;
    }
  }

  /** The same for {@code [from, to)} of some bytes. */
  boolean collect(Plan whole, Plan plan, byte[] message, int from, int to) {
    utf8 = TermTest.isNeeded(plan) ? message : null;
    this.from = from;
    this.to = to;
    try {
      return !(utf8 != null && plan.patterns().isBinary()) && collect(whole, plan);
    } finally {
      utf8 = null;
    }
  }

  /** It is too long to be inlined, on purpose. */
  private boolean collect(Plan whole, Plan plan) {
    Block block = workspace.block;
    OutputTable outputs = plan.outputs();
    FoldedBlock folded = plan.options().folder() == null ? null : workspace.folded();
    if (plan.backwards() || outputs.keys().areCut() || (folded != null && !folded.isWhole())) {
      return false;
    }
    boolean tests = TermTest.isNeeded(plan);
    Lexicon lexicon = whole.lexicon();
    int visited = 0;
    for (int hit = 0, hits = block.hitCount(); hit < hits; hit++) {
      int position = block.hitEnd(hit);
      int end = folded == null ? workspace.inputOffset(position) : folded.endAt(position);
      for (int pattern = end < 0 ? Trie.NONE : block.hitWord(hit);
          pattern != Trie.NONE;
          pattern = outputs.link(pattern)) {
        int length = outputs.length(pattern);
        int start =
            folded == null
                ? workspace.offsetBefore(position, length)
                : folded.startAt(position - length);
        if (start == Workspace.UNKNOWN || ++visited > MOST) {
          return false;
        }
        if (start >= 0 && (!tests || TermTest.accepts(plan, this, pattern, start, end))) {
          if (plan == whole) {
            found.onMatch(lexicon.ownerOf(pattern), start, end);
          } else {
            found.insertInOrder(lexicon.ownerOfLiteral(pattern), start, end);
          }
        }
      }
    }
    return found.size() == 0 || whole.exceptions() == null;
  }

  boolean isEmpty() {
    return found.size() == 0;
  }

  @Override
  void run(Query query, MatchHandler handler) {
    // An occurrence that is alone has no rival to lose to.
    MatchHandler next = found.size() == 1 ? handler : query.choosing(handler);
    for (int i = 0; i < found.size(); i++) {
      boolean standsForItself = !query.condensed() || i == 0 || found.end(i) != found.end(i - 1);
      if (standsForItself && !next.onMatch(found.pattern(i), found.start(i), found.end(i))) {
        return;
      }
    }
    Stage.settle(next, Integer.MAX_VALUE, Integer.MAX_VALUE);
  }

  @Override
  public int codePointAt(int at) {
    return utf8 != null
        ? Utf8.codePointAt(utf8, from + at, to)
        : CharInput.codePointAt(Objects.requireNonNull(text), at);
  }

  @Override
  public int codePointBefore(int at) {
    return utf8 != null
        ? Utf8.codePointBefore(utf8, from, from + at)
        : CharInput.codePointBefore(Objects.requireNonNull(text), at);
  }

  @Override
  public int unitsOf(int c) {
    return utf8 != null ? Utf8.encodedLength(c) : Character.charCount(c);
  }

  @Override
  public void close() {
    WorkspacePool.release(workspace);
  }
}
