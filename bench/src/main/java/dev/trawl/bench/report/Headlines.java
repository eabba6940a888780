package dev.trawl.bench.report;

import dev.trawl.bench.contender.Contender;
import dev.trawl.bench.contender.Task.Call;
import dev.trawl.bench.report.Section.Paragraph;
import dev.trawl.bench.report.Section.Part;
import dev.trawl.bench.report.Section.Table;
import dev.trawl.bench.workload.Description;
import dev.trawl.bench.workload.Workloads;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The figures of a full run that the README shows: the best and the worst case of each job. */
record Headlines(Results results) {
  private record Pair(Heat heat, Result auto, Result rival) {
    double ratio() {
      return auto.speed() / rival.speed();
    }

    String name() {
      Call call = heat.task().call();
      return heat.description().patterns().replace("Tagging with ", "")
          + (heat.description().isSynthetic() ? " †" : "")
          + (call == Call.LINES ? ", in messages" : call == Call.PAGES ? ", in pages" : "");
    }
  }

  private static final int SMALL_LIST = 10_000;
  private static final List<String> LONG_PATTERNS = List.of("dna-10k", "hosts-1m");

  List<Part> automata() {
    Table table = new Table("", "Engine", "MB/s", "Bytes for each state");
    for (Heat heat : results.heats(Group.ENGINES)) {
      if (isFull() && heat.name().equals("en-10k")) {
        heat.ranked()
            .forEach(
                result ->
                    table.add(
                        result.contender().label().replace("Trawl ", ""),
                        Figures.speed(result),
                        result.states() == 0
                            ? ""
                            : Figures.number((double) result.memoryBytes() / result.states())));
        return List.of(
            new Paragraph(
                "Each figure is for the automaton alone, searching English text for "
                    + heat.description().patterns()
                    + "."),
            table);
      }
    }
    return List.of();
  }

  private boolean isFull() {
    return !results.heats(Group.FIELD).isEmpty();
  }

  List<Part> speed() {
    if (!isFull()) {
      return List.of();
    }
    List<Heat> races = results.heats(Group.WORKLOAD, Group.FIELD, Group.LINES, Group.PAGES);
    List<Pair> all =
        pairs(races, heat -> fastest(Standings.rivals(heat, races), Contender::isJvmPeer));
    Predicate<Pair> tags = pair -> Workloads.TAGGING.contains(pair.heat.name());
    Predicate<Pair> isLong = pair -> LONG_PATTERNS.contains(pair.heat.name());
    List<Pair> plain = only(all, tags.or(isLong).negate());
    List<Pair> small = only(plain, pair -> pair.heat.data().patterns() <= SMALL_LIST);
    Table table = new Table("", "Job", "Best case", "Ratio", "Worst case", "Ratio");
    add(
        table,
        "Long text or pages, up to 10,000 words",
        only(
            small,
            pair -> !pair.heat.task().call().byLine() && pair.heat.task().call() != Call.UTF8));
    add(
        table,
        "Other languages, as UTF-8",
        only(small, pair -> pair.heat.task().call() == Call.UTF8));
    add(
        table,
        "Short messages, up to 10,000 words",
        only(small, pair -> pair.heat.task().call().byLine()));
    add(
        table,
        "Ignoring case, accents and styled letters",
        pairs(results.heats(Group.FOLDING), this::normalizing));
    add(table, "Larger lists", only(plain, pair -> !small.contains(pair)));
    add(table, "Tagging whole words", only(all, tags));
    add(table, "Long patterns", only(all, isLong));
    add(
        table,
        "A new JVM's first 10 million chars",
        pairs(results.heats(Group.COLD), Heat::fastestJvmPeer));
    List<Pair> nativeOnes =
        pairs(
            races,
            heat ->
                fastest(
                    Standings.rivals(heat, races), contender -> contender == Contender.HYPERSCAN));
    add(table, "Any of these, against Hyperscan's native code", nativeOnes);
    return List.of(
        table,
        new Paragraph(
            "† The text is synthetic. For the row on accents, the other libraries got the text in NFKC and lower case, so they still tell accents apart."
                + tagging(only(all, tags))
                + memory(races)),
        new Paragraph(
            "Measured on %s, with %s."
                .formatted(results.setting().get("Machine"), results.setting().get("JVM"))));
  }

  private static String tagging(List<Pair> pairs) {
    DoubleSummaryStatistics shares =
        pairs.stream()
            .flatMap(
                pair ->
                    Stream.ofNullable(pair.rival.difference())
                        .map(found -> 100.0 * found.matches() / pair.heat.data().matches()))
            .mapToDouble(share -> share)
            .summaryStatistics();
    return shares.getCount() == 0
        ? ""
        : " In tagging, the fastest of them finds %s%% to %s%% as many matches as Trawl."
            .formatted(Math.round(shares.getMin()), Math.round(shares.getMax()));
  }

  private static String memory(List<Heat> races) {
    return races.stream()
        .flatMap(
            heat -> heat.of(Contender.AUTO).flatMap(auto -> SmallerPeers.of(heat, auto)).stream())
        .max(
            Comparator.comparingLong(
                smaller -> smaller.own().memoryBytes() - smaller.peers().get(0).memoryBytes()))
        .map(
            worst ->
                " The default spends memory on speed: for %s it takes %s, where %s takes %s."
                    .formatted(
                        Description.of(worst.own().data().name(), worst.own().data().patterns())
                            .patterns(),
                        Figures.size((double) worst.own().memoryBytes()),
                        worst.peers().get(0).name(),
                        Figures.size((double) worst.peers().get(0).memoryBytes())))
        .orElse("");
  }

  private Optional<Result> normalizing(Heat folded) {
    return results.heats(Group.FOLDING).stream()
        .filter(
            heat ->
                heat.name().equals(folded.name())
                    && heat.task().call().byLine() == folded.task().call().byLine())
        .flatMap(heat -> heat.fastestJvmPeer().stream())
        .findFirst();
  }

  private static Optional<Result> fastest(List<Result> ranked, Predicate<Contender> among) {
    return ranked.stream().filter(result -> among.test(result.contender())).findFirst();
  }

  private static List<Pair> pairs(List<Heat> heats, Function<Heat, Optional<Result>> rivalOf) {
    return heats.stream()
        .flatMap(
            heat ->
                heat
                    .of(Contender.AUTO)
                    .flatMap(auto -> rivalOf.apply(heat).map(rival -> new Pair(heat, auto, rival)))
                    .stream())
        .toList();
  }

  private static List<Pair> only(List<Pair> pairs, Predicate<Pair> wanted) {
    return pairs.stream().filter(wanted).toList();
  }

  private static void add(Table table, String job, List<Pair> pairs) {
    if (!pairs.isEmpty()) {
      Pair best = Collections.max(pairs, Comparator.comparingDouble(Pair::ratio));
      Pair worst = Collections.min(pairs, Comparator.comparingDouble(Pair::ratio));
      table.add(
          job,
          best.name(),
          Figures.lead(best.auto, best.rival),
          worst.name(),
          Figures.lead(worst.auto, worst.rival));
    }
  }
}
