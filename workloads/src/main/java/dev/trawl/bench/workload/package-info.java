/** What is searched: dictionaries and texts, made at run time. */
@NullMarked
package dev.trawl.bench.workload;

import org.jspecify.annotations.NullMarked;
