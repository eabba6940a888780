package dev.trawl.lists;

import org.jspecify.annotations.Nullable;

/** One way of writing the lines of a blocklist. It gets the lines in order, and in lower case. */
interface Form {
  /** Sees each line before any is read, since what one means may depend on the others. */
  default void survey(String line) {}

  /** Returns null if the line is not of this form. */
  @Nullable Line read(String line);
}
