package dev.trawl.search;

import dev.trawl.api.MatchHandler;
import dev.trawl.compile.Filters;
import dev.trawl.compile.Plan;
import dev.trawl.compile.Tuning;
import dev.trawl.input.CharInput;
import dev.trawl.input.FoldedBlock;
import dev.trawl.input.Input;
import dev.trawl.input.Workspace;
import dev.trawl.input.WorkspacePool;
import dev.trawl.spi.Block;
import dev.trawl.text.Folder;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * The beginning of every search of a text in memory. A message is one block, so its hits are found
 * here, in a borrowed workspace. Most messages have none, and then the search is over. Otherwise
 * this holds those hits, or a longer text that is left to a {@link Scan}, until it is closed.
 */
public abstract class FirstLook implements AutoCloseable {
  /** A longer text is left to a scan, which can stop early. */
  private static final int LONGEST = Block.UNIT / 4;

  /** Up to this length, reading a string where it lies costs less than borrowing a workspace. */
  private static final int TINY = 24;

  FirstLook() {}

  /** Returns null if a text has no match. */
  public static @Nullable FirstLook at(Plan plan, CharSequence text) {
    if (text.length() <= TINY && text instanceof String string && rulesOut(plan, string)) {
      return null;
    }
    if (text.length() > LONGEST) {
      return new Unsearched(new CharInput(text));
    }
    Workspace workspace = acquire(plan, text.length());
    MessageHits hits = null;
    try {
      MessageHits found = null;
      for (Plan part = plan; part != null; part = part.literals()) {
        if (!isClean(part, text, workspace)) {
          found = found != null ? found : MessageHits.in(workspace);
          if (!found.collect(plan, part, text)) {
            plan.options().tuning().note(Tuning.FallBack.SCANNED);
            return new Unsearched(new CharInput(text));
          }
        }
      }
      hits = found == null || found.isEmpty() ? null : found;
      return hits;
    } finally {
      if (hits == null) {
        WorkspacePool.release(workspace);
      }
    }
  }

  /** The same for {@code [from, to)} of some bytes. Offsets count from {@code from}. */
  public static @Nullable FirstLook at(Plan plan, byte[] bytes, int from, int to) {
    if (to - from > LONGEST) {
      return unsearched(plan, ByteBuffer.wrap(bytes, from, to - from));
    }
    Workspace workspace = acquire(plan, to - from);
    MessageHits hits = null;
    try {
      MessageHits found = null;
      for (Plan part = plan; part != null; part = part.literals()) {
        System.arraycopy(bytes, from, workspace.block.codes, 0, to - from);
        if (!isClean(part, to - from, workspace)) {
          found = found != null ? found : MessageHits.in(workspace);
          if (!found.collect(plan, part, bytes, from, to)) {
            plan.options().tuning().note(Tuning.FallBack.SCANNED);
            return unsearched(plan, ByteBuffer.wrap(bytes, from, to - from));
          }
        }
      }
      hits = found == null || found.isEmpty() ? null : found;
      return hits;
    } finally {
      if (hits == null) {
        WorkspacePool.release(workspace);
      }
    }
  }

  /** The same for a buffer's remaining bytes. */
  public static @Nullable FirstLook at(Plan plan, ByteBuffer bytes) {
    if (!bytes.hasArray()) {
      return unsearched(plan, bytes);
    }
    int offset = bytes.arrayOffset();
    return at(plan, bytes.array(), offset + bytes.position(), offset + bytes.limit());
  }

  private static boolean rulesOut(Plan plan, String text) {
    Plan literals = plan.literals();
    return plan.filters().ruleOut(text) && (literals == null || literals.filters().ruleOut(text));
  }

  private static FirstLook unsearched(Plan plan, ByteBuffer bytes) {
    return new Unsearched(plan.bytes().view(bytes.slice()));
  }

  private static Workspace acquire(Plan plan, int length) {
    return plan.options().folder() == null
        ? WorkspacePool.acquire(length, length)
        : FoldedBlock.acquire(length);
  }

  private static boolean isClean(Plan plan, CharSequence text, Workspace workspace) {
    Folder folder = plan.options().folder();
    if (folder != null) {
      workspace.folded().read(text, 0, text.length());
      return workspace.folded().foldAll(plan.filters().foldedCodes(folder))
          && HitFinder.isClean(plan, workspace);
    }
    Filters.Chosen way = plan.filters().get(false, text.length());
    if (way.readsLowBytes() && text instanceof String string) {
      // The chars are copied only if there is a candidate to walk from.
      workspace.loadLowBytes(string);
      int count = HitFinder.sift(way, workspace);
      if (count != 0) {
        workspace.load(text, 0, text.length(), plan.alphabet());
      }
      return count == 0 || HitFinder.isClean(plan, workspace, way, count);
    }
    workspace.load(text, 0, text.length(), plan.alphabet());
    return HitFinder.isClean(plan, workspace);
  }

  /** The same for the bytes that were copied into the block. */
  private static boolean isClean(Plan plan, int length, Workspace workspace) {
    Folder folder = plan.options().folder();
    if (folder != null) {
      workspace.folded().decode(0, length);
      return workspace.folded().foldAll(plan.filters().foldedCodes(folder))
          && HitFinder.isClean(plan, workspace);
    }
    workspace.acceptBytes(0, length, !plan.patterns().isBinary() && !plan.alphabet().isAsciiOnly());
    return HitFinder.isClean(plan, workspace);
  }

  /** Gives the handler a query's matches. */
  abstract void run(Query query, MatchHandler handler);

  /** The same for a handler that stops at the first. */
  void runToFirst(Query query, MatchHandler handler) {
    run(query, handler);
  }

  /** Returns the plan whose matches are replaced. A message's hits are of the plan that looked. */
  Plan forReplacing(Plan plan) {
    return plan;
  }

  @Override
  public void close() {}

  private static final class Unsearched extends FirstLook {
    private final Input input;

    Unsearched(Input input) {
      this.input = input;
    }

    @Override
    void run(Query query, MatchHandler handler) {
      query.runFrom(input, 0, handler);
    }

    @Override
    void runToFirst(Query query, MatchHandler handler) {
      query.runToFirst(input, 0, handler);
    }

    @Override
    Plan forReplacing(Plan plan) {
      return plan.forReplacing();
    }
  }
}
