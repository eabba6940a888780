/** {@code trawl grep}. */
@NullMarked
package dev.trawl.cli.grep;

import org.jspecify.annotations.NullMarked;
