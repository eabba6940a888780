/** The Vector API prefilter. It does not require that API, so that it loads without it. */
module dev.trawl.vector {
  requires static org.jspecify;
  requires static java.management;
  requires static jdk.management;
  requires transitive dev.trawl.api;

  exports dev.trawl.vector to
      dev.trawl;
}
