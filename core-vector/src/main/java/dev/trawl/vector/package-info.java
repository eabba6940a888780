/** The Vector API prefilter. Internal. */
@NullMarked
package dev.trawl.vector;

import org.jspecify.annotations.NullMarked;
