package dev.trawl.compile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.trawl.input.Input;
import dev.trawl.input.Patterns;
import dev.trawl.spi.Footprint;
import dev.trawl.text.Characters;
import dev.trawl.text.Folder;
import dev.trawl.text.ProseRule;
import dev.trawl.text.WordBoundaries;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The patterns as the user gave them, and as the automaton looks for them.
 *
 * @param sought each pattern and then each exception, folded
 * @param edges for each of those, what a prose rule needs to know of it
 */
@SuppressWarnings("ArrayRecordComponent")
public record Lexicon(Patterns given, Patterns sought, byte[] edges) {
  public static Lexicon of(Patterns given, Options options) {
    Patterns sought =
        options.folder() == null && options.exceptions().isEmpty() ? given : sought(given, options);
    WordBoundaries rule = options.wordRule();
    ProseRule prose = rule == null ? null : rule.prose();
    byte[] edges = new byte[prose == null ? 0 : sought.count()];
    if (prose != null) {
      Input pool = sought.asInput();
      for (int index = 0; index < edges.length; index++) {
        edges[index] = prose.edgesOf(pool, sought.start(index), sought.start(index + 1));
      }
    }
    return new Lexicon(given, sought, edges);
  }

  private static Patterns sought(Patterns given, Options options) {
    Folder folder = options.folder();
    if (folder != null && given.isBinary()) {
      throw new IllegalArgumentException(
          "Binary patterns cannot be folded: build text patterns, and search with utf8()");
    }
    List<String> all = new ArrayList<>();
    for (int index = 0; index < given.count(); index++) {
      all.add(fold(folder, given.get(index), "Pattern", index));
    }
    for (String exception : options.exceptions()) {
      int index = all.size() - given.count();
      if (exception.isEmpty() || exception.codePoints().anyMatch(Characters::isSurrogate)) {
        throw new IllegalArgumentException(
            "Exception "
                + index
                + (exception.isEmpty() ? " is empty" : " has an unpaired surrogate"));
      }
      all.add(
          given.isBinary()
              ? new String(exception.getBytes(UTF_8), ISO_8859_1)
              : fold(folder, exception, "Exception", index));
    }
    return given.isBinary()
        ? Patterns.ofBytes(all.stream().map(bytes -> bytes.getBytes(ISO_8859_1)).toList())
        : Patterns.ofText(all);
  }

  private static String fold(@Nullable Folder folder, String text, String what, int index) {
    if (folder == null) {
      return text;
    }
    String folded = folder.fold(text);
    if (folded.isEmpty()) {
      throw new IllegalArgumentException(what + " " + index + " folds to nothing");
    }
    if (folded.codePoints().anyMatch(Characters::isSurrogate)) {
      throw new IllegalArgumentException(
          what
              + " "
              + index
              + " has more than 1,024 code points in one cluster, or in a row that fold to nothing");
    }
    return folded;
  }

  long memoryBytes() {
    return 24
        + given.memoryBytes()
        + (sought == given ? 0 : sought.memoryBytes())
        + Footprint.ofArray(edges.length, 1);
  }
}
