package dev.trawl.bench.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;

/** Numbers as the report shows them: to three significant digits at most. */
final class Figures {
  private Figures() {}

  static String number(double value) {
    if (value >= 1000) {
      return count(Math.round(value));
    }
    return BigDecimal.valueOf(value)
        .round(new MathContext(value >= 10 ? 3 : 2))
        .stripTrailingZeros()
        .toPlainString();
  }

  static String count(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  static String ratio(double value) {
    return (value >= 0.995 && value < 10
            ? String.format(Locale.ROOT, "%.1f", value)
            : number(value >= 10 ? (double) Math.round(value) : value))
        + "x";
  }

  static String time(double millis) {
    return millis >= 999.5 ? number(millis / 1000) + " s" : number(millis) + " ms";
  }

  static String size(long bytes) {
    return bytes >= 999_500 ? number(bytes / 1e6) + " MB" : number(bytes / 1e3) + " KB";
  }

  static String speed(Result result) {
    return number(result.speed()) + (result.forks() > 1 ? " ± " + number(result.error()) : "");
  }

  static String list(List<String> names) {
    int last = names.size() - 1;
    return last < 1
        ? String.join("", names)
        : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
  }

  static String build(Result result) {
    return time(result.buildMillis()) + (result.builtOnce() ? " (first build)" : "");
  }
}
