package dev.trawl.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonPrimitive;
import dev.trawl.ByteSearcher;
import dev.trawl.cli.console.FileNames;
import dev.trawl.cli.console.Output;
import dev.trawl.cli.console.Terminal;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** The output of {@code find}: tab-separated lines, JSON Lines or BED. */
final class MatchPrinter {
  enum Style {
    TABS,
    JSON,
    BED
  }

  private static final byte[] TAB = {'\t'};
  private static final byte[] END_KEY = ",\"end\":".getBytes(UTF_8);

  private final ByteSearcher searcher;
  private final Style style;
  private final boolean json;
  private final boolean namesFiles;
  private final Output out;

  /** Any patterns after this many are their reverse complements. */
  private final int given;

  /** The end of a line about each pattern, made when it is first needed. */
  private final byte[] @Nullable [] endings;

  private String fileField = "";
  private @Nullable String record;
  private byte @Nullable [] beginning;

  MatchPrinter(ByteSearcher searcher, int given, Style style, boolean namesFiles, Output out) {
    this.searcher = searcher;
    this.given = given;
    this.style = style;
    this.namesFiles = namesFiles && style != Style.BED;
    this.out = out;
    json = style == Style.JSON;
    endings = new byte[searcher.patternCount()][];
  }

  void beginFile(String name) {
    fileField = json ? "{\"file\":" + quoted(name) : namesFiles ? cell(name) + "\t" : "";
    beginning = null;
  }

  void beginRecord(String name) {
    record = name;
    beginning = null;
  }

  void match(int pattern, long start, long end) {
    if (beginning == null) {
      String recordField =
          record == null ? "" : json ? ",\"record\":" + quoted(record) : cell(record) + "\t";
      beginning = FileNames.bytes(fileField + recordField + (json ? ",\"start\":" : ""));
    }
    out.write(beginning);
    out.print(start);
    out.write(json ? END_KEY : TAB);
    out.print(end);
    byte[] ending = endings[pattern];
    if (ending == null) {
      ending =
          ending(pattern % given, record == null ? "" : pattern < given ? "+" : "-")
              .getBytes(UTF_8);
      endings[pattern] = ending;
    }
    out.write(ending);
  }

  void count(int pattern, long count) {
    out.print((json ? "{\"count\":" : "") + count + ending(pattern, ""));
  }

  void total(long count) {
    out.print(json ? "{\"count\":" + count + "}\n" : count + "\n");
  }

  private String ending(int index, String strand) {
    byte[] bytes = searcher.pattern(index);
    String pattern =
        searcher.isBinary() ? HexFormat.of().formatHex(bytes) : new String(bytes, UTF_8);
    return switch (style) {
      case JSON ->
          (strand.isEmpty() ? "" : ",\"strand\":\"" + strand + "\"")
              + ",\"index\":"
              + index
              + ",\"pattern\":"
              + quoted(pattern)
              + "}\n";
      case BED -> "\t" + cell(pattern) + "\t0\t" + strand + "\n";
      case TABS -> (strand.isEmpty() ? "" : "\t" + strand) + "\t" + oneLine(pattern) + "\n";
    };
  }

  /** JSON has no way to hold bytes that are not text. */
  private static String quoted(String text) {
    return Terminal.forOutput(
        new JsonPrimitive(new String(FileNames.bytes(text), UTF_8)).toString());
  }

  private static String cell(String text) {
    return oneLine(text.replace("\t", "\\t"));
  }

  private static String oneLine(String text) {
    return Terminal.forOutput(text.replace("\n", "\\n").replace("\r", "\\r"));
  }
}
