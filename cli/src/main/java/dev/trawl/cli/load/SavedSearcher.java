package dev.trawl.cli.load;

import dev.trawl.ByteSearcher;
import dev.trawl.Engine;
import dev.trawl.Internals;
import dev.trawl.Trawl;
import dev.trawl.cli.console.Failure;
import dev.trawl.cli.request.Matching;
import dev.trawl.cli.request.TextRules;
import java.io.IOException;
import java.nio.file.Path;

/** Loads a saved searcher. A request may repeat what it was saved with, but not contradict it. */
final class SavedSearcher {
  private SavedSearcher() {}

  static ByteSearcher load(Path file, Matching asked, TextRules rules) {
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
        Internals.haveSameRules(saved, rules.applyTo(saved.toBuilder())),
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
}
