package dev.trawl.bench;

import java.lang.management.ManagementFactory;
import javax.management.JMException;
import javax.management.ObjectName;

/** Asks this JVM what {@code jcmd} would. */
final class Diagnostics {
  private Diagnostics() {}

  /** The last line of a class histogram is the exact size of all live objects. */
  static long liveBytes() {
    try {
      String histogram = run("gcClassHistogram").strip();
      return Long.parseLong(histogram.substring(histogram.lastIndexOf(' ') + 1));
    } catch (JMException e) {
      throw new IllegalStateException("This JVM has no class histogram", e);
    }
  }

  /** The queue lists each method that is being compiled, or waits to be, as Class::method. */
  static boolean isCompiling() {
    try {
      return run("compilerQueue").contains("::");
    } catch (JMException e) {
      return false; // Only HotSpot has the command, and a race can do without it.
    }
  }

  private static String run(String command) throws JMException {
    return ManagementFactory.getPlatformMBeanServer()
        .invoke(
            new ObjectName("com.sun.management:type=DiagnosticCommand"),
            command,
            new Object[] {null},
            new String[] {String[].class.getName()})
        .toString();
  }
}
