/** Replacing and masking. */
@NullMarked
package dev.trawl.rewrite;

import org.jspecify.annotations.NullMarked;
