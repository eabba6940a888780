package dev.trawl.compile;

/** The engines, under the names that users know them by. */
public enum Layout {
  AUTO,
  DENSE,
  SPARSE,
  DOUBLE_ARRAY
}
