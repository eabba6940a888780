package dev.trawl.vector;

import com.sun.management.HotSpotDiagnosticMXBean;
import dev.trawl.spi.Prefilter;
import java.lang.management.ManagementFactory;
import java.util.Optional;

/** The door to the Vector API. It names none of its types, so that it loads on any JVM. */
public final class VectorSupport {
  /** The size of a probe's table, which is indexed by the low bits of a byte. */
  public static final int TABLE = 32;

  /**
   * A filter has a multiple of this many probes. With a fourth in one loop, JDK 17 stops inlining
   * and boxes the vectors. With two, Chinese words raise too many alarms.
   */
  public static final int PROBES_PER_PASS = 3;

  private static final boolean USABLE = probe();

  private VectorSupport() {}

  /** Returns whether a filter would be compiled to vector instructions here. */
  public static boolean isUsable() {
    return USABLE;
  }

  /** Returns a filter for some offsets, given for each a table of the buckets that pass. */
  public static Prefilter filter(int[] offsets, byte[] tables) {
    return new VectorFilter(offsets, tables);
  }

  private static boolean probe() {
    Optional<Module> api = ModuleLayer.boot().findModule("jdk.incubator.vector");
    // The filter has been measured only on x86-64.
    if (api.isEmpty() || !System.getProperty("os.arch", "").matches("amd64|x86_64")) {
      return false;
    }
    VectorSupport.class.getModule().addReads(api.get());
    try {
      return hasC2() && VectorFilter.hasWideVectors();
    } catch (LinkageError | IllegalArgumentException e) {
      // An incubating API may change under us, and other JVMs lack HotSpot's options.
      return false;
    }
  }

  /** Only that compiler knows the API. Under any other, every vector is an object on the heap. */
  private static boolean hasC2() {
    String mode = System.getProperty("java.vm.info", "");
    if (!mode.contains("mixed mode")
        || mode.contains("emulated-client")
        || System.getProperty("java.vm.version", "").contains("jvmci")) {
      return false;
    }
    HotSpotDiagnosticMXBean vm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
    return vm.getVMOption("TieredStopAtLevel").getValue().equals("4");
  }
}
