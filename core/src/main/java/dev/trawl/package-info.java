/** Multi-pattern search. Start at {@link dev.trawl.Trawl}. */
@NullMarked
package dev.trawl;

import org.jspecify.annotations.NullMarked;
