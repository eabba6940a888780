/** Holds the public API to what has been released. */
@NullMarked
package dev.trawl.verify.release;

import org.jspecify.annotations.NullMarked;
