/** From options to a searcher. */
@NullMarked
package dev.trawl.cli.options;

import org.jspecify.annotations.NullMarked;
