/** Unicode facts: folding, word characters and UTF-8. */
@NullMarked
package dev.trawl.text;

import org.jspecify.annotations.NullMarked;
