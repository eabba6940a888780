package dev.trawl.bench.report;

/** The part of the suite that a result belongs to. */
public enum Group {
  WORKLOAD,
  VARIANT,
  LINES,
  WORDS,
  LENGTH,
  MATCHES,
  ALPHABET,
  NESTED,
  /** The user's own text as UTF-8. */
  ENCODED,
  /** The engines with no prefilter. */
  ENGINES,
  FIELD,
  FOLDING,
  PAGES,
  /** The first messages in a new JVM, with the build. Each speed is from a JVM of its own. */
  COLD
}
