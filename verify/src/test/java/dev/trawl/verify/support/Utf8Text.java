package dev.trawl.verify.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.trawl.api.Match;
import java.io.ByteArrayOutputStream;
import java.util.HexFormat;
import java.util.List;

/** A text in UTF-8, with a kind of malformed sequence in place of each unpaired surrogate. */
public final class Utf8Text {
  private static final List<String> MALFORMED =
      List.of("ff", "e282", "c1a1", "eda080", "f09f98", "f4908080", "e081a1", "c0808080");

  public final byte[] bytes;
  private final int[] byteOffset;

  public Utf8Text(String text) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    byteOffset = new int[text.length() + 1];
    for (int at = 0; at < text.length(); ) {
      int c = text.codePointAt(at);
      out.writeBytes(
          Character.getType(c) == Character.SURROGATE
              ? HexFormat.of().parseHex(MALFORMED.get((at + c) % MALFORMED.size()))
              : Character.toString(c).getBytes(UTF_8));
      at += Character.charCount(c);
      byteOffset[at] = out.size();
    }
    bytes = out.toByteArray();
  }

  public List<Match> inBytes(List<Match> matches) {
    return matches.stream()
        .map(m -> new Match(m.patternIndex(), byteOffset[m.start()], byteOffset[m.end()]))
        .toList();
  }
}
