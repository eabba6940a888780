package dev.trawl;

import dev.trawl.route.Governor;
import java.util.Optional;

/** Lets the benchmark see what the library's public types do not show. */
public final class PrefilterAtWork {
  private PrefilterAtWork() {}

  /** Describes the prefilter that is now taking some blocks, and is empty if the engine is. */
  public static Optional<String> of(CompiledSearcher searcher, boolean bytes, boolean longBlocks) {
    Governor governor = searcher.plan().routes().governor(bytes, longBlocks);
    return governor == null || governor.isResting()
        ? Optional.empty()
        : Optional.of(governor.fast.describe());
  }
}
