/** The dense engine. Internal. */
@NullMarked
package dev.trawl.dense;

import org.jspecify.annotations.NullMarked;
