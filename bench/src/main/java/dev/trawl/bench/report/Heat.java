package dev.trawl.bench.report;

import dev.trawl.bench.contender.Call.Form;
import dev.trawl.bench.contender.Contender;
import dev.trawl.bench.contender.Task;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The results of one workload and task.
 *
 * @param related every result of the run on the same workload
 */
record Heat(List<Result> results, List<Result> related) {
  /** Returns the results of some groups, a heat for each workload and task, in the order run. */
  static List<Heat> allOf(List<Result> results, Group... groups) {
    var byWorkload = results.stream().collect(Collectors.groupingBy(one -> one.data().name()));
    return results.stream()
        .filter(result -> List.of(groups).contains(result.group()))
        .collect(
            Collectors.groupingBy(
                result -> List.of(result.group(), result.data().name(), result.task()),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .map(heat -> new Heat(heat, byWorkload.getOrDefault(heat.get(0).data().name(), heat)))
        .toList();
  }

  /** Returns the first contender's, which is Trawl and gets the whole text. */
  Result first() {
    return results.get(0);
  }

  Result.Data data() {
    return first().data();
  }

  Task task() {
    return first().task();
  }

  /** Says what the workload is, and gives its name. */
  String label() {
    return data().description().label();
  }

  /** Returns the label, and any options that are not part of the workload. */
  String title() {
    return first().title(task());
  }

  /** Returns those that have figures, fastest first. */
  List<Result> ranked() {
    return rank(results.stream());
  }

  private static List<Result> rank(Stream<Result> results) {
    return results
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

  Optional<Result> of(Contender contender) {
    return ranked().stream().filter(result -> result.contender() == contender).findFirst();
  }

  /** Returns all who did this job, fastest first, without the engine that AUTO stands for. */
  List<Result> field() {
    String same = of(Contender.AUTO).map(Result::layoutName).orElse("");
    return rank(
        Stream.concat(results.stream(), related.stream().filter(this::standsIn))
            .filter(result -> result.isUnfiltered() || !result.contender().name().equals(same)));
  }

  /**
   * The job is also done with no prefilter, on a String for UTF-8, and by normalizing for folds.
   */
  private boolean standsIn(Result other) {
    Task task = task();
    if (other.contender().isTrawl()) {
      return other.group() == Group.ENGINES
          && task.call().filtered()
          && other.task().equals(task.unfiltered());
    }
    return first().group() == Group.FOLDING
        ? other.task().equals(Task.PLAIN.with(task.call().cut()).normalizing())
        : task.call().form() == Form.UTF8 && other.task().equals(task.with(Form.STRING));
  }

  /** Returns AUTO against the fastest of some others. */
  Optional<Lead> leadOver(Predicate<Contender> among) {
    return leadOver(field().stream().filter(other -> among.test(other.contender())));
  }

  /** Returns AUTO against itself, at another task on the same workload. */
  Optional<Lead> leadOver(Task task) {
    return leadOver(
        related.stream()
            .filter(
                other ->
                    other.ran()
                        && other.contender() == Contender.AUTO
                        && other.task().equals(task)
                        && !task.equals(task())));
  }

  /** Returns AUTO against the first of some results. */
  Optional<Lead> leadOver(Stream<Result> rivals) {
    return rivals
        .findFirst()
        .flatMap(rival -> of(Contender.AUTO).map(auto -> new Lead(auto, rival)));
  }

  /** Returns whether a result is of an engine that AUTO passed over for its size. */
  boolean isOverBudget(Result result) {
    return result.contender().isTrawl()
        && of(Contender.AUTO)
            .filter(auto -> result.memoryBytes() > Math.max(task().budget(), auto.memoryBytes()))
            .isPresent();
  }
}
