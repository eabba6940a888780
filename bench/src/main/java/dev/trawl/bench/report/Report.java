package dev.trawl.bench.report;

import dev.trawl.bench.contender.Contender;
import dev.trawl.bench.report.Section.Paragraph;
import dev.trawl.bench.report.Section.Part;
import dev.trawl.bench.report.Section.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Arranges a run's results in sections, the recommendation first. */
public final class Report {
  private static final List<String> METHOD =
      List.of(
          "JMH starts a new JVM, called a fork, for each measurement. The contenders on a workload take turns. Before one is timed, a digest of its matches is compared with the published answer, or with that of Trawl's SPARSE engine where none is published. Every match reaches a consumer. A row of Trawl names a filter only if that was doing the work once the fork was warm.",
          "A library that lacks an option runs in its nearest mode. If its matches then differ, it is marked \"other matches\" and is never recommended. Its row under Tables in the report says how many it found.",
          "A fork repeats its search until the JIT compiler has been idle for 0.2 s, for up to 10 s. JMH then runs one more warm-up iteration, and measures four. Speed is MB of UTF-8 per second, on one thread.",
          "A figure is the mean of its forks, and ± is half the gap between the slowest fork and the fastest. A figure without ± had one fork. An engine that is less than half as fast as another engine gets no second fork, and the same holds among the JVM libraries. Before the report advises against AUTO, both sides get four forks.",
          "Two steady speeds tie if their forks overlap, or if they are within 30% of each other with one fork, 15% with two, 10% with three or 7.5% with four. No ratio under 0.6 is a tie. A speed is unsteady if its forks differ by over 1.67 times, or its JVM got under 85% of a core. A ratio that this could explain is marked \"too noisy to say\".",
          "A build time is the best of repeated builds in one JVM. A build of over 6 s is timed once, and compared with no other. Memory is the retained heap. Trawl and Hyperscan report their own, and Trawl's includes its copy of the patterns. The others are weighed with a class histogram.",
          "KMP and the other contenders that take O(nk) time search only the start of the text. Hyperscan gets UTF-8 that is already in native memory, and counts its matches in native code.",
          "The English words and text are from Princeton University's WordNet 3.1, and the words include phrases. The European text is from Philipp Koehn's Europarl corpus, as sampled by Apache Lucene. The Chinese dictionary is Jieba's. The Chinese, DNA and host-name texts are synthetic. Charts are drawn by Apache ECharts.");

  private final Results results;

  /** Takes a run. */
  public Report(Results results) {
    this.results = results;
  }

  String subject() {
    return results.subject();
  }

  List<Heat> workloads() {
    return results.heats(Group.WORKLOAD);
  }

  /** Returns what a terminal shows. */
  List<Section> summary() {
    List<Section> sections =
        new ArrayList<>(
            List.of(
                new Section("What to ship", new Verdict(results).parts()),
                new Section(
                    "The three automata",
                    Questions.representations(results.heats(Group.ENGINES)))));
    if (!folding().parts().isEmpty()) {
      sections.add(folding());
    }
    if (workloads().size() == 1) {
      sections.add(new Section("", List.of(table(workloads().get(0)))));
    }
    return sections;
  }

  private Section folding() {
    return new Section(
        "Folding",
        Questions.folding(
            results.heats(Group.FOLDING), results.heats(Group.FIELD, Group.WORKLOAD)));
  }

  Table table(Heat heat) {
    return Standings.table(heat, results.maxMemory());
  }

  List<Section> sections() {
    List<Section> sections = new ArrayList<>();
    sections.addAll(summary().subList(0, 2));
    sections.add(new Section("The automata in brief", new Headlines(results).automata()));
    sections.add(new Section("Best and worst cases", new Headlines(results).speed()));
    sections.add(new Section("Speed", Standings.speed(workloads())));
    sections.add(
        new Section(
            "Messages and other scripts", Questions.wholeRange(results.heats(Group.FIELD))));
    sections.add(
        new Section("Large lists on messages", Variants.lines(results.heats(Group.LINES))));
    sections.add(new Section("Pages", Variants.pages(results.heats(Group.PAGES))));
    sections.add(new Section("A new JVM", Variants.cold(results.heats(Group.COLD))));
    sections.add(folding());
    sections.add(
        new Section(
            "Where Trawl loses",
            Standings.losses(
                results.heats(
                    Group.WORKLOAD,
                    Group.ENCODED,
                    Group.FIELD,
                    Group.VARIANT,
                    Group.LINES,
                    Group.PAGES,
                    Group.COLD,
                    Group.WORDS))));
    List<Heat> engines = results.heats(Group.ENGINES);
    sections.add(
        new Section(
            "Where Trawl is larger",
            SmallerPeers.table(
                results.heats(Group.WORKLOAD, Group.FIELD, Group.LINES).stream()
                    .map(heat -> heat.with(engines))
                    .toList())));
    sections.add(
        new Section(
            "Options and inputs",
            Variants.options(
                results.heats(Group.VARIANT), results.heats(Group.WORKLOAD, Group.FIELD))));
    sections.add(new Section("How time and memory grow", Sweeps.all(results)));
    sections.add(new Section("Nested patterns", Variants.nested(results.heats(Group.NESTED))));
    sections.add(new Section("Speed against memory", Standings.speedAgainstMemory(workloads())));
    sections.add(
        new Section(
            "How well AUTO chooses",
            Standings.autoGaps(
                results.heats(
                    Group.WORKLOAD,
                    Group.ENCODED,
                    Group.FIELD,
                    Group.WORDS,
                    Group.LENGTH,
                    Group.MATCHES,
                    Group.ALPHABET,
                    Group.NESTED))));
    sections.add(new Section("Tables", workloads().stream().<Part>map(this::table).toList()));
    sections.add(new Section("The workloads", descriptions()));
    sections.add(new Section("Method", method()));
    return sections.stream().filter(section -> !section.parts().isEmpty()).toList();
  }

  private List<Part> descriptions() {
    Table table = new Table("", "Name", "Patterns", "Text");
    results.heats(Group.WORKLOAD, Group.FIELD, Group.LINES).stream()
        .map(Heat::description)
        .distinct()
        .filter(one -> !one.patterns().isEmpty())
        .forEach(one -> table.add(one.name(), one.patterns(), one.text()));
    return table.rows().size() == 1
        ? List.of()
        : List.of(
            new Paragraph(
                "To race on one of these, give its name to --workload. A search finds all overlapping matches unless its row names other options. Tagging finds the leftmost-longest whole words, in any case."),
            table);
  }

  private List<Part> method() {
    Table table = new Table("", "Setting", "Value");
    results.setting().forEach(table::add);
    workloads().stream()
        .flatMap(heat -> heat.of(Contender.HYPERSCAN).stream())
        .findFirst()
        .ifPresent(hyperscan -> table.add("Hyperscan", hyperscan.engine()));
    return Stream.<Part>concat(METHOD.stream().map(Paragraph::new), Stream.of(table)).toList();
  }
}
