/** The ways from a block to its hits, and the governor that picks between two of them. */
@NullMarked
package dev.trawl.route;

import org.jspecify.annotations.NullMarked;
