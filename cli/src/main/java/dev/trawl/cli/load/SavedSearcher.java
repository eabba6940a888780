package dev.trawl.cli.load;

import dev.trawl.ByteSearcher;
import dev.trawl.Engine;
import dev.trawl.Trawl;
import dev.trawl.cli.console.Failure;
import dev.trawl.cli.request.Matching;
import dev.trawl.cli.request.Writing;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** Loads a saved searcher. A request may repeat what it was saved with, but not contradict it. */
final class SavedSearcher {
  private SavedSearcher() {}

  static ByteSearcher load(Path file, Matching asked, Writing writing) {
    ByteSearcher saved;
    try {
      saved = Trawl.loadBytes(file);
    } catch (IOException e) {
      throw new Failure(file, e);
    }
    require(!asked.ignoreCase() || saved.ignoresCase(), file, "-i");
    require(!asked.wholeWords() || saved.wordRule().isPresent(), file, "-w");
    require(
        asked.engine() == Engine.AUTO || asked.engine() == saved.engine(), file, "that --engine");
    require(
        writing.equals(Writing.PLAIN) || isSavedWith(saved, writing),
        file,
        "those folding, exception and word options");
    require(asked.kind() == null || asked.kind() == saved.matchKind(), file, "that --kind");
    require(!asked.hex() || saved.isBinary(), file, "--hex");
    return saved;
  }

  private static void require(boolean agrees, Path file, String option) {
    Failure.refuseIf(
        !agrees,
        file + " was not compiled with " + option + ": compile it again, or leave the option out");
  }

  /** Options that add nothing leave the saved form of an empty searcher as it was. */
  private static boolean isSavedWith(ByteSearcher saved, Writing asked) {
    Set<String> known = Set.copyOf(saved.exceptions());
    List<String> newExceptions =
        asked.exceptions().stream()
            .filter(phrase -> !known.contains(asked.term(phrase).text()))
            .toList();
    Writing rest = asked.withExceptions(newExceptions);
    return Arrays.equals(savedForm(saved.toBuilder()), savedForm(rest.applyTo(saved.toBuilder())));
  }

  private static byte[] savedForm(Trawl.Builder options) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      options.build(List.<String>of()).save(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
