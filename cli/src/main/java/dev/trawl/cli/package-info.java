/** The {@code trawl} command. Its flags are stable; its classes are internal. */
@NullMarked
package dev.trawl.cli;

import org.jspecify.annotations.NullMarked;
