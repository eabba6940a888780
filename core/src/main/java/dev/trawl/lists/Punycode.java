package dev.trawl.lists;

import java.net.IDN;
import java.text.Normalizer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The ASCII form of an international name. The JDK follows the rules of 2003, which turn ß into ss
 * and ς into σ, and so name another domain. A label with one of those is encoded here, by RFC 3492.
 */
final class Punycode {
  private static final String DIGITS = "abcdefghijklmnopqrstuvwxyz0123456789";
  private static final int BASE = 36;
  private static final int MOST_THRESHOLD = 26;

  private Punycode() {}

  static String ofName(String name) {
    return Stream.of(name.split("\\.", -1))
        .map(
            label ->
                label.contains("ß") || label.contains("ς")
                    ? encode(Normalizer.normalize(label, Normalizer.Form.NFKC))
                    : IDN.toASCII(label, IDN.ALLOW_UNASSIGNED))
        .collect(Collectors.joining("."));
  }

  /** Writes the ASCII, and then for each other letter, lowest first, how far on it is inserted. */
  private static String encode(String label) {
    String ascii = label.replaceAll("\\P{ASCII}", "");
    StringBuilder out = new StringBuilder("xn--" + (ascii.isEmpty() ? "" : ascii + "-"));
    int done = ascii.length(), bias = 72, delta = 0, next = 0x80;
    for (int letter : label.codePoints().filter(c -> c >= 0x80).sorted().distinct().toArray()) {
      delta += (letter - next) * (done + 1);
      for (int c : label.codePoints().toArray()) {
        delta += c < letter ? 1 : 0;
        if (c == letter) {
          writeNumber(delta, bias, out);
          bias = adapt(delta / (done == ascii.length() ? 700 : 2), ++done);
          delta = 0;
        }
      }
      delta++;
      next = letter + 1;
    }
    return out.toString();
  }

  private static void writeNumber(int number, int bias, StringBuilder out) {
    for (int k = BASE, least;
        number >= (least = Math.max(1, Math.min(MOST_THRESHOLD, k - bias)));
        k += BASE) {
      out.append(DIGITS.charAt(least + (number - least) % (BASE - least)));
      number = (number - least) / (BASE - least);
    }
    out.append(DIGITS.charAt(number));
  }

  private static int adapt(int damped, int done) {
    int delta = damped + damped / done, k = 0;
    for (; delta > (BASE - 1) * MOST_THRESHOLD / 2; k += BASE) {
      delta /= BASE - 1;
    }
    return k + BASE * delta / (delta + 38);
  }
}
