package dev.trawl.terms;

import dev.trawl.spi.Footprint;
import dev.trawl.spi.TooLarge;

/** The most memory that a build, or any one table, may take. It is set for an untrusted file. */
public record MemoryLimit(long bytes) {
  public static final MemoryLimit NONE = new MemoryLimit(Long.MAX_VALUE);

  /** What a build holds at its peak for each unit of the patterns, at most. */
  static final int BUILD_BYTES_PER_UNIT = 48;

  public void requireToBuild(long units, String what) {
    require(BUILD_BYTES_PER_UNIT * units, what);
  }

  /** Refuses, before it is allocated, something that is over the limit. */
  public void require(long needed, String what) {
    if (needed > bytes) {
      String sizes = Footprint.describe(needed) + ", and the limit is " + Footprint.describe(bytes);
      throw new TooLarge(what + " needs " + sizes + ".", needed);
    }
  }
}
