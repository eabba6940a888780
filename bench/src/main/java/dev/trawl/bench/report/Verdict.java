package dev.trawl.bench.report;

import dev.trawl.bench.report.Section.Code;
import dev.trawl.bench.report.Section.Paragraph;
import dev.trawl.bench.report.Section.Part;
import dev.trawl.bench.report.Section.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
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
    parts.add(table());
    if (!results.heats(Group.FIELD, Group.LINES).isEmpty()) {
      parts.add(
          new Paragraph(
              "This table has only the long texts. The report's later sections have the races on messages and other scripts."));
    }
    for (Recommendation one : all) {
      List<String> reasons = one.reasons();
      if (!reasons.isEmpty()) {
        parts.add(
            new Paragraph(
                (all.size() > 1 ? one.heat.label() + ": " : "") + String.join(" ", reasons)));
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
    Optional<String> noise =
        results
            .noise()
            .or(
                () ->
                    all.size() == 1 && all.get(0).isUndecided()
                        ? Optional.of("the same search varied too much in speed")
                        : Optional.empty());
    return noise
        .map(
            cause ->
                "This run was too noisy to say which is fastest: "
                    + cause
                    + ". Stop other work on this machine, and run it again."
                    + favourite()
                        .map(chosen -> " Until then, use " + chosen.configuration() + ".")
                        .orElse(""))
        .orElseGet(() -> all.size() == 1 ? all.get(0).sentence() : sentence());
  }

  /** Returns a result of the configuration that is chosen most often. */
  private Optional<Result> favourite() {
    List<Result> chosen =
        all.stream()
            .flatMap(one -> one.choice().stream())
            .sorted(Comparator.comparing(Result::contender))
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
    List<Heat> races =
        Stream.concat(
                all.stream().map(one -> one.heat),
                results.heats(Group.FIELD, Group.LINES, Group.PAGES).stream())
            .toList();
    DoubleSummaryStatistics margins = new DoubleSummaryStatistics();
    DoubleSummaryStatistics sizes = new DoubleSummaryStatistics();
    Set<String> ran = new HashSet<>();
    int noisy = 0;
    for (Heat race : races) {
      Result own =
          race.fastest(result -> result.configuration().equals(favourite.configuration()))
              .orElse(null);
      if (own == null) {
        continue;
      }
      ran.add(race.name());
      sizes.accept((double) own.memoryBytes());
      Result rival =
          race.fastest(other -> other.contender().isJvmPeer() && !other.equals(own)).orElse(null);
      if (rival != null && own.against(rival) == Gap.NOISY) {
        noisy++;
      } else if (rival != null) {
        margins.accept(own.speed() / rival.speed());
      }
    }
    long workloads = races.stream().map(Heat::name).distinct().count();
    return "Use "
        + favourite.configuration()
        + (exceptions.isEmpty() ? "" : ", except on " + String.join(" and ", exceptions))
        + (ran.size() == workloads ? ". Over all " : ". On " + ran.size() + " of the ")
        + workloads
        + " workloads, it "
        + (margins.getCount() == 0
            ? ""
            : "has "
                + range(margins, Figures::ratio)
                + " the speed of the fastest other JVM library once warm, and ")
        + "takes "
        + range(sizes, Figures::size)
        + "."
        + (noisy == 0 || margins.getCount() == 0
            ? ""
            : " The range leaves out what was too noisy to say: "
                + noisy
                + " of the "
                + (noisy + margins.getCount())
                + " races.");
  }

  private static String range(DoubleSummaryStatistics values, DoubleFunction<String> format) {
    return Stream.of(values.getMin(), values.getMax())
        .map(format::apply)
        .distinct()
        .collect(Collectors.joining(" to "));
  }

  private Table table() {
    Table table = new Table("", "Workload", "Use", "MB/s", "Rival", "Against it", "Memory");
    for (Recommendation one : all) {
      one.choice()
          .ifPresentOrElse(
              chosen ->
                  table.add(
                      one.heat.title(),
                      chosen.label(),
                      Figures.speed(chosen),
                      one.rival(chosen).map(Result::label).orElse(""),
                      one.rival(chosen).map(rival -> Figures.lead(chosen, rival)).orElse(""),
                      Figures.size((double) chosen.memoryBytes())),
              () -> table.add(one.heat.title(), "nothing", "", "", "", ""));
    }
    for (Recommendation one :
        Recommendation.allOf(results.results(), results.maxMemory(), Group.ENCODED)) {
      one.choice()
          .ifPresent(
              chosen ->
                  table.add(
                      one.heat.title(),
                      chosen.label(),
                      Figures.speed(chosen),
                      "",
                      "",
                      Figures.size((double) chosen.memoryBytes())));
    }
    return table;
  }
}
