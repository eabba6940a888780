package dev.trawl.bench.report;

import dev.trawl.bench.contender.Contender;
import dev.trawl.bench.contender.Task;
import dev.trawl.bench.workload.Description;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The results of one workload and task. */
record Heat(List<Result> results) {
  /** Returns the results of some groups, a heat for each workload and task, in the order run. */
  static List<Heat> allOf(List<Result> results, Group... groups) {
    Map<List<Object>, List<Result>> heats = new LinkedHashMap<>();
    for (Result result : results) {
      if (List.of(groups).contains(result.group())) {
        heats
            .computeIfAbsent(
                List.of(result.group(), result.data().name(), result.task()),
                key -> new ArrayList<>())
            .add(result);
      }
    }
    return heats.values().stream().map(Heat::new).toList();
  }

  String name() {
    return data().name();
  }

  Description description() {
    return Description.of(name(), data().patterns());
  }

  /** Says what the workload is, and gives its name. */
  String label() {
    return description().label();
  }

  /** Returns the label, and says so if the text was searched line by line. */
  String labelWithCall() {
    return label() + (task().call().byLine() ? ", line by line" : "");
  }

  /** Returns the sizes for the first contender, which is Trawl and gets the whole text. */
  Result.Data data() {
    return results.get(0).data();
  }

  Task task() {
    return results.get(0).task();
  }

  /** Returns the label, and any options that are not part of the workload. */
  String title() {
    String options = task().describeOn(name());
    return label() + (options.isEmpty() ? "" : ", " + options);
  }

  /** Returns those that have figures, fastest first. */
  List<Result> ranked() {
    return results.stream()
        .filter(Result::ran)
        .sorted(Comparator.comparingDouble(Result::speed).reversed())
        .toList();
  }

  /** Returns false if noise hides who leads. */
  boolean canBeRanked() {
    List<Result> ranked = ranked();
    return ranked.stream().skip(1).noneMatch(result -> result.against(ranked.get(0)) == Gap.NOISY);
  }

  /** Returns those that have figures, in order of speed only if they can be ranked. */
  List<Result> shown() {
    return canBeRanked() ? ranked() : results.stream().filter(Result::ran).toList();
  }

  Optional<Result> fastest(Predicate<Result> among) {
    return ranked().stream().filter(among).findFirst();
  }

  Optional<Result> of(Contender contender) {
    return fastest(result -> result.contender() == contender);
  }

  Optional<Result> fastestJvmPeer() {
    return fastest(result -> result.contender().isJvmPeer());
  }

  /** Returns whether a result is of an engine that AUTO passed over for its size. */
  boolean isOverBudget(Result result) {
    return result.contender().isTrawl()
        && of(Contender.AUTO)
            .filter(auto -> result.memoryBytes() > Math.max(task().budget(), auto.memoryBytes()))
            .isPresent();
  }

  /** Returns the heat with the engines that did the same task with no prefilter. */
  Heat with(List<Heat> engines) {
    if (results.get(0).group() == Group.ENCODED) {
      return this; // They search only strings.
    }
    Task alone = task().with(task().call().unfiltered());
    Stream<Result> unfiltered =
        engines.stream()
            .filter(heat -> heat.name().equals(name()) && heat.task().equals(alone))
            .flatMap(heat -> heat.results.stream())
            .filter(Result::isUnfiltered);
    return new Heat(Stream.concat(results.stream(), unfiltered).toList());
  }

  /** Returns those ranked, without the engine that {@code AUTO} stands for. */
  List<Result> distinct() {
    String same = of(Contender.AUTO).map(Result::layoutName).orElse("");
    return ranked().stream()
        .filter(result -> result.isUnfiltered() || !result.contender().name().equals(same))
        .toList();
  }
}
