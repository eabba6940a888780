/** From one input to its occurrences: the filter, then the engine. */
@NullMarked
package dev.trawl.search;

import org.jspecify.annotations.NullMarked;
