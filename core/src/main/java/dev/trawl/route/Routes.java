package dev.trawl.route;

import dev.trawl.input.Workspace;
import dev.trawl.prefilter.Work;
import dev.trawl.terms.Options;
import dev.trawl.terms.Sought;
import dev.trawl.terms.Stubs;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The routes of one plan, and when they are built. A fast route costs as much to build as it saves
 * on many kilobytes, so the engine first searches that much alone. Then one thread builds it, and
 * the others go on with the engine meanwhile.
 */
public final class Routes {
  /** A block under this length is a message. */
  private static final int LONG_BLOCK = 256;

  // The text that repays a build, in units: so many, and so many more for each pattern.
  private static final int LEAST_PATIENCE = 32_000;
  private static final int PATIENCE_PER_PATTERN = 32;

  /** For this many patterns, a build takes too long to leave to a search. */
  private static final int BUILT_AT_ONCE = 20_000;

  /** Until a JVM has searched this many chars of messages, more code is not worth compiling. */
  private static final int COLD_CHARS = 20_000_000;

  /** All searchers share the compiled code, and so this count. A race may lose some. */
  private static int charsOfMessages;

  private final int coldChars;
  private final Sought sought;
  private final Options options;
  private final Stubs stubs;
  private final RouteHooks hooks;
  private final EngineRoute engineRoute;
  private final Route engine;
  private final ReentrantLock building = new ReentrantLock();
  private final Governors ofChars;
  private final Governors ofUtf8;

  /** The governor of messages, which is then all that a call has to ask. */
  private @Nullable Governor onceWarm;

  public Routes(Sought sought, Options options, Stubs stubs, EngineRoute engine) {
    this.sought = sought;
    this.options = options;
    this.stubs = stubs;
    hooks = options.hooks() instanceof RouteHooks given ? given : RouteHooks.NONE;
    // The word table pays at once, and a filter of ideographs is hardly more code than the engine.
    boolean paysAtOnce =
        engine.alphabet().isWide()
            || RouteTable.goesByWords(sought, engine.alphabet(), options, false);
    coldChars = paysAtOnce ? 0 : hooks.coldChars(COLD_CHARS);
    this.engine = hooks.watch(engine);
    engineRoute = engine;
    ofChars = new Governors(false);
    ofUtf8 = new Governors(true);
    if (sought.patterns().count() >= BUILT_AT_ONCE) {
      ofChars.build();
    }
  }

  /** Returns the route for a block that has been loaded. UTF-8 that has none is decoded first. */
  public Route forBlock(Workspace workspace) {
    if (workspace.isUtf8()) {
      Governor own = ofUtf8.forBlock(workspace.length());
      if (own != null && own.fast.canRead(workspace)) {
        return own;
      }
      workspace.decodeIfNeeded(engineRoute.alphabet());
    }
    return forChars(workspace.length());
  }

  /** Returns the route for a block of some length that is not UTF-8, or is about to be folded. */
  public Route forChars(int length) {
    Governor governor = ofChars.forBlock(length);
    return governor != null ? governor : engine;
  }

  /** Returns whether the engine's own loop is the quickest way through a short string. */
  public boolean leavesToEngine(int length) {
    Governor governor = onceWarm;
    return governor != null ? governor.passesOver() && length < LONG_BLOCK : isUngoverned(length);
  }

  private boolean isUngoverned(int length) {
    if (charsOfMessages < coldChars) {
      charsOfMessages += length;
      return true;
    } else if (length >= LONG_BLOCK) {
      return false;
    } else if (ofChars.forBlock(length) == null) {
      return true;
    }
    onceWarm = ofChars.forMessages;
    return false;
  }

  /** Returns true only if no pattern is in a string of a few chars. */
  public boolean ruleOut(String text) {
    Governor governor = ofChars.forMessages;
    return governor != null && !governor.isResting() && governor.fast.rulesOut(text);
  }

  /** Builds now what a search of chars, or of bytes, would build later. */
  public void build(boolean bytes) {
    ofChars.build();
    if (bytes
        && !options.folds()
        && !sought.patterns().isBinary()
        && !engineRoute.alphabet().isAsciiOnly()) {
      ofUtf8.build();
    }
  }

  /** Returns the governor of some blocks, if they have one yet. */
  public @Nullable Governor governor(boolean bytes, boolean isLong) {
    Governor own = bytes ? ofUtf8.of(isLong) : null;
    return own != null ? own : ofChars.of(isLong);
  }

  /** Counts what has been built. */
  public long memoryBytes() {
    return 240
        + Stream.of(ofChars, ofUtf8)
            .flatMap(
                each ->
                    Stream.of(true, false).flatMap(isLong -> Stream.ofNullable(each.of(isLong))))
            .map(governor -> governor.fast)
            .distinct()
            .mapToLong(route -> 80 + route.memoryBytes())
            .sum();
  }

  /** Those for UTF-8, or for all other blocks. Each is null while the engine searches alone. */
  private final class Governors {
    private final boolean utf8;
    private volatile boolean built = !options.prefilter() || sought.patterns().count() == 0;

    // A thread that sees one early still sees it whole: its fields are final or begin at 0.
    private @Nullable Governor forMessages;
    private @Nullable Governor forLongBlocks;

    /** The units searched before the build. A race may lose some. */
    private long searched;

    Governors(boolean utf8) {
      this.utf8 = utf8;
    }

    @Nullable Governor forBlock(int length) {
      Governor known = of(length >= LONG_BLOCK);
      return known != null || built ? known : waitOrBuild(length);
    }

    @Nullable Governor of(boolean isLong) {
      return isLong ? forLongBlocks : forMessages;
    }

    private @Nullable Governor waitOrBuild(int length) {
      searched += length;
      long patience = LEAST_PATIENCE + (long) PATIENCE_PER_PATTERN * sought.patterns().count();
      if (searched >= hooks.patience(patience) && building.tryLock()) {
        try {
          build();
        } catch (OutOfMemoryError e) {
          built = true; // The engine needs no more memory, and finds the same.
        } finally {
          building.unlock();
        }
      }
      return of(length >= LONG_BLOCK);
    }

    void build() {
      building.lock();
      try {
        if (!built) {
          RouteTable table = new RouteTable(sought, options, stubs, engineRoute, utf8);
          forMessages = govern(table, false);
          forLongBlocks = govern(table, true);
          built = true;
        }
      } finally {
        building.unlock();
      }
    }

    private @Nullable Governor govern(RouteTable table, boolean isLong) {
      FastRoute fast = hooks.choose(table, isLong);
      int work = Work.ofEngine(engineRoute.automaton(), isLong);
      boolean narrowed = engineRoute.alphabet().hasAsciiLetters() && !options.folds();
      return fast == null
          ? null
          : new Governor(fast, engine, work, work + Work.ofReadingAChar(narrowed));
    }
  }
}
