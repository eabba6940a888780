/** The dense engine. */
module dev.trawl.dense {
  requires static org.jspecify;
  requires transitive dev.trawl.api;

  exports dev.trawl.dense to
      dev.trawl;
}
