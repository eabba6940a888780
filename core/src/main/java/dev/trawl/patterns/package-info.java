/** The patterns as text, and the symbols that they are spelt in. */
@NullMarked
package dev.trawl.patterns;

import org.jspecify.annotations.NullMarked;
