package dev.trawl.cli.lists;

/** The formats of a list. */
public enum ListFormat {
  LINES,
  HOSTS,
  CSV,
  TSV,
  JSON,
  FASTA
}
