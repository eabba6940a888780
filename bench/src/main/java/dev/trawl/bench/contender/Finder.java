package dev.trawl.bench.contender;

import java.text.Normalizer;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** A contender that has built its automaton. */
public interface Finder {
  /** Gives every match to the tally. */
  void find(String text, Tally tally);

  /** Prepares a text, outside the timing, and returns the search of it. */
  default Consumer<Tally> bind(String text, Call call) {
    String[] texts = call.cut().apply(text).toArray(String[]::new);
    boolean normalizes = call.normalizes();
    return tally -> {
      for (String one : texts) {
        find(normalizes ? normalize(one) : one, tally);
      }
    };
  }

  /** The same for a search of bytes, which are encoded outside the timing. */
  static Consumer<Tally> onBytes(String text, Call call, BiConsumer<byte[], Tally> search) {
    byte[][] texts =
        call.cut().apply(text).stream()
            .map(one -> one.getBytes(call.form().charset()))
            .toArray(byte[][]::new);
    return tally -> {
      for (byte[] one : texts) {
        search.accept(one, tally);
      }
    };
  }

  /** Returns its size if it knows that itself, or else 0. */
  default long reportedBytes() {
    return 0;
  }

  /** Describes the engine if this is Trawl, and any filter that has been doing the work. */
  default String engine() {
    return "";
  }

  /** Returns a text as people prepare it for a library that cannot fold. */
  static String normalize(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
  }

  /** Frees native memory. */
  default void release() {}
}
