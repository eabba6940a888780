package dev.trawl.cli.lists;

/** What the patterns are for, which decides how their lists are read. */
public enum Purpose {
  SEARCH,
  /** With no format, each line is a pattern as it is. */
  GREP,
  /** Each pattern has a replacement. */
  REPLACE,
  /** The patterns are secrets, so a list that may be misread is refused, and none is quoted. */
  HIDE
}
