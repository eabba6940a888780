package dev.trawl.cli.request;

import dev.trawl.cli.lists.ListFormat;
import dev.trawl.cli.lists.Reading;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how lists are read. */
public final class ListFlags {
  @Option(
      names = "--list-format",
      paramLabel = "FORMAT",
      description =
          "The format of the lists: lines (the default), hosts, csv, tsv, json or fasta. With hosts, case is ignored.")
  private @Nullable ListFormat format;

  @Option(
      names = "--except-format",
      paramLabel = "FORMAT",
      description = "The format of the --except lists. Default: that of --list-format.")
  private @Nullable ListFormat exceptFormat;

  @Option(
      names = "--column",
      paramLabel = "NAME",
      description =
          "The name of the csv or tsv column that has the patterns, or its number from 1. For replace, a second --column has the replacements.")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--delimiter",
      paramLabel = "CHAR",
      description =
          "The character between the cells of a csv list, or the word tab. By default it is guessed.")
  private @Nullable String delimiter;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description =
          "Encoding of the lists, such as GBK or windows-1252. Default: UTF-8, or what a byte-order mark says.")
  private @Nullable Charset encoding;

  @Option(names = "--trim", description = "Remove spaces around the patterns of lists.")
  private boolean trim;

  @Option(
      names = "--comments",
      paramLabel = "PREFIX",
      description = "Leave out the lines of lists that begin with PREFIX, such as #. Repeatable.")
  private List<String> comments = new ArrayList<>();

  public Reading reading() {
    return new Reading(
        format,
        exceptFormat,
        List.copyOf(columns),
        delimiter,
        encoding,
        trim,
        List.copyOf(comments));
  }
}
