package dev.trawl.bench.contender;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.TypeAdapter;
import com.google.gson.annotations.JsonAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a text is handed over. The first constant of each enum is the usual one.
 *
 * @param filtered whether Trawl may use a prefilter
 * @param normalizes whether the text is first put in NFKC and lower case
 */
@JsonAdapter(Call.ByName.class)
public record Call(Form form, Cut cut, boolean filtered, boolean normalizes, Jvm jvm) {
  public static final Call STRING = new Call(Form.STRING, Cut.WHOLE, true, false, Jvm.WARM);

  /** A page is about as long as a mail. */
  private static final int PAGE = 3_000;

  /** The type that holds the text. */
  public enum Form {
    STRING(""),
    UTF8("UTF-8 bytes"),
    /** Patterns and text have a char for each byte, which is how libraries for strings get them. */
    BINARY("binary"),
    DECODE("UTF-8 decoded to a String"),
    READER("a Reader"),
    INPUT_STREAM("an InputStream"),
    PACKETS("1,500-byte packets");

    private final String words;

    Form(String words) {
      this.words = words;
    }

    boolean isUtf8() {
      return this == UTF8 || this == INPUT_STREAM || this == PACKETS;
    }

    Charset charset() {
      return this == BINARY ? ISO_8859_1 : UTF_8;
    }
  }

  /** What gets a call, or a thread, of its own. */
  public enum Cut {
    WHOLE(""),
    LINES("line by line"),
    PAGES("page by page"),
    PARALLEL("in parallel");

    private final String words;

    Cut(String words) {
      this.words = words;
    }

    /** Returns the texts that each get a call. A page ends with a line. */
    public List<String> apply(String text) {
      if (this != PAGES) {
        return this == LINES ? text.lines().toList() : List.of(text);
      }
      List<String> pages = new ArrayList<>();
      for (int from = 0, to; from < text.length(); from = to) {
        int lineEnd = text.indexOf('\n', from + PAGE);
        to = lineEnd < 0 ? text.length() : lineEnd + 1;
        pages.add(text.substring(from, to));
      }
      return pages;
    }
  }

  /** The state of the JVM that searches. */
  public enum Jvm {
    WARM(""),
    NEW_JVM("in a new JVM"),
    VECTOR("with the Vector API"),
    ALL_ENGINES_WARM("after other engines have run");

    private final String words;

    Jvm(String words) {
      this.words = words;
    }
  }

  public boolean byLine() {
    return cut == Cut.LINES;
  }

  /** Says what is unusual about the call. */
  String describe() {
    String prepared = normalizes ? "after Normalizer and toLowerCase" : "";
    return Phrases.join(
        ", ", form.words, cut.words, prepared, filtered ? "" : "no prefilter", jvm.words);
  }

  /** Returns the name in {@code results.json}: the unusual parts, as in {@code UTF8_LINES}. */
  public String name() {
    String unusual =
        Phrases.join(
            "_",
            form == Form.STRING ? "" : form.name(),
            normalizes ? "NORMALIZED" : "",
            filtered ? "" : "UNFILTERED",
            cut == Cut.WHOLE ? "" : cut.name(),
            jvm == Jvm.WARM ? "" : jvm.name());
    return unusual.isEmpty() ? "STRING" : unusual;
  }

  /** Returns null for a name that no call has. Before version 7, a new JVM implied lines. */
  public static @Nullable Call named(String given) {
    String name = given.equals("NEW_JVM") ? "LINES_NEW_JVM" : given;
    Call call =
        new Call(
            part(Form.values(), name),
            part(Cut.values(), name),
            !name.contains("UNFILTERED"),
            name.contains("NORMALIZED"),
            part(Jvm.values(), name));
    return call.name().equals(name) ? call : null;
  }

  private static <E extends Enum<E>> E part(E[] all, String name) {
    return Stream.of(all).skip(1).filter(one -> name.contains(one.name())).findAny().orElse(all[0]);
  }

  static final class ByName extends TypeAdapter<Call> {
    @Override
    public void write(JsonWriter out, Call call) throws IOException {
      out.value(call.name());
    }

    @Override
    public @Nullable Call read(JsonReader in) throws IOException {
      return named(in.nextString());
    }
  }
}
