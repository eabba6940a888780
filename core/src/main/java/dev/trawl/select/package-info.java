/** From occurrences to matches: their order, exceptions and the kind. */
@NullMarked
package dev.trawl.select;

import org.jspecify.annotations.NullMarked;
