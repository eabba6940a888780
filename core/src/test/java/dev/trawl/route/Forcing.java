package dev.trawl.route;

import dev.trawl.input.FoldedCodes;
import dev.trawl.input.Workspace;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Takes small inputs down the paths of large ones. A null leaves that choice to the library.
 *
 * @param route makes the one fast route to use, which gets the budget of a very slow engine
 * @param witness hears how each block was searched
 */
public record Forcing(
    Boolean backwards,
    boolean cutsAll,
    Integer patience,
    Function<RouteTable, FastRoute> route,
    Consumer<Event> witness)
    implements RouteHooks {
  public enum Event {
    /** A fast route has finished the block. */
    FILTERED,
    /** The engine has searched it. */
    UNFILTERED,
    /** A fast route has declined it, with too many alarms to list. */
    OVERWHELMED,
    /** A fast route has declined it, with its budget spent. */
    TOO_COSTLY
  }

  /** Overrules nothing, so the witness sees the real schedule. */
  public static Forcing watching(Consumer<Event> witness) {
    return new Forcing(null, false, null, null, witness);
  }

  @Override
  public boolean readsBackwards(boolean usual) {
    return backwards == null ? usual : backwards;
  }

  @Override
  public long patience(long usual) {
    return patience == null ? usual : patience;
  }

  /** What a test sees must not depend on the tests that ran before it. */
  @Override
  public int coldChars(int usual) {
    return 0;
  }

  @Override
  public FastRoute choose(RouteTable table, boolean forLongBlocks) {
    FastRoute fast = route == null ? table.choose(forLongBlocks) : route.apply(table);
    return fast == null || witness == null ? fast : new Watched(fast, fast, route != null, witness);
  }

  @Override
  public Route watch(Route engine) {
    return witness == null ? engine : new Watched(engine, null, false, witness);
  }

  private record Watched(Route route, FastRoute fast, boolean isForced, Consumer<Event> witness)
      implements FastRoute {
    @Override
    public int scan(Workspace workspace, int state, boolean last) {
      workspace.budget += isForced ? 1_500L * workspace.length() : 0;
      int after = route.scan(workspace, state, last);
      Event declined = workspace.budget < 0 ? Event.TOO_COSTLY : Event.OVERWHELMED;
      witness.accept(
          fast == null ? Event.UNFILTERED : after == DECLINED ? declined : Event.FILTERED);
      return after;
    }

    @Override
    public FoldedCodes foldedCodes() {
      return route.foldedCodes();
    }

    @Override
    public boolean canRead(Workspace utf8) {
      return fast.canRead(utf8);
    }

    @Override
    public boolean rulesOut(String text) {
      return fast.rulesOut(text);
    }

    @Override
    public String describe() {
      return fast.describe();
    }

    @Override
    public long memoryBytes() {
      return fast.memoryBytes();
    }
  }
}
