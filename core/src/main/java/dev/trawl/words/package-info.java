/** The word table, which finds the whole words of a large list by hashing. */
@NullMarked
package dev.trawl.words;

import org.jspecify.annotations.NullMarked;
