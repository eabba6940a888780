package dev.trawl.bench.contender;

import dev.trawl.Engine;
import java.text.Normalizer;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A contender that has built its automaton. */
public interface Finder {
  /** Gives every match to the tally. */
  void find(String text, Tally tally);

  /** Prepares a text, outside the timing, and returns the search of it. */
  default Consumer<Tally> bind(String text, Task.Call call) {
    String[] texts = call.cut(text).toArray(String[]::new);
    boolean normalizes = call.normalizes();
    return tally -> {
      for (String one : texts) {
        find(normalizes ? normalize(one) : one, tally);
      }
    };
  }

  /** Returns the memory that a heap histogram would not show, if that is where it is. */
  default OptionalLong reportedBytes() {
    return OptionalLong.empty();
  }

  /** Describes the engine if this is Trawl, and any filter that has been doing the work. */
  default String engine() {
    return "";
  }

  /** Returns the engine in use, if this is Trawl. */
  default @Nullable Engine layout() {
    return null;
  }

  /** Returns the number of states, if this is Trawl. */
  default int states() {
    return 0;
  }

  /** Returns a text as people prepare it for a library that cannot fold. */
  static String normalize(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
  }

  /** Frees native memory. */
  default void release() {}
}
