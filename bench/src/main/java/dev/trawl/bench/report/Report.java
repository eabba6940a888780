package dev.trawl.bench.report;

import dev.trawl.bench.contender.Contender;
import dev.trawl.bench.report.Section.Code;
import dev.trawl.bench.report.Section.Paragraph;
import dev.trawl.bench.report.Section.Part;
import dev.trawl.bench.report.Section.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Arranges a run's results in sections, the recommendation first. */
public final class Report {
  private static final String METHOD =
      "Each contender runs in JVMs of its own, forked by JMH, in turn with the others. Before it is timed, a digest of its matches"
          + " is compared with the published answer or, where there is none, with that of Trawl's SPARSE engine. Every match reaches"
          + " a consumer. A fork has 2 warm-up iterations of double length, and 4 measured ones. Speed is MB of UTF-8 a second on one thread: the mean, with"
          + " its 95% confidence interval. Two speeds tie if they are within 5% or their intervals overlap. Build time is JMH's, warm,"
          + " unless it is marked cold. Memory is the retained heap: by class histogram for other JVM contenders, and as Trawl and"
          + " Hyperscan report it. Trawl's includes its copy of the patterns. Contenders that cost O(nk) get a slice of the text."
          + " Hyperscan gets UTF-8 that is already in native memory, and a native consumer.";

  private static final String CREDITS =
      "The English workloads are from Princeton University's WordNet 3.1. The Chinese dictionary is Jieba's."
          + " The Chinese, DNA and host-name texts are synthetic. Charts are drawn by Apache ECharts.";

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

  Recommendation recommendation(Heat heat) {
    return new Recommendation(heat, results.maxMemory());
  }

  Table table(Heat heat) {
    return Standings.table(heat, results.maxMemory());
  }

  List<Section> sections() {
    List<Section> sections = new ArrayList<>();
    sections.add(new Section("Recommendation", recommendations()));
    sections.add(new Section("Speed", Standings.speed(workloads())));
    sections.add(
        new Section(
            "Where Trawl loses",
            Standings.losses(results.heats(Group.WORKLOAD, Group.LINES, Group.WORDS))));
    sections.add(new Section("Short texts", Variants.lines(results.heats(Group.LINES))));
    sections.add(new Section("Options and inputs", Variants.options(results.heats(Group.VARIANT))));
    sections.add(new Section("Sweeps", Sweeps.all(results)));
    sections.add(new Section("Nested patterns", Variants.nested(results.heats(Group.NESTED))));
    sections.add(new Section("Speed against memory", Standings.speedAgainstMemory(workloads())));
    sections.add(
        new Section(
            "How well AUTO chooses",
            Standings.autoGaps(
                results.heats(
                    Group.WORKLOAD,
                    Group.WORDS,
                    Group.LENGTH,
                    Group.MATCHES,
                    Group.ALPHABET,
                    Group.NESTED))));
    sections.add(new Section("Tables", workloads().stream().<Part>map(this::table).toList()));
    sections.add(new Section("Method", method()));
    return sections.stream().filter(section -> !section.parts().isEmpty()).toList();
  }

  private List<Part> recommendations() {
    List<Part> parts = new ArrayList<>();
    for (Heat heat : workloads()) {
      parts.add(
          new Paragraph(
              (workloads().size() > 1 ? heat.title() + ": " : "") + recommendation(heat).text()));
    }
    code().ifPresent(code -> parts.add(new Code(code)));
    return parts;
  }

  /** Returns the Java to paste, if one piece serves every workload. */
  Optional<String> code() {
    Set<Optional<String>> all =
        workloads().stream().map(heat -> recommendation(heat).code()).collect(Collectors.toSet());
    return all.size() == 1 ? all.iterator().next() : Optional.empty();
  }

  private List<Part> method() {
    Table table = new Table("", "Setting", "Value");
    results.setting().forEach(table::add);
    workloads().stream()
        .flatMap(heat -> heat.of(Contender.HYPERSCAN).stream())
        .findFirst()
        .ifPresent(hyperscan -> table.add("Hyperscan", hyperscan.engine()));
    return List.of(new Paragraph(METHOD), table, new Paragraph(CREDITS));
  }
}
