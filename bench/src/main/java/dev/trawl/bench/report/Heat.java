package dev.trawl.bench.report;

import dev.trawl.bench.contender.Contender;
import dev.trawl.bench.contender.Task;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The results of one workload and task. */
record Heat(List<Result> results) {
  String name() {
    return data().name();
  }

  /** Returns the sizes for the first contender, which is Trawl and gets the whole text. */
  Result.Data data() {
    return results.get(0).data();
  }

  Task task() {
    return results.get(0).task();
  }

  /** Returns the name, and the task unless that is the plain one. */
  String title() {
    return name()
        + (task().describe().equals(Task.PLAIN.describe()) ? "" : ", " + task().describe());
  }

  /** Returns those that have figures, fastest first. */
  List<Result> ranked() {
    return results.stream()
        .filter(Result::ran)
        .sorted(Comparator.comparingDouble(Result::speed).reversed())
        .toList();
  }

  Optional<Result> fastest(Predicate<Result> among) {
    return ranked().stream().filter(among).findFirst();
  }

  Optional<Result> of(Contender contender) {
    return fastest(result -> result.contender() == contender);
  }

  Optional<Result> fastestJvmPeer() {
    return fastest(result -> Contender.JVM_PEERS.contains(result.contender()));
  }

  /** Returns the heat with the engines that did the same task with no prefilter. */
  Heat with(List<Heat> engines) {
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
    String same = of(Contender.AUTO).map(Result::layout).orElse("");
    return ranked().stream()
        .filter(result -> result.isUnfiltered() || !result.contender().name().equals(same))
        .toList();
  }
}
