package dev.trawl.cli.sequence;

import dev.trawl.ByteSearcher;
import dev.trawl.Term;
import dev.trawl.cli.console.Failure;
import dev.trawl.cli.console.Quotes;
import dev.trawl.cli.load.Loaded;
import java.util.List;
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
      negatable = true,
      description =
          "Let an IUPAC code in a pattern, such as N or R, match each base that it stands for, or else only itself.")
  private @Nullable Boolean iupac;

  public boolean isFormatGiven() {
    return format != null;
  }

  public boolean readsRecords() {
    return format == TextFormat.FASTA || format == TextFormat.FASTQ;
  }

  /** Returns whether a flag says that the patterns are of bases. */
  public boolean namesBases() {
    return bothStrands || Boolean.TRUE.equals(iupac);
  }

  /** Returns the patterns as they are sought, or refuses one that is in doubt. */
  public Probes probes(Loaded loaded) {
    ByteSearcher given = loaded.searcher();
    Failure.refuseIf(
        given.isBinary(),
        "binary signatures are matched against the bytes as they are: leave out --text-format");
    boolean degenerate = Boolean.TRUE.equals(iupac);
    List<Term> terms = Loaded.termsOf(given);
    boolean isInDoubt = iupac == null && Probes.lookLikeBases(terms);
    for (int index = 0; index < terms.size(); index++) {
      for (int c :
          terms
              .get(index)
              .text()
              .codePoints()
              .filter(c -> loaded.rules().noise().indexOf(c) < 0)
              .toArray()) {
        String problem =
            c >= 0x80 || !Character.isLetter(c)
                ? " is no letter of a sequence, and no IUPAC code"
                : degenerate && !Probes.isCode(c)
                    ? " is no IUPAC code"
                    : isInDoubt && "ACGTUacgtu".indexOf(c) < 0
                        ? " may stand for several bases; give --iupac, or --no-iupac if it matches only itself"
                        : null;
        if (problem != null) {
          throw new Failure(
              loaded.placeOf(index) + ": " + Quotes.of(Character.toString(c)) + problem);
        }
      }
    }
    return new Probes(given, bothStrands, degenerate);
  }
}
