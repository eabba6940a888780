/** The hash-map engine. */
module dev.trawl.sparse {
  requires static org.jspecify;
  requires transitive dev.trawl.api;
  requires it.unimi.dsi.fastutil.core;

  exports dev.trawl.sparse to
      dev.trawl;
}
