/** A dictionary that changes, as immutable layers that are merged in the background. */
@NullMarked
package dev.trawl.live;

import org.jspecify.annotations.NullMarked;
