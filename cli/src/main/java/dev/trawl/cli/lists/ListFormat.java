package dev.trawl.cli.lists;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The formats of a list. */
public enum ListFormat {
  LINES,
  HOSTS,
  CSV,
  TSV,
  JSON,
  FASTA;

  /** Returns the format that a file's name gives, if any. */
  static @Nullable ListFormat ofName(String file) {
    String name = file.toLowerCase(Locale.ROOT).replaceFirst("\\.(gz|bz2|xz)$", "");
    return switch (name.substring(Math.max(0, name.lastIndexOf('.')))) {
      case ".csv" -> CSV;
      case ".tsv" -> TSV;
      case ".json" -> JSON;
      case ".fa", ".fasta", ".fna" -> FASTA;
      default -> null;
    };
  }
}
