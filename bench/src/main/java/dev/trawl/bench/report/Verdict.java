package dev.trawl.bench.report;

import dev.trawl.bench.contender.Contender;
import dev.trawl.bench.report.Section.Code;
import dev.trawl.bench.report.Section.Paragraph;
import dev.trawl.bench.report.Section.Part;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What opens every form of the report: a sentence, the Java, one table, and short reasons. */
final class Verdict {
  private final Results results;
  private final List<Recommendation> all;

  Verdict(Results results) {
    this.results = results;
    all = Recommendation.allOf(results.results(), results.maxMemory(), Group.WORKLOAD);
  }

  List<Part> parts() {
    if (all.isEmpty()) {
      return List.of();
    }
    List<Part> parts = new ArrayList<>(List.of(new Paragraph(headline())));
    favourite()
        .ifPresent(chosen -> parts.add(new Code(Snippet.of(chosen.contender(), chosen.task()))));
    parts.addAll(table());
    if (!results.heats(Group.FIELD, Group.LINES).isEmpty()) {
      parts.add(
          new Paragraph(
              "This table has only the long texts. The report's later sections have the races on messages and other scripts."));
    }
    for (Recommendation one : all) {
      String label = all.size() > 1 ? one.heat.label() + ": " : "";
      List<String> reasons = one.reasons();
      if (!reasons.isEmpty()) {
        parts.add(new Paragraph(label + String.join(" ", reasons)));
      }
    }
    if (all.stream().flatMap(one -> one.choice().stream()).anyMatch(one -> one.forks() == 1)) {
      parts.add(
          new Paragraph(
              "A speed without ± is from one JVM. Two JVMs often differ by 30%, so speeds closer than that count as a tie."));
    }
    Objects.requireNonNullElse(results.notes(), List.<String>of())
        .forEach(note -> parts.add(new Paragraph(note)));
    return parts;
  }

  private String headline() {
    boolean isUndecided = all.size() == 1 && all.get(0).isUndecided();
    String cause =
        results.noise().orElse(isUndecided ? "the same search varied too much in speed" : "");
    if (cause.isEmpty()) {
      return all.size() == 1 ? all.get(0).sentence() : sentence();
    }
    return "This run was too noisy to say which is fastest: %s. Stop other work on this machine, and run it again."
            .formatted(cause)
        + favourite().map(chosen -> " Until then, use " + chosen.configuration() + ".").orElse("");
  }

  /** Returns a result of the configuration that is chosen most often. */
  private Optional<Result> favourite() {
    List<Result> chosen =
        all.stream()
            .flatMap(one -> one.choice().stream())
            .sorted(Comparator.comparing(one -> Contender.ALL.indexOf(one.contender())))
            .toList();
    List<String> names = chosen.stream().map(Result::configuration).toList();
    return chosen.stream()
        .max(Comparator.comparingInt(one -> Collections.frequency(names, one.configuration())));
  }

  private String sentence() {
    Result favourite = favourite().orElse(null);
    if (favourite == null) {
      return all.get(0).sentence();
    }
    List<String> exceptions =
        all.stream()
            .filter(one -> !one.advises(favourite.configuration()))
            .map(one -> one.heat.label())
            .toList();
    // The figures cover every race, and not only those that the favourite won.
    List<Heat> races = results.heats(Group.WORKLOAD, Group.FIELD, Group.LINES, Group.PAGES);
    List<Result> own = new ArrayList<>();
    List<Lead> leads = new ArrayList<>();
    for (Heat race : races) {
      List<Result> field = race.field();
      for (Result one : field) {
        if (one.configuration().equals(favourite.configuration())
            && one.task().call().form() == race.task().call().form()) {
          own.add(one);
          field.stream()
              .filter(
                  other -> other.contender().isJvmPeer() && other.contender() != one.contender())
              .limit(1)
              .forEach(rival -> leads.add(new Lead(one, rival)));
        }
      }
    }
    List<Double> margins =
        leads.stream().filter(lead -> lead.gap() != Gap.NOISY).map(Lead::ratio).toList();
    long ran = own.stream().map(one -> one.data().name()).distinct().count();
    long workloads = races.stream().map(race -> race.data().name()).distinct().count();
    return "Use %s%s. %s %s workloads, it %stakes %s.%s"
        .formatted(
            favourite.configuration(),
            exceptions.isEmpty() ? "" : ", except on " + String.join(" and ", exceptions),
            ran == workloads ? "Over all" : "On " + ran + " of the",
            workloads,
            margins.isEmpty()
                ? ""
                : "has "
                    + range(margins, Figures::ratio)
                    + " the speed of the fastest other JVM library once warm, and ",
            range(own.stream().map(Result::memoryBytes).toList(), Figures::size),
            margins.isEmpty() || margins.size() == leads.size()
                ? ""
                : " The range leaves out what was too noisy to say: %s of the %s races."
                    .formatted(leads.size() - margins.size(), leads.size()));
  }

  private static <T extends Comparable<T>> String range(
      List<T> values, Function<T, String> format) {
    return Stream.of(Collections.min(values), Collections.max(values))
        .map(format)
        .distinct()
        .collect(Collectors.joining(" to "));
  }

  private List<Part> table() {
    return new Columns<>(
            Recommendation.allOf(
                results.results(), results.maxMemory(), Group.WORKLOAD, Group.ENCODED))
        .add("Workload", one -> one.heat.title())
        .add("Use", one -> one.choice().map(Result::label).orElse("nothing"))
        .addIfAny("MB/s", one -> one.choice().map(Figures::speed))
        .addIfAny("Rival", one -> one.lead().map(lead -> lead.rival().label()))
        .addIfAny("Against it", Recommendation::lead)
        .addIfAny("Memory", one -> one.choice().map(chosen -> Figures.size(chosen.memoryBytes())))
        .table("");
  }
}
