/** From a request to a searcher. */
@NullMarked
package dev.trawl.cli.load;

import org.jspecify.annotations.NullMarked;
