/** Drives an automaton over an input: kinds, words, streams, threads and rewriting. */
@NullMarked
package dev.trawl.search;

import org.jspecify.annotations.NullMarked;
