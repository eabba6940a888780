package dev.trawl.cli.lists;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import dev.trawl.cli.console.Failure;
import dev.trawl.cli.console.Names;
import dev.trawl.cli.console.Warnings;
import java.io.EOFException;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;

/** An array of strings, or an object whose keys are the patterns. */
final class JsonList {
  private final String file;
  private final JsonReader json;
  private final Warnings warnings;

  JsonList(String file, String text, Warnings warnings) {
    this.warnings = warnings;
    this.file = file;
    json = new JsonReader(new StringReader(text));
    json.setStrictness(Strictness.STRICT);
  }

  List<Entry> parse(Purpose purpose) {
    boolean pairs = purpose == Purpose.REPLACE;
    List<Entry> entries = new ArrayList<>();
    try {
      // In an object of secrets, the values are the likelier to be meant.
      if (pairs || (json.peek() == JsonToken.BEGIN_OBJECT && purpose != Purpose.HIDE)) {
        expect(JsonToken.BEGIN_OBJECT, "an object of patterns and their replacements");
        json.beginObject();
        while (json.hasNext()) {
          String pattern = json.nextName();
          entries.add(new Entry(file, line(), pattern, pairs ? string() : null, null));
          if (!pairs) {
            json.skipValue();
          }
        }
        json.endObject();
      } else {
        expect(JsonToken.BEGIN_ARRAY, "an array of strings");
        json.beginArray();
        while (json.hasNext()) {
          String pattern = string();
          entries.add(new Entry(file, line(), pattern));
        }
        json.endArray();
      }
      expect(JsonToken.END_DOCUMENT, "the end of the file");
      return entries.stream().filter(entry -> pairs || !entry.text().isEmpty()).toList();
    } catch (EOFException e) {
      throw failure("the JSON is cut short");
    } catch (IOException e) {
      throw failure(
          "not valid JSON at "
              + warnings.quote(json.getPath())
              + "; look for a comment, a last comma, or text outside the brackets");
    }
  }

  private String string() throws IOException {
    expect(JsonToken.STRING, "a string");
    return json.nextString();
  }

  private void expect(JsonToken token, String wanted) throws IOException {
    if (json.peek() != token) {
      throw failure(
          "expected " + wanted + ", not a JSON " + Names.of(json.peek()).replace("begin-", ""));
    }
  }

  private Failure failure(String problem) {
    return new Failure(file + ":" + line() + ": " + problem);
  }

  /** The reader tells its line only in its description. */
  private int line() {
    String place = json.toString();
    return Integer.parseInt(place, place.indexOf("line ") + 5, place.indexOf(" column"), 10);
  }
}
