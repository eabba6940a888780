/** The process: its output, its messages and its exit status. */
@NullMarked
package dev.trawl.cli.console;

import org.jspecify.annotations.NullMarked;
