/** From the flags that were typed to one request. */
@NullMarked
package dev.trawl.cli.request;

import org.jspecify.annotations.NullMarked;
