/** The commands other than {@code grep}. */
@NullMarked
package dev.trawl.cli.command;

import org.jspecify.annotations.NullMarked;
