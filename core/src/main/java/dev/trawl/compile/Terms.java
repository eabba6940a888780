package dev.trawl.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.trawl.input.Patterns;
import java.util.List;

/**
 * Patterns as they were given.
 *
 * @param flags those of {@link Phrase} for each pattern, or empty if all are plain
 */
@SuppressWarnings("ArrayRecordComponent")
public record Terms(Patterns patterns, byte[] flags) {
  public static Terms plain(Patterns patterns) {
    return new Terms(patterns, new byte[0]);
  }

  public static Terms of(List<Phrase> phrases) {
    return withFlagsOf(phrases, Patterns.ofText(phrases.stream().map(Phrase::text).toList()));
  }

  /** Exceptions to binary patterns are sought as UTF-8. */
  static Terms ofExceptions(List<Phrase> phrases, boolean binary) {
    String noun = "Exception";
    Patterns text = Patterns.ofText(phrases.stream().map(Phrase::text).toList(), noun);
    return withFlagsOf(
        phrases,
        binary
            ? Patterns.ofBytes(
                phrases.stream().map(each -> each.text().getBytes(UTF_8)).toList(), noun)
            : text);
  }

  private static Terms withFlagsOf(List<Phrase> phrases, Patterns patterns) {
    byte[] flags =
        new byte[phrases.stream().allMatch(each -> each.flags() == 0) ? 0 : phrases.size()];
    for (int index = 0; index < flags.length; index++) {
      flags[index] = (byte) phrases.get(index).flags();
    }
    return new Terms(patterns, flags);
  }

  public int count() {
    return patterns.count();
  }

  public int flagsOf(int index) {
    return flags.length == 0 ? 0 : flags[index];
  }

  public Phrase get(int index) {
    return new Phrase(patterns.get(index), flagsOf(index));
  }

  public boolean areAllPlain() {
    return flags.length == 0;
  }
}
