/** Reading the files that people keep patterns in. */
@NullMarked
package dev.trawl.lists;

import org.jspecify.annotations.NullMarked;
