package dev.trawl.verify.support;

import java.lang.management.ManagementFactory;
import java.util.stream.LongStream;

/** What some work allocates, and what the heap holds. */
public final class Heap {
  private Heap() {}

  public static long allocatedBy(Runnable work) {
    com.sun.management.ThreadMXBean threads =
        (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    work.run();
    return threads.getCurrentThreadAllocatedBytes() - before;
  }

  /**
   * The least of a few runs. The first builds filters, and in any of them the JIT compiler may have
   * this thread load a class.
   */
  public static long alwaysAllocatedBy(Runnable work) {
    return LongStream.range(0, 5).map(run -> allocatedBy(work)).min().orElseThrow();
  }

  public static long inUse() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
