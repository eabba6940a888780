/** What a run measured, and the page and tables made from it. */
@NullMarked
package dev.trawl.bench.report;

import org.jspecify.annotations.NullMarked;
