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
          "Each contender runs in JVMs of its own, forked by JMH, in turn with all others on that workload. Before it is timed, a digest of its matches is compared with the published answer or, where there is none, with that of Trawl's SPARSE engine. Every match reaches a consumer.",
          "Speed is MB of UTF-8 a second on one thread. A fork has 2 warm-up iterations of double length, and 4 measured ones. A figure is the mean of its forks, and ± is half the gap between the slowest and the fastest; one without ± had one fork, as has a contender that was under half the speed of its like. Two speeds tie if their forks overlap, or if they are within 30% with one fork, 15% with two or 10% with three.",
          "A build time is warm unless it is marked cold. Memory is the retained heap: by class histogram for other JVM contenders, and as Trawl and Hyperscan report it. Trawl's includes its copy of the patterns. Contenders that cost O(nk) get a slice of the text. Hyperscan gets UTF-8 that is already in native memory, and a native consumer.",
          "The English workloads are from Princeton University's WordNet 3.1, and the European ones from Philipp Koehn's Europarl corpus, as sampled by Apache Lucene. The Chinese dictionary is Jieba's. The Chinese, DNA and host-name texts are synthetic. Charts are drawn by Apache ECharts.");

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
                    "The three representations",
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
    sections.add(new Section("Real input", Questions.wholeRange(results.heats(Group.FIELD))));
    sections.add(folding());
    sections.add(new Section("Speed", Standings.speed(workloads())));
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
                    Group.WORDS))));
    sections.add(new Section("Short texts", Variants.lines(results.heats(Group.LINES))));
    sections.add(
        new Section(
            "Options and inputs",
            Variants.options(
                results.heats(Group.VARIANT), results.heats(Group.WORKLOAD, Group.FIELD))));
    sections.add(new Section("Sweeps", Sweeps.all(results)));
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
    sections.add(new Section("Method", method()));
    return sections.stream().filter(section -> !section.parts().isEmpty()).toList();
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
