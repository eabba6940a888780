/** The implementations that are raced, each called in its fastest way. */
@NullMarked
package dev.trawl.bench.contender;

import org.jspecify.annotations.NullMarked;
