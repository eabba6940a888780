/** Says where a match cannot be. */
@NullMarked
package dev.trawl.prefilter;

import org.jspecify.annotations.NullMarked;
