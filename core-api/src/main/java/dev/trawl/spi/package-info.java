/** What Trawl's engines are made from. Internal: it may change in any release. */
@NullMarked
package dev.trawl.spi;

import org.jspecify.annotations.NullMarked;
