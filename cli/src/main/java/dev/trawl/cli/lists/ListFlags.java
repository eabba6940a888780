package dev.trawl.cli.lists;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how lists are read. A null leaves the choice to the reader. */
public final class ListFlags {
  @Option(
      names = "--list-format",
      paramLabel = "FORMAT",
      description =
          "The format of the lists: hosts, csv, tsv, json, fasta, or lines to take each line as it is. By default, a list's name tells.")
  public @Nullable ListFormat format;

  @Option(
      names = "--except-format",
      paramLabel = "FORMAT",
      description = "The format of the --except lists. Default: that of --list-format.")
  public @Nullable ListFormat exceptFormat;

  @Option(
      names = "--column",
      paramLabel = "NAME",
      description =
          "The name of the csv or tsv column that has the patterns, or its number from 1. A second --column has the names for find to print, or the replacements for replace.")
  public List<String> columns = new ArrayList<>();

  @Option(
      names = "--delimiter",
      paramLabel = "CHAR",
      description =
          "The character between the cells of a csv list, or the word tab. By default it is guessed.")
  public @Nullable String delimiter;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description =
          "Encoding of the lists, such as GBK or windows-1252. Default: UTF-8, or what a byte-order mark says.")
  public @Nullable Charset encoding;

  @Option(
      names = "--trim",
      description = "Remove spaces around the patterns, also where they would be kept.")
  public boolean trim;

  @Option(
      names = "--comments",
      paramLabel = "PREFIX",
      description = "Leave out the lines of lists that begin with PREFIX, such as //. Repeatable.")
  public List<String> comments = new ArrayList<>();
}
