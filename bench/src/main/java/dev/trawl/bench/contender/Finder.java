package dev.trawl.bench.contender;

import java.util.OptionalLong;
import java.util.function.Consumer;

/** A contender that has built its automaton. */
public interface Finder {
  /** Gives every match to the tally. */
  void find(String text, Tally tally);

  /** Prepares a text, outside the timing, and returns the search of it. */
  default Consumer<Tally> bind(String text, Task.Call call) {
    if (call != Task.Call.LINES) {
      return tally -> find(text, tally);
    }
    String[] lines = text.lines().toArray(String[]::new);
    return tally -> {
      for (String line : lines) {
        find(line, tally);
      }
    };
  }

  /** Returns the memory that a heap histogram would not show, if that is where it is. */
  default OptionalLong reportedBytes() {
    return OptionalLong.empty();
  }

  /** Returns the engine, if this is Trawl. */
  default String engine() {
    return "";
  }

  /** Frees native memory. */
  default void release() {}
}
