/** What a searcher is asked to find: its terms, its options, and the tests that they make. */
@NullMarked
package dev.trawl.terms;

import org.jspecify.annotations.NullMarked;
