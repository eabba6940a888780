/** Reads lists of patterns. */
@NullMarked
package dev.trawl.cli.lists;

import org.jspecify.annotations.NullMarked;
