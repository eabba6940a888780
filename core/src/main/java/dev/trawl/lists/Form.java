package dev.trawl.lists;

import org.jspecify.annotations.Nullable;

/** One way of writing the lines of a blocklist. It gets the lines in order. */
interface Form {
  /** Returns null if the line is not of this form. */
  Blocklist.@Nullable Line read(String line);
}
