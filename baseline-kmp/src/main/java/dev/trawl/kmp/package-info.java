/** Per-word Knuth-Morris-Pratt, the baseline of the benchmarks. */
@NullMarked
package dev.trawl.kmp;

import org.jspecify.annotations.NullMarked;
