package dev.trawl.search;

import dev.trawl.input.BinaryInput;
import dev.trawl.input.ByteInput;
import dev.trawl.input.UnitArrays;
import dev.trawl.input.Utf8Input;
import dev.trawl.input.Workspace;
import dev.trawl.select.MatchBuffer;
import java.util.concurrent.atomic.AtomicIntegerFieldUpdater;

/** What the {@link Pool} lends: a workspace, and all else that reading one block takes. */
public final class Slot implements AutoCloseable {
  private static final AtomicIntegerFieldUpdater<Slot> BORROWED =
      AtomicIntegerFieldUpdater.newUpdater(Slot.class, "borrowed");

  public final Workspace workspace;
  final int capacity;
  final BlockReader plain = new BlockReader();
  final FoldedReader folded = new FoldedReader();

  /** Room for the choice of a leftmost kind. */
  final MatchBuffer chosen = new MatchBuffer();

  private final Utf8Input utf8 = new Utf8Input();
  private final BinaryInput binary = new BinaryInput();
  private volatile int borrowed = 1;

  Slot(int capacity) {
    this.capacity = capacity;
    workspace = new Workspace(capacity);
  }

  ByteInput viewOf(UnitArrays.OfBytes units) {
    return units.binary() ? binary : utf8.matching(units.asciiOnly());
  }

  /** Returns false if it is borrowed already. */
  boolean claim() {
    return borrowed == 0 && BORROWED.compareAndSet(this, 0, 1);
  }

  @Override
  public void close() {
    BORROWED.lazySet(this, 0);
  }
}
