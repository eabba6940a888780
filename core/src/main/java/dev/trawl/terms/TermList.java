package dev.trawl.terms;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.trawl.patterns.Patterns;
import dev.trawl.spi.Footprint;
import java.util.List;

/**
 * The terms of a searcher, as the user gave them. A plain pattern is a term with no options.
 *
 * @param flags those of {@link RawTerm} for each term, or empty if all are plain
 */
@SuppressWarnings("ArrayRecordComponent")
public record TermList(Patterns texts, byte[] flags) {
  public static TermList plain(Patterns texts) {
    return new TermList(texts, new byte[0]);
  }

  public static TermList of(List<RawTerm> terms) {
    return withFlagsOf(terms, Patterns.ofText(terms.stream().map(RawTerm::text).toList()));
  }

  /** Takes terms whose texts have one char for each byte. */
  public static TermList ofBytes(List<RawTerm> terms) {
    List<byte[]> bytes = terms.stream().map(each -> each.text().getBytes(ISO_8859_1)).toList();
    return withFlagsOf(terms, Patterns.ofBytes(bytes, Patterns.PATTERN));
  }

  /** Exceptions to binary patterns are sought as UTF-8. */
  public static TermList ofExceptions(List<RawTerm> terms, boolean binary) {
    String noun = "Exception";
    Patterns text = Patterns.ofText(terms.stream().map(RawTerm::text).toList(), noun);
    return withFlagsOf(
        terms,
        binary
            ? Patterns.ofBytes(
                terms.stream().map(each -> each.text().getBytes(UTF_8)).toList(), noun)
            : text);
  }

  private static TermList withFlagsOf(List<RawTerm> terms, Patterns texts) {
    byte[] flags = new byte[terms.stream().allMatch(each -> each.flags() == 0) ? 0 : terms.size()];
    for (int index = 0; index < flags.length; index++) {
      flags[index] = (byte) terms.get(index).flags();
    }
    return new TermList(texts, flags);
  }

  public int count() {
    return texts.count();
  }

  public int flagsOf(int index) {
    return flags.length == 0 ? 0 : flags[index];
  }

  public RawTerm get(int index) {
    return new RawTerm(texts.get(index), flagsOf(index));
  }

  public boolean areAllPlain() {
    return flags.length == 0;
  }

  long memoryBytes() {
    return 24 + texts.memoryBytes() + Footprint.ofArray(flags.length, 1);
  }
}
