package dev.trawl.vector;

import dev.trawl.spi.Prefilter;
import java.util.List;
import java.util.Optional;

/** The door to the Vector API. It names none of its types, so that it loads on any JVM. */
public final class VectorSupport {
  /** Seven buckets tell more patterns than this apart too poorly. */
  private static final int MAX_PATTERNS = 21;

  private static final boolean USABLE = isUsable();

  private VectorSupport() {}

  /** Returns whether a vector filter would run here, and pay for this many patterns. */
  public static boolean suits(int patternCount) {
    return USABLE && patternCount <= MAX_PATTERNS;
  }

  /** Returns a filter for patterns that it {@link #suits}, given equally long prefixes of them. */
  public static Prefilter filter(List<byte[]> prefixes) {
    return new VectorFilter(prefixes);
  }

  private static boolean isUsable() {
    Optional<Module> api = ModuleLayer.boot().findModule("jdk.incubator.vector");
    if (api.isEmpty()) {
      return false;
    }
    VectorSupport.class.getModule().addReads(api.get());
    try {
      return hasOptimizingCompiler() && VectorFilter.hasWideVectors();
    } catch (LinkageError e) {
      // An incubating API may change under us.
      return false;
    }
  }

  /** Without one, every vector is an object on the heap. */
  private static boolean hasOptimizingCompiler() {
    String mode = System.getProperty("java.vm.info", "");
    return mode.contains("mixed mode") && !mode.contains("emulated-client");
  }
}
