package dev.trawl.bench;

import dev.trawl.bench.workload.Resources;
import dev.trawl.cli.Main;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.openjdk.jmh.util.Version;

/** Describes the machine, the JVM and the versions of a run. */
final class Setting {
  private Setting() {}

  static Map<String, String> describe(int iterationMillis, long seconds) {
    Map<String, String> setting = new LinkedHashMap<>();
    setting.put(
        "Date",
        LocalDate.now(ZoneOffset.UTC)
            + String.format(Locale.ROOT, ", in %d min %d s", seconds / 60, seconds % 60));
    setting.put(
        "Machine",
        processor()
            + ", "
            + Runtime.getRuntime().availableProcessors()
            + " cores, "
            + System.getProperty("os.name")
            + " "
            + System.getProperty("os.arch"));
    List<String> flags =
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
            .filter(flag -> !flag.startsWith("-D"))
            .toList();
    setting.put(
        "JVM",
        System.getProperty("java.vm.name")
            + " "
            + Runtime.version()
            + ", heap up to "
            + (Runtime.getRuntime().maxMemory() >> 20)
            + " MB, "
            + (flags.isEmpty() ? "no flags" : String.join(" ", flags)));
    setting.put(
        "Harness",
        "JMH " + Version.getPlainVersion() + ", iterations of " + iterationMillis + " ms");
    setting.put(
        "Versions",
        "Trawl " + Main.version() + ", " + Resources.text("/dev/trawl/bench/peers.txt").strip());
    return setting;
  }

  private static String processor() {
    try {
      String info = Files.readString(Path.of("/proc/cpuinfo"));
      Matcher name = Pattern.compile("model name\\s*: (.*)").matcher(info);
      String vectors =
          info.contains(" avx512f ") ? " (AVX-512)" : info.contains(" avx2 ") ? " (AVX2)" : "";
      return name.find() ? name.group(1) + vectors : "unknown processor";
    } catch (IOException e) {
      return "unknown processor";
    }
  }
}
