package dev.trawl.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonPrimitive;
import dev.trawl.ByteSearcher;
import dev.trawl.cli.console.Console;
import dev.trawl.cli.console.Output;
import dev.trawl.cli.load.Loaded;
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

  private final Loaded loaded;
  private final Console console;

  /** An index past this many patterns means the other strand. */
  private final int given;

  /** The part of a line about each pattern, made when it is first needed. */
  private final byte[] @Nullable [] endings;

  private String fileField = "";
  private @Nullable String record;
  private byte @Nullable [] beginning;

  MatchPrinter(Loaded loaded, Style style, boolean namesFiles, Console console) {
    this.loaded = loaded;
    this.console = console;
    searcher = loaded.searcher();
    given = searcher.patternCount();
    this.style = style;
    this.namesFiles = namesFiles && style != Style.BED;
    out = console.out;
    json = style == Style.JSON;
    endings = new byte[2 * given][];
  }

  void beginFile(String name) {
    fileField = json ? "{\"file\":" + quoted(name) : namesFiles ? cell(name) + "\t" : "";
    beginning = null;
  }

  void beginRecord(String name) {
    record = name.isEmpty() && style == Style.BED ? "." : name;
    beginning = null;
  }

  void match(int pattern, long start, long end, byte @Nullable [] matched) {
    if (beginning == null) {
      String recordField =
          record == null ? "" : json ? ",\"record\":" + quoted(record) : cell(record) + "\t";
      beginning = (fileField + recordField + (json ? ",\"start\":" : "")).getBytes(UTF_8);
    }
    out.write(beginning);
    out.print(start);
    out.write(json ? END_KEY : TAB);
    out.print(end);
    byte[] ending = endings[pattern];
    if (ending == null) {
      String strand = record == null ? "" : pattern < given ? "+" : "-";
      ending = ending(pattern % given, strand, matched != null).getBytes(UTF_8);
      endings[pattern] = ending;
    }
    out.write(ending);
    if (matched != null) {
      out.print(json ? ",\"text\":" + quoted(shown(matched)) : "\t" + cell(shown(matched)));
    }
    endLine();
  }

  private void endLine() {
    if (json) {
      out.write('}');
    }
    out.write('\n');
  }

  void count(int pattern, long count) {
    out.print((json ? "{\"count\":" : "") + count + ending(pattern, "", false));
    endLine();
  }

  void total(long count) {
    out.print(json ? "{\"count\":" + count + "}\n" : count + "\n");
  }

  private String shown(byte[] bytes) {
    return searcher.isBinary() ? HexFormat.of().formatHex(bytes) : new String(bytes, UTF_8);
  }

  /** A tab in a pattern is escaped only where a column follows. */
  private String ending(int index, String strand, boolean followed) {
    String pattern = shown(searcher.pattern(index));
    String name = loaded.nameOf(index);
    String label = name != null ? name : pattern;
    return switch (style) {
      case JSON ->
          (strand.isEmpty() ? "" : ",\"strand\":\"" + strand + "\"")
              + ",\"index\":"
              + index
              + ",\"pattern\":"
              + quoted(pattern)
              + (name == null ? "" : ",\"name\":" + quoted(name));
      case BED -> "\t" + cell(label) + "\t0\t" + strand;
      case TABS ->
          (strand.isEmpty() ? "" : "\t" + strand)
              + "\t"
              + (followed ? cell(label) : console.forOutput(escaped(label)));
    };
  }

  private String quoted(String text) {
    return console.forOutput(new JsonPrimitive(text).toString());
  }

  private String cell(String text) {
    return console.forOutput(escaped(text).replace("\t", "\\t"));
  }

  private static String escaped(String text) {
    return text.replace("\\", "\\\\").replace("\n", "\\n").replace("\r", "\\r");
  }
}
