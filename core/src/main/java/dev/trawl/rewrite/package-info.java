/** Replacing, masking and redacting. */
@NullMarked
package dev.trawl.rewrite;

import org.jspecify.annotations.NullMarked;
