/** Saved searchers. */
@NullMarked
package dev.trawl.format;

import org.jspecify.annotations.NullMarked;
