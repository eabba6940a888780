/** The contracts of Trawl. */
module dev.trawl.api {
  requires static org.jspecify;

  exports dev.trawl.api;
  exports dev.trawl.spi to
      dev.trawl,
      dev.trawl.dense,
      dev.trawl.doublearray,
      dev.trawl.sparse,
      dev.trawl.vector;
}
