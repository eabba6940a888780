package dev.trawl.bench;

import dev.trawl.Engine;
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
  /** Contenders on one workload and task. */
  record Heat(
      Group group,
      String workload,
      Task task,
      List<Contender> contenders,
      int forks,
      boolean timesBuild) {
    /** Whether the report shows memory and build times. */
    boolean weighs() {
      return List.of(Group.WORKLOAD, Group.ENGINES, Group.WORDS).contains(group)
          || (group == Group.FIELD && task.equals(Task.PLAIN))
          || workload.equals(Workloads.CAPITALS);
    }
  }

  private static final List<Contender> WITH_KMP = concat(Contender.TRAWL, List.of(Contender.KMP));
  private static final List<Contender> ON_THE_JVM = concat(WITH_KMP, Contender.JVM_PEERS);
  private static final List<Contender> EVERYONE = concat(ON_THE_JVM, List.of(Contender.HYPERSCAN));

  private static final List<Contender> LAYOUTS = concat(Contender.ENGINES, List.of(Contender.KMP));
  private static final List<Contender> FAST_ENGINES =
      Contender.TRAWL.stream().filter(each -> each != Contender.of(Engine.SPARSE)).toList();
  private static final List<Contender> IN_THE_FIELD =
      concat(concat(FAST_ENGINES, Contender.JVM_PEERS), List.of(Contender.HYPERSCAN));

  private static final List<Contender> LIBRARIES =
      concat(List.of(Contender.AUTO), Contender.JVM_PEERS);

  private static final String MIXED = "mixed-1k";

  /**
   * A few patterns, messages, pages, a new JVM, Chinese, a large dictionary, a mixed list, and
   * tagging.
   */
  static Plan quick(Task task) {
    List<Heat> heats = new ArrayList<>();
    heats.add(new Heat(Group.WORKLOAD, "en-5", task, EVERYONE, 1, false));
    heats.add(new Heat(Group.WORKLOAD, "eu-2k", task.with(Call.LINES), IN_THE_FIELD, 1, false));
    heats.add(new Heat(Group.WORKLOAD, "zh-500", task, IN_THE_FIELD, 1, false));
    heats.add(
        new Heat(
            Group.WORKLOAD, "en-100k", task, concat(FAST_ENGINES, Contender.JVM_PEERS), 1, false));
    heats.add(new Heat(Group.WORKLOAD, MIXED, task.with(Call.LINES), IN_THE_FIELD, 1, false));
    heats.addAll(folding(MIXED, Call.LINES, 1));
    heats.add(new Heat(Group.PAGES, "eu-2k", task.with(Call.PAGES), LIBRARIES, 1, false));
    heats.add(cold("eu-2k"));
    heats.add(new Heat(Group.WORKLOAD, "en-names", task.on("en-names"), LIBRARIES, 1, false));
    Stream.of("eu-2k", "en-100k").forEach(name -> heats.add(layouts(name, task, 1)));
    return new Plan(heats, 110, 60);
  }

  static Plan chosen(List<String> workloads, Task task) {
    int forks = Math.max(1, 3 / workloads.size());
    return new Plan(
        workloads.stream()
            .flatMap(
                name ->
                    Stream.of(
                        new Heat(Group.WORKLOAD, name, task.on(name), EVERYONE, forks, false),
                        layouts(name, task.on(name), forks)))
            .toList(),
        130,
        60);
  }

  static Plan own(String name, Task task) {
    Task encoded = task.with(task.call().byLine() ? Call.UTF8_LINES : Call.UTF8);
    return new Plan(
        List.of(
            new Heat(Group.WORKLOAD, name, task, EVERYONE, 3, false),
            new Heat(Group.ENCODED, name, encoded, FAST_ENGINES, 3, false),
            layouts(name, task, 2)),
        150,
        30);
  }

  private static Heat layouts(String name, Task task, int forks) {
    return new Heat(
        Group.ENGINES, name, task.with(task.call().unfiltered()), LAYOUTS, forks, false);
  }

  private static Heat cold(String name) {
    return new Heat(Group.COLD, name, Task.PLAIN.with(Call.NEW_JVM), LIBRARIES, 1, false);
  }

  private static List<Heat> field(String name) {
    List<Heat> heats = new ArrayList<>();
    heats.add(new Heat(Group.FIELD, name, Task.PLAIN, IN_THE_FIELD, 3, false));
    heats.add(new Heat(Group.FIELD, name, Task.PLAIN.with(Call.UTF8), FAST_ENGINES, 3, false));
    heats.add(new Heat(Group.FIELD, name, Task.PLAIN.with(Call.LINES), IN_THE_FIELD, 3, false));
    Task moderating = Task.PLAIN.with(MatchKind.LEFTMOST_LONGEST).matching(true, true);
    Stream.of(moderating, moderating.with(Call.LINES))
        .forEach(task -> heats.add(variant(name, task)));
    if (List.of("eu-5", "eu-2k", "el-500", "zh-500", MIXED).contains(name)) {
      Stream.of(Call.STRING, Call.LINES).forEach(call -> heats.addAll(folding(name, call, 3)));
    }
    return heats;
  }

  /** Trawl with every fold, and the other libraries on text that is normalized for them. */
  private static List<Heat> folding(String name, Call call, int forks) {
    return List.of(
        new Heat(
            Group.FOLDING, name, Task.FOLDED.with(call), List.of(Contender.AUTO), forks, false),
        new Heat(
            Group.FOLDING,
            name,
            Task.PLAIN.with(call.byLine() ? Call.NORMALIZED_LINES : Call.NORMALIZED),
            List.of(Contender.HANKCS, Contender.ROKLENARCIC),
            Math.min(2, forks),
            false));
  }

  static Plan full() {
    List<Heat> heats = new ArrayList<>();
    for (String name : Workloads.REFERENCE) {
      heats.add(new Heat(Group.WORKLOAD, name, Task.PLAIN, EVERYONE, 2, false));
      heats.addAll(variants(name));
      if (!List.of("en-50", "hosts-1m").contains(name)) {
        heats.add(layouts(name, Task.PLAIN, 2));
      }
    }
    for (String name : Workloads.TAGGING) {
      heats.add(new Heat(Group.WORKLOAD, name, Task.PLAIN.on(name), ON_THE_JVM, 2, false));
      heats.add(variant(name, Task.PLAIN.on(name).with(Call.UTF8)));
    }
    for (String name : concat(List.of("en-all", "zh-all"), Workloads.TAGGING)) {
      heats.add(
          new Heat(Group.LINES, name, Task.PLAIN.on(name).with(Call.LINES), LIBRARIES, 2, false));
    }
    heats.add(
        new Heat(
            Group.LINES, Workloads.CAPITALS, Task.PLAIN.with(Call.LINES), LIBRARIES, 3, false));
    for (String name : List.of("en-1k", "en-10k", "eu-2k", "zh-10k", "zh-all")) {
      heats.add(new Heat(Group.PAGES, name, Task.PLAIN.with(Call.PAGES), LIBRARIES, 2, false));
    }
    Stream.of("eu-5", "eu-2k", "zh-10k").forEach(name -> heats.add(cold(name)));
    Workloads.FIELD.forEach(name -> heats.addAll(field(name)));
    for (String name : List.of("near-miss:5", "near-miss:50")) {
      heats.add(variant(name, Task.PLAIN));
      heats.add(variant(name, Task.PLAIN.with(Call.UNFILTERED)));
    }
    for (int k : List.of(1, 10, 100, 1_000, 10_000, 100_000)) {
      heats.add(new Heat(Group.WORDS, "k:" + k, Task.PLAIN, ON_THE_JVM, 1, k >= 100_000));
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
    sweep(
        heats,
        Group.ALPHABET,
        Task.PLAIN,
        Contender.TRAWL,
        "zh:100",
        "zh:1000",
        "zh:2500",
        "zh:10000");
    for (MatchKind kind : List.of(MatchKind.LEFTMOST_LONGEST, MatchKind.LEFTMOST_FIRST)) {
      sweep(
          heats,
          Group.NESTED,
          Task.PLAIN.with(kind),
          Contender.ENGINES,
          "long-tail:20",
          "long-tail:2000",
          "staircase:20",
          "staircase:1000");
    }
    return new Plan(heats, 180, 60);
  }

  /** Options and other ways in. */
  private static List<Heat> variants(String name) {
    Task longest = Task.PLAIN.with(MatchKind.LEFTMOST_LONGEST);
    List<Task> tasks = new ArrayList<>();
    List<Call> calls =
        switch (name) {
          case "en-5" -> List.of(Call.VECTOR, Call.UTF8, Call.LINES, Call.ALL_ENGINES_WARM);
          case "en-10k" -> List.of(Call.UTF8, Call.PACKETS, Call.PARALLEL);
          case "en-1k" ->
              List.of(
                  Call.UTF8,
                  Call.LINES,
                  Call.READER,
                  Call.INPUT_STREAM,
                  Call.PACKETS,
                  Call.PARALLEL,
                  Call.ALL_ENGINES_WARM);
          case "zh-all" -> List.of(Call.UTF8, Call.DECODE);
          default -> List.of(Call.UTF8);
        };
    if (name.endsWith("-all")) {
      tasks.add(longest);
    } else if (name.equals("en-1k")) {
      tasks.addAll(
          List.of(
              longest,
              Task.PLAIN.with(MatchKind.LEFTMOST_FIRST),
              Task.PLAIN.matching(true, false),
              Task.PLAIN.matching(false, true)));
    }
    calls.forEach(call -> tasks.add(Task.PLAIN.with(call)));
    return tasks.stream().map(task -> variant(name, task)).toList();
  }

  private static Heat variant(String workload, Task task) {
    return new Heat(Group.VARIANT, workload, task, List.of(Contender.AUTO), 2, false);
  }

  private static void sweep(
      List<Heat> heats, Group group, Task task, List<Contender> contenders, String... workloads) {
    for (String workload : workloads) {
      heats.add(new Heat(group, workload, task, contenders, 1, false));
    }
  }

  private static <T> List<T> concat(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
