package dev.trawl.bench;

import static java.time.ZoneOffset.UTC;

import dev.trawl.bench.workload.Resources;
import dev.trawl.cli.Main;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.openjdk.jmh.util.Version;

/** Describes the machine, the JVM and the versions of a run. */
final class Setting {
  private Setting() {}

  static Map<String, String> describe(int iterationMillis, long seconds) {
    Runtime runtime = Runtime.getRuntime();
    String system = System.getProperty("os.name") + " " + System.getProperty("os.arch");
    String jvm = System.getProperty("java.vm.name") + " " + Runtime.version();
    String heap = "heap up to " + (runtime.maxMemory() >> 20) + " MB";
    List<String> flags =
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
            .filter(flag -> !flag.startsWith("-D"))
            .toList();
    String peers = Resources.text("/dev/trawl/bench/peers.txt").strip();
    Map<String, String> setting = new LinkedHashMap<>();
    setting.put(
        "Date", "%s, in %s min %s s".formatted(LocalDate.now(UTC), seconds / 60, seconds % 60));
    setting.put(
        "Machine", processor() + ", " + runtime.availableProcessors() + " cores, " + system);
    setting.put(
        "JVM", jvm + ", " + heap + ", " + (flags.isEmpty() ? "no flags" : String.join(" ", flags)));
    setting.put(
        "Harness",
        "JMH " + Version.getPlainVersion() + ", iterations of " + iterationMillis + " ms");
    setting.put("Versions", "Trawl " + Main.version() + ", " + peers);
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
