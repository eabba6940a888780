/** The double-array engine. Internal. */
@NullMarked
package dev.trawl.doublearray;

import org.jspecify.annotations.NullMarked;
