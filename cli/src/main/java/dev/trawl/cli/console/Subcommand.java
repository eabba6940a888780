package dev.trawl.cli.console;

import java.io.IOException;

/** A command whose flags have been filled in. */
public interface Subcommand {
  /** Returns the exit status. */
  int run(Console console) throws IOException;
}
