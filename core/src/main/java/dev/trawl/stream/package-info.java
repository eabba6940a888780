/** Inputs that come in pieces, are read lazily, or go to several threads. */
@NullMarked
package dev.trawl.stream;

import org.jspecify.annotations.NullMarked;
