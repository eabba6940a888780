/** Aho-Corasick multi-pattern search. */
module dev.trawl {
  requires static org.jspecify;
  requires transitive dev.trawl.api;
  requires dev.trawl.dense;
  requires dev.trawl.doublearray;
  requires dev.trawl.sparse;
  requires dev.trawl.vector;

  exports dev.trawl;
}
