/** Opens the texts that are searched. */
@NullMarked
package dev.trawl.cli.text;

import org.jspecify.annotations.NullMarked;
