package dev.trawl.cli.sequence;

import dev.trawl.ByteSearcher;
import dev.trawl.cli.console.Failure;
import dev.trawl.cli.console.Quotes;
import dev.trawl.cli.console.Warnings;
import dev.trawl.cli.load.Loaded;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags for a search of sequences, which {@code check} takes as {@code find} does. */
public final class SequenceFlags {
  private enum TextFormat {
    PLAIN,
    FASTA,
    FASTQ
  }

  @Option(
      names = "--text-format",
      paramLabel = "FORMAT",
      description =
          "The format of the text: plain (the default), fasta or fastq. The last two search each record's sequence.")
  private @Nullable TextFormat format;

  @Option(names = "--both-strands", description = "Find the reverse complements too.")
  private boolean bothStrands;

  @Option(
      names = "--iupac",
      description =
          "Let an IUPAC code in a pattern, such as N or R, match each base that it stands for.")
  private boolean iupac;

  public boolean isFormatGiven() {
    return format != null;
  }

  public boolean readsRecords() {
    return format == TextFormat.FASTA || format == TextFormat.FASTQ;
  }

  /** Returns whether a flag says that the patterns are of bases. */
  public boolean namesBases() {
    return bothStrands || iupac;
  }

  /** Returns the patterns as they are sought, and warns of those that are unlikely to match. */
  public Probes probes(Loaded loaded, Warnings warnings) {
    ByteSearcher given = loaded.searcher();
    Failure.refuseIf(
        given.isBinary(),
        "binary signatures are matched against the bytes as they are: leave out --text-format");
    String noise = loaded.writing().noise();
    IntPredicate isOdd =
        c ->
            noise.indexOf(c) < 0 && !(iupac ? Probes.isCode(c) : c < 0x80 && Character.isLetter(c));
    String problem =
        (iupac ? " is no IUPAC code" : " is no letter of a sequence")
            + ", so the pattern is unlikely to match";
    List<String> faults = new ArrayList<>();
    for (int index = 0; index < given.patternCount(); index++) {
      for (int c : given.term(index).text().codePoints().filter(isOdd).limit(1).toArray()) {
        faults.add(loaded.placeOf(index) + ": " + Quotes.of(Character.toString(c)) + problem);
      }
    }
    warnings.ofEach(faults, fault -> fault);
    return new Probes(given, bothStrands, iupac);
  }
}
