package dev.trawl.cli.sequence;

import dev.trawl.ByteSearcher;
import dev.trawl.Term;
import dev.trawl.cli.console.Failure;
import dev.trawl.cli.console.Terminal;
import dev.trawl.cli.options.MatchOptions;
import dev.trawl.cli.options.SearcherOptions;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags for a search of sequences, which {@code check} takes as {@code find} does. */
public final class SequenceOptions {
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

  /**
   * Returns the patterns as they are sought, and warns of those that are unlikely ever to match.
   */
  public Probes probes(ByteSearcher given, SearcherOptions options) {
    if (given.isBinary()) {
      throw new Failure(
          "binary signatures are matched against the bytes as they are: leave out --text-format");
    }
    String noise = options.matching.writing.read(options.patterns.lists).noise();
    List<String> faults = new ArrayList<>();
    List<Term> terms = MatchOptions.termsOf(given);
    for (int index = 0; index < terms.size(); index++) {
      String place = options.placeOf(index);
      terms
          .get(index)
          .text()
          .codePoints()
          .filter(
              c ->
                  noise.indexOf(c) < 0
                      && !(iupac ? Probes.isCode(c) : c < 0x80 && Character.isLetter(c)))
          .limit(1)
          .forEach(
              c ->
                  faults.add(
                      place
                          + ": "
                          + Terminal.quote(Character.toString(c))
                          + (iupac ? " is no IUPAC code" : " is no letter of a sequence")
                          + ", so the pattern is unlikely to match"));
    }
    Terminal.warnOfEach(faults, fault -> fault);
    return new Probes(given, bothStrands, iupac);
  }
}
