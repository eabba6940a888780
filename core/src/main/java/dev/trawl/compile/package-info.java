/** From patterns and options to a plan: alphabet, engine, prefilter and output links. */
@NullMarked
package dev.trawl.compile;

import org.jspecify.annotations.NullMarked;
