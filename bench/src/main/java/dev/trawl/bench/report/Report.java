package dev.trawl.bench.report;

import dev.trawl.bench.report.Section.Paragraph;
import dev.trawl.bench.report.Section.Part;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Arranges a run's results in sections, the recommendation first. */
public record Report(Results results) {
  private static final List<String> METHOD =
      List.of(
          "JMH starts a new JVM, called a fork, for each measurement. The contenders on a workload take turns. Before one is timed, a digest of its matches is compared with the published answer, or with that of Trawl's SPARSE engine where none is published. Every match reaches a consumer. A row of Trawl names a filter only if that was doing the work once the fork was warm.",
          "A library that lacks an option runs in its nearest mode, and Netty reports only one match for each end. If a library's matches then differ, it is marked \"other matches\" and is never recommended. The report's section of that name says how many it found, and which is the first to differ.",
          "A fork repeats its search until the JIT compiler has been idle for 0.2 s, for up to 10 s. JMH then runs one more warm-up iteration, and measures four. Speed is MB per second on one thread. It counts UTF-8, or for your own sample the bytes of the file, once unpacked.",
          "A figure is the mean of its forks, and ± is half the gap between the slowest fork and the fastest. A figure without ± had one fork. An engine that is less than half as fast as another engine gets no second fork, and the same holds among the JVM libraries. Before the report advises against AUTO, both sides get four forks.",
          "Two steady speeds tie if their forks overlap, or if they are within 30% of each other with one fork, 15% with two, 10% with three or 7.5% with four. No ratio under 0.6 is a tie. A speed is unsteady if its forks differ by over 1.67 times, or its JVM got under 85% of a core. A ratio that this could explain is marked \"too noisy to say\".",
          "A build time is the best of repeated builds in one JVM. A build of over 6 s is timed once, and compared with no other. Memory is the retained heap. Trawl and Hyperscan report their own, and Trawl's includes its copy of the patterns. The others are weighed with a class histogram.",
          "KMP and the other contenders that take O(nk) time search only the start of the text. Hyperscan gets bytes that are already in native memory, and counts its matches in native code. Netty's time on a String includes encoding it. The libraries for strings get binary data as Latin-1.",
          "The English words and text are from Princeton University's WordNet 3.1, and the words include phrases. The European text is from Philipp Koehn's Europarl corpus, as sampled by Apache Lucene. The Chinese dictionary is Jieba's. The Chinese, DNA and host-name texts are synthetic. Charts are drawn by Apache ECharts.");

  /** Returns what a terminal shows. */
  List<Section> summary() {
    boolean hasOneRace = results.heats(Group.WORKLOAD).size() == 1;
    return List.of(
        verdict(),
        Suite.AUTOMATA.of(results),
        Suite.FOLDING.of(results),
        hasOneRace ? tables() : new Section("", List.of()));
  }

  List<Section> sections() {
    List<Heat> all = results.heats(Group.values());
    List<Section> sections = new ArrayList<>(List.of(verdict()));
    Suite.TOPICS.forEach(topic -> sections.add(topic.of(results)));
    sections.add(Losses.toOthers(all));
    sections.add(SmallerPeers.section(results.heats(Group.WORKLOAD, Group.FIELD, Group.LINES)));
    sections.add(forEachRace("Speed against memory", Standings::speedAgainstMemory));
    sections.addAll(
        List.of(Losses.toOwnEngines(all), tables(), otherMatches(), workloads(), method()));
    return sections.stream().filter(section -> !section.parts().isEmpty()).toList();
  }

  private Section verdict() {
    return new Section("What to ship", new Verdict(results).parts());
  }

  private Section tables() {
    return forEachRace("Tables", heat -> Standings.table(heat, results.maxMemory()));
  }

  private Section forEachRace(String title, Function<Heat, List<Part>> show) {
    return new Section(
        title, results.heats(Group.WORKLOAD).stream().map(show).flatMap(List::stream).toList());
  }

  private Section otherMatches() {
    return new Section(
        "Other matches",
        new Columns<>(results.results().stream().filter(one -> !one.isRight()).toList())
            .add("Workload", one -> one.title(one.task()))
            .add("Library", one -> one.contender().label())
            .add("What it does", Result::howItDiffers)
            .table(""));
  }

  private Section workloads() {
    Map<String, String> namesByText = new LinkedHashMap<>();
    results.heats(Group.WORKLOAD, Group.FIELD, Group.LINES).stream()
        .map(heat -> heat.data().description())
        .distinct()
        .filter(one -> !one.text().isEmpty())
        .forEach(one -> namesByText.merge(one.text(), one.name(), (a, b) -> a + ", " + b));
    return new Section(
        "The workloads",
        "To race on one of these, give its name to --workload. A search finds all overlapping matches unless its row names other options. Tagging finds the leftmost-longest whole words, in any case.",
        new Columns<>(List.copyOf(namesByText.entrySet()))
            .add("Name", Map.Entry::getValue)
            .add("Text", Map.Entry::getKey)
            .table(""));
  }

  private Section method() {
    Map<String, String> setting = new LinkedHashMap<>(results.setting());
    results.results().stream()
        .filter(one -> one.contender().isNative() && one.ran())
        .forEach(one -> setting.putIfAbsent("Hyperscan", one.engine()));
    List<Part> table =
        new Columns<>(List.copyOf(setting.entrySet()))
            .add("Setting", Map.Entry::getKey)
            .add("Value", Map.Entry::getValue)
            .table("");
    return new Section(
        "Method",
        Stream.<Part>concat(METHOD.stream().map(Paragraph::new), table.stream()).toList());
  }
}
