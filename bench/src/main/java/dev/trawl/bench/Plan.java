package dev.trawl.bench;

import dev.trawl.api.MatchKind;
import dev.trawl.bench.contender.Contender;
import dev.trawl.bench.contender.Task;
import dev.trawl.bench.contender.Task.Call;
import dev.trawl.bench.report.Group;
import dev.trawl.bench.workload.Workloads;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * What to measure, and for how long.
 *
 * @param iterationMillis the length of each JMH iteration
 * @param limitSeconds the time that a contender has to build and to give its first answer
 */
record Plan(List<Heat> heats, int iterationMillis, int limitSeconds) {
  /** Contenders on one workload and task. Their forks take turns, so that they share any noise. */
  record Heat(
      Group group,
      String workload,
      Task task,
      List<Contender> contenders,
      int forks,
      boolean timesBuild) {}

  private static final List<Contender> TRAWL = concat(List.of(Contender.AUTO), Contender.ENGINES);
  private static final List<Contender> WITH_KMP = concat(TRAWL, List.of(Contender.KMP));
  private static final List<Contender> ON_THE_JVM = concat(WITH_KMP, Contender.JVM_PEERS);
  private static final List<Contender> EVERYONE = concat(ON_THE_JVM, List.of(Contender.HYPERSCAN));

  static Plan quick(List<String> workloads, Task task) {
    return new Plan(
        workloads.stream()
            .map(name -> new Heat(Group.WORKLOAD, name, task, EVERYONE, 1, true))
            .toList(),
        130,
        60);
  }

  static Plan own(String name, Task task) {
    return new Plan(List.of(new Heat(Group.WORKLOAD, name, task, EVERYONE, 3, true)), 250, 30);
  }

  static Plan full() {
    List<Heat> heats = new ArrayList<>();
    for (String name : Workloads.REFERENCE) {
      heats.add(new Heat(Group.WORKLOAD, name, Task.PLAIN, EVERYONE, 2, true));
      heats.addAll(variants(name));
      // The other two peers take minutes to build a million patterns, or never do.
      List<Contender> peers =
          name.equals("hosts-1m") ? List.of(Contender.ROKLENARCIC) : Contender.JVM_PEERS;
      heats.add(
          new Heat(
              Group.LINES,
              name,
              Task.PLAIN.with(Call.LINES),
              concat(List.of(Contender.AUTO), peers),
              forksFor(name),
              false));
    }
    for (String name : List.of("near-miss:5", "near-miss:50")) {
      heats.add(variant(name, Task.PLAIN));
      heats.add(variant(name, Task.PLAIN.with(Call.UNFILTERED)));
    }
    for (int k : List.of(1, 10, 100, 1_000, 10_000, 100_000)) {
      heats.add(new Heat(Group.WORDS, "k:" + k, Task.PLAIN, ON_THE_JVM, 1, k >= 10));
      heats.add(
          new Heat(
              Group.WORDS,
              "k:" + k,
              Task.PLAIN,
              List.of(Contender.INDEX_OF, Contender.REGEX),
              1,
              false));
    }
    sweep(heats, Group.LENGTH, Task.PLAIN, WITH_KMP, "n:1000", "n:20000", "n:400000", "n:8000000");
    sweep(heats, Group.MATCHES, Task.PLAIN, WITH_KMP, "z:200", "z:2000", "z:20000", "z:200000");
    sweep(heats, Group.ALPHABET, Task.PLAIN, TRAWL, "zh:100", "zh:1000", "zh:2500", "zh:10000");
    for (MatchKind kind : List.of(MatchKind.LEFTMOST_LONGEST, MatchKind.LEFTMOST_FIRST)) {
      sweep(
          heats,
          Group.NESTED,
          Task.PLAIN.with(kind),
          TRAWL,
          "long-tail:20",
          "long-tail:2000",
          "staircase:20",
          "staircase:1000");
    }
    return new Plan(heats, 200, 100);
  }

  /** Options and other ways in, measured just after the plain search that they are compared to. */
  private static List<Heat> variants(String name) {
    Task longest = Task.PLAIN.with(MatchKind.LEFTMOST_LONGEST);
    List<Task> tasks = new ArrayList<>(List.of(Task.PLAIN));
    List<Call> calls =
        switch (name) {
          case "en-5" ->
              List.of(
                  Call.VECTOR,
                  Call.UNFILTERED,
                  Call.UTF8,
                  Call.INPUT_STREAM,
                  Call.ALL_ENGINES_WARM);
          case "en-1k", "en-10k" ->
              List.of(
                  Call.UTF8,
                  Call.READER,
                  Call.INPUT_STREAM,
                  Call.PACKETS,
                  Call.PARALLEL,
                  Call.ALL_ENGINES_WARM);
          case "en-50", "en-all" -> List.of(Call.UTF8, Call.PARALLEL, Call.ALL_ENGINES_WARM);
          case "zh-all" -> List.of(Call.UTF8, Call.DECODE, Call.ALL_ENGINES_WARM);
          default -> List.of(Call.UNFILTERED, Call.ALL_ENGINES_WARM);
        };
    if (name.endsWith("-all")) {
      tasks.add(longest);
    } else if (name.equals("en-1k") || name.equals("en-10k")) {
      tasks.addAll(
          List.of(
              longest,
              Task.PLAIN.with(MatchKind.LEFTMOST_FIRST),
              new Task(MatchKind.OVERLAPPING, true, false, Call.STRING, Task.DEFAULT_BUDGET),
              new Task(MatchKind.OVERLAPPING, false, true, Call.STRING, Task.DEFAULT_BUDGET)));
    }
    calls.forEach(call -> tasks.add(Task.PLAIN.with(call)));
    return tasks.stream().map(task -> variant(name, task)).toList();
  }

  private static Heat variant(String workload, Task task) {
    return new Heat(
        Group.VARIANT, workload, task, List.of(Contender.AUTO), forksFor(workload), false);
  }

  /** A second fork evens out some noise, where the builds leave time for one. */
  private static int forksFor(String workload) {
    return workload.matches("en-[0-9].*") ? 2 : 1;
  }

  private static void sweep(
      List<Heat> heats, Group group, Task task, List<Contender> contenders, String... workloads) {
    for (String workload : workloads) {
      heats.add(new Heat(group, workload, task, contenders, 1, false));
    }
  }

  private static List<Contender> concat(List<Contender> first, List<Contender> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
