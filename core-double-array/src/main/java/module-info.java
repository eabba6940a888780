/** The double-array engine. */
module dev.trawl.doublearray {
  requires static org.jspecify;
  requires transitive dev.trawl.api;

  exports dev.trawl.doublearray to
      dev.trawl;
}
