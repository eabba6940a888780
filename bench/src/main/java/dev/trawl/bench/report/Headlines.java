package dev.trawl.bench.report;

import dev.trawl.bench.contender.Call;
import dev.trawl.bench.contender.Contender;
import dev.trawl.bench.report.Section.Paragraph;
import dev.trawl.bench.report.Section.Part;
import dev.trawl.bench.workload.Description;
import dev.trawl.bench.workload.Workloads;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The figures of a full run that the README shows: the best and the worst case of each job. */
record Headlines(Results results) {
  private static final int SMALL_LIST = 10_000;

  private enum Job {
    LONG_TEXT("Long text or pages, up to 10,000 words"),
    UTF8("Other languages, as UTF-8"),
    MESSAGES("Short messages, up to 10,000 words"),
    FOLDING("Ignoring case, accents and styled letters"),
    LARGE_LISTS("Larger lists"),
    TAGGING("Tagging whole words"),
    LONG_PATTERNS("Long patterns"),
    COLD("A new JVM's first 10 million chars"),
    NATIVE("Any of these, against Hyperscan's native code");

    final String words;

    Job(String words) {
      this.words = words;
    }

    static Job of(Lead lead) {
      Result auto = lead.own();
      if (lead.rival().contender().isNative()) {
        return NATIVE;
      } else if (auto.group() == Group.FOLDING || auto.group() == Group.COLD) {
        return auto.group() == Group.COLD ? COLD : FOLDING;
      } else if (Workloads.TAGGING.contains(auto.data().name())) {
        return TAGGING;
      } else if (List.of("dna-10k", "hosts-1m").contains(auto.data().name())) {
        return LONG_PATTERNS;
      } else if (auto.data().patterns() > SMALL_LIST) {
        return LARGE_LISTS;
      }
      Call call = auto.task().call();
      return call.form() == Call.Form.UTF8 ? UTF8 : call.byLine() ? MESSAGES : LONG_TEXT;
    }
  }

  Section automata() {
    List<Heat> heats =
        results.heats(Group.ENGINES).stream()
            .filter(heat -> heat.data().name().equals("en-10k"))
            .toList();
    return new Section("The automata in brief", Tables.automata(heats));
  }

  Section speed() {
    List<Heat> races =
        results.heats(
            Group.WORKLOAD, Group.FIELD, Group.LINES, Group.PAGES, Group.FOLDING, Group.COLD);
    Map<Job, List<Lead>> worstFirst =
        races.stream()
            .flatMap(
                heat ->
                    Stream.of(
                        heat.leadOver(Contender::isJvmPeer), heat.leadOver(Contender::isNative)))
            .flatMap(Optional::stream)
            .sorted(Comparator.comparingDouble(Lead::ratio))
            .collect(Collectors.groupingBy(Job::of, TreeMap::new, Collectors.toList()));
    List<Part> parts =
        new ArrayList<>(
            new Columns<>(List.copyOf(worstFirst.values()))
                .add("Job", leads -> Job.of(leads.get(0)).words)
                .add("Best case", leads -> name(leads.get(leads.size() - 1)))
                .add("Ratio", leads -> ratio(leads.get(leads.size() - 1)))
                .add("Worst case", leads -> name(leads.get(0)))
                .add("Ratio", leads -> ratio(leads.get(0)))
                .table(""));
    parts.add(
        new Paragraph(
            memory(races)
                + "Measured on %s, with %s."
                    .formatted(results.setting().get("Machine"), results.setting().get("JVM"))));
    return new Section("Best and worst cases", parts);
  }

  private static String name(Lead lead) {
    Description workload = lead.own().data().description();
    return workload.patterns().replace("Tagging with ", "")
        + (workload.isSynthetic() ? " †" : "")
        + switch (lead.own().task().call().cut()) {
          case LINES -> ", in messages";
          case PAGES -> ", in pages";
          default -> "";
        };
  }

  private static String ratio(Lead lead) {
    return lead + (lead.rival().isRight() ? "" : " ‡");
  }

  private static String memory(List<Heat> races) {
    return SmallerPeers.ofAuto(races).stream()
        .max(
            Comparator.comparingLong(
                one -> one.own().memoryBytes() - one.peers().get(0).memoryBytes()))
        .map(
            worst ->
                "The default spends memory on speed: for %s it takes %s, where %s takes %s. "
                    .formatted(
                        worst.own().data().description().patterns(),
                        Figures.size(worst.own().memoryBytes()),
                        worst.peers().get(0).name(),
                        Figures.size(worst.peers().get(0).memoryBytes())))
        .orElse("");
  }
}
