package dev.trawl.cli.lists;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import dev.trawl.cli.console.Failure;
import dev.trawl.cli.console.Names;
import dev.trawl.cli.console.Terminal;
import java.io.EOFException;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;

/** An array of strings, or an object of patterns and their replacements. Nothing nests. */
final class JsonList {
  private final String file;
  private final JsonReader json;

  JsonList(String file, String text) {
    this.file = file;
    json = new JsonReader(new StringReader(text));
    json.setStrictness(Strictness.STRICT);
  }

  List<Entry> parse(boolean pairs) {
    List<Entry> entries = new ArrayList<>();
    try {
      if (pairs) {
        expect(JsonToken.BEGIN_OBJECT, "an object of patterns and their replacements");
        json.beginObject();
        while (json.hasNext()) {
          String pattern = json.nextName();
          entries.add(new Entry(file, line(), pattern, string()));
        }
        json.endObject();
      } else {
        expect(JsonToken.BEGIN_ARRAY, "an array of strings");
        json.beginArray();
        while (json.hasNext()) {
          String pattern = string();
          if (!pattern.isEmpty()) {
            entries.add(new Entry(file, line(), pattern));
          }
        }
        json.endArray();
      }
      expect(JsonToken.END_DOCUMENT, "the end of the file");
      return entries;
    } catch (EOFException e) {
      throw new Failure(file + ":" + line() + ": the JSON is cut short");
    } catch (IOException e) {
      throw new Failure(
          file
              + ":"
              + line()
              + ": not valid JSON at "
              + Terminal.quote(json.getPath())
              + "; look for a comment, a last comma, or text outside the brackets");
    }
  }

  private String string() throws IOException {
    expect(JsonToken.STRING, "a string");
    return json.nextString();
  }

  private void expect(JsonToken token, String wanted) throws IOException {
    if (json.peek() != token) {
      throw new Failure(
          file
              + ":"
              + line()
              + ": expected "
              + wanted
              + ", not a JSON "
              + Names.of(json.peek()).replace("begin-", ""));
    }
  }

  /** The reader tells its line only in its description. */
  private int line() {
    String place = json.toString();
    return Integer.parseInt(place, place.indexOf("line ") + 5, place.indexOf(" column"), 10);
  }
}
