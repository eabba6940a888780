/** Per-word Knuth-Morris-Pratt. */
module dev.trawl.kmp {
  requires static org.jspecify;
  requires transitive dev.trawl.api;

  exports dev.trawl.kmp;
}
