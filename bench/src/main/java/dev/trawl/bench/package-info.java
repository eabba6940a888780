/** The JMH benchmarks, and the command that runs them. */
@NullMarked
package dev.trawl.bench;

import org.jspecify.annotations.NullMarked;
