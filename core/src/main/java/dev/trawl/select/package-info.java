/** From occurrences to matches: tails, words, exceptions and the kind. */
@NullMarked
package dev.trawl.select;

import org.jspecify.annotations.NullMarked;
