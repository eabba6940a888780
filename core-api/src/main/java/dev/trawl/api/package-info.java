/** What a search is and what it reports. */
@NullMarked
package dev.trawl.api;

import org.jspecify.annotations.NullMarked;
