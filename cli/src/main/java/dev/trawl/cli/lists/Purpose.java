package dev.trawl.cli.lists;

/**
 * What the patterns are for, which decides how their lists are read and what is worth a warning.
 */
public enum Purpose {
  FIND,
  GREP,
  /** Each pattern has a replacement. */
  REPLACE,
  /** The patterns are secrets, which no message may quote. */
  HIDE,
  CHECK,
  EXPLAIN,
  COMPARE
}
