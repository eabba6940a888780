package dev.trawl.cli.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.trawl.Internals;
import dev.trawl.cli.console.Warnings;
import dev.trawl.cli.lists.Entry;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The replacement for each match. Of patterns that are equal, one spelt as the match gives it. */
public final class Replacements {
  /** The first of some equal patterns, and the spelling of any of them. */
  private record Spelling(int first, ByteBuffer bytes) {}

  public final List<byte[]> all = new ArrayList<>();
  private final Map<Spelling, Integer> equals = new HashMap<>();

  /** Refuses two replacements for one spelling. */
  public Replacements(Loaded loaded, Warnings warnings) {
    int[] firsts = Internals.firstOfEqual(loaded.searcher());
    for (int index = 0; index < firsts.length; index++) {
      Entry entry = loaded.entries().get(index);
      String written = Objects.requireNonNull(entry.replacement());
      all.add(
          loaded.searcher().isBinary()
              ? Loader.hex(written, entry, warnings)
              : written.getBytes(UTF_8));
      int first = firsts[index];
      if (first != index) {
        equals.put(new Spelling(first, ByteBuffer.wrap(loaded.searcher().pattern(first))), first);
        Integer same =
            equals.putIfAbsent(
                new Spelling(first, ByteBuffer.wrap(loaded.searcher().pattern(index))), index);
        if (same != null && !Arrays.equals(all.get(same), all.get(index))) {
          throw entry.failure(
              "the pattern has another replacement at " + loaded.placeOf(same) + "; remove one");
        }
      }
    }
  }

  public byte[] of(int pattern, byte[] matched) {
    return all.get(
        equals.isEmpty()
            ? pattern
            : equals.getOrDefault(new Spelling(pattern, ByteBuffer.wrap(matched)), pattern));
  }
}
