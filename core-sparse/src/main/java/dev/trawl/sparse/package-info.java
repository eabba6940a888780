/** The hash-map engine. Internal. */
@NullMarked
package dev.trawl.sparse;

import org.jspecify.annotations.NullMarked;
