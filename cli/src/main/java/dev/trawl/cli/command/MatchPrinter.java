package dev.trawl.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonPrimitive;
import dev.trawl.ByteSearcher;
import dev.trawl.cli.console.Output;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** The output of {@code find}: tab-separated lines, or JSON Lines. */
final class MatchPrinter {
  private static final byte[] TAB = {'\t'};
  private static final byte[] END_KEY = ",\"end\":".getBytes(UTF_8);

  private final ByteSearcher searcher;
  private final boolean json;
  private final boolean namesFiles;
  private final Output out;

  /** The end of a line about each pattern, made when it is first needed. */
  private final byte[] @Nullable [] endings;

  private byte[] beginning = {};

  MatchPrinter(ByteSearcher searcher, boolean json, boolean namesFiles, Output out) {
    this.searcher = searcher;
    this.json = json;
    this.namesFiles = namesFiles;
    this.out = out;
    endings = new byte[searcher.patternCount()][];
  }

  void beginFile(String name) {
    String text =
        json
            ? "{\"file\":" + new JsonPrimitive(name) + ",\"start\":"
            : namesFiles ? oneLine(name).replace("\t", "\\t") + "\t" : "";
    beginning = text.getBytes(UTF_8);
  }

  void match(int pattern, long start, long end) {
    out.write(beginning);
    out.print(start);
    out.write(json ? END_KEY : TAB);
    out.print(end);
    out.write(ending(pattern));
  }

  void count(int pattern, long count) {
    out.print((json ? "{\"count\":" : "") + count);
    out.write(ending(pattern));
  }

  void total(long count) {
    out.print(json ? "{\"count\":" + count + "}\n" : count + "\n");
  }

  private byte[] ending(int index) {
    byte[] ending = endings[index];
    if (ending == null) {
      byte[] bytes = searcher.pattern(index);
      String pattern =
          searcher.isBinary() ? HexFormat.of().formatHex(bytes) : new String(bytes, UTF_8);
      String text =
          json
              ? ",\"index\":" + index + ",\"pattern\":" + new JsonPrimitive(pattern) + "}\n"
              : "\t" + oneLine(pattern) + "\n";
      ending = text.getBytes(UTF_8);
      endings[index] = ending;
    }
    return ending;
  }

  private static String oneLine(String text) {
    return text.replace("\n", "\\n").replace("\r", "\\r");
  }
}
