package dev.trawl.bench.contender;

import dev.trawl.bench.contender.Call.Cut;
import dev.trawl.bench.contender.Call.Form;
import dev.trawl.bench.workload.Workload;
import dev.trawl.cli.console.Quotes;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.LongStream;

/** Finds the first match that another library misses or adds. */
public final class FirstDifference {
  private FirstDifference() {}

  /** Returns a phrase such as "misses 'he' at char 2 of line 7", or else an empty one. */
  public static String of(Contender contender, Finder finder, Workload workload, Task task) {
    Call call = task.call();
    Form form = contender.readsBytes() && call.form() == Form.STRING ? Form.UTF8 : call.form();
    Call whole = Task.PLAIN.with(form).call();
    Finder reference = Answer.reference(workload.patterns(), task);
    List<String> pieces = call.cut().apply(workload.text());
    for (int number = 0; number < pieces.size(); number++) {
      String piece = call.normalizes() ? Finder.normalize(pieces.get(number)) : pieces.get(number);
      long[] found = spans(tally -> finder.find(piece, tally));
      long[] right = spans(reference.bind(piece, whole));
      int at = Arrays.mismatch(found, right);
      if (at >= 0) {
        boolean missed = at == found.length || (at < right.length && right[at] < found[at]);
        String unit = call.byLine() ? " of line " : " of page ";
        return (missed
                ? "misses " + show(right[at], piece, form)
                : "adds " + show(found[at], piece, form))
            + (call.cut() == Cut.WHOLE ? "" : unit + (number + 1));
      }
    }
    return "";
  }

  /** Returns each match as its start and end in one long, in order. */
  private static long[] spans(Consumer<Tally> search) {
    LongStream.Builder spans = LongStream.builder();
    search.accept(
        new Tally() {
          @Override
          public boolean onMatch(int patternIndex, int start, int end) {
            spans.add(((long) start << 32) | end);
            return true;
          }
        });
    return spans.build().sorted().toArray();
  }

  private static String show(long span, String text, Form form) {
    int start = (int) (span >> 32);
    int end = (int) span;
    String offset = String.format(Locale.ROOT, "%,d", start);
    if (form == Form.STRING) {
      return Quotes.of(text.substring(start, end)) + " at char " + offset;
    }
    byte[] bytes = Arrays.copyOfRange(text.getBytes(form.charset()), start, end);
    String match =
        form == Form.BINARY ? HexFormat.of().formatHex(bytes) : new String(bytes, form.charset());
    return Quotes.of(match) + " at byte " + offset;
  }
}
