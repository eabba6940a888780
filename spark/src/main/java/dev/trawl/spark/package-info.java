/** Trawl for Apache Spark. Start at {@link dev.trawl.spark.TrawlFunctions}. */
@NullMarked
package dev.trawl.spark;

import org.jspecify.annotations.NullMarked;
