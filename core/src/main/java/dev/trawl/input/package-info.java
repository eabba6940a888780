/** Characters, UTF-8 or bytes as symbols, and the way back to the caller's offsets. */
@NullMarked
package dev.trawl.input;

import org.jspecify.annotations.NullMarked;
