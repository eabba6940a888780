package dev.trawl.bench;

import com.google.gson.Gson;
import dev.trawl.bench.contender.Answer;
import dev.trawl.bench.contender.Contender;
import dev.trawl.bench.contender.Finder;
import dev.trawl.bench.contender.Hyperscan;
import dev.trawl.bench.contender.Task;
import dev.trawl.bench.report.Group;
import dev.trawl.bench.report.Recommendation;
import dev.trawl.bench.report.Result;
import dev.trawl.bench.workload.Description;
import dev.trawl.bench.workload.Workload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Carries out a plan. A contender that fails is recorded as such, and the race goes on. */
final class Race {
  /** A build this slow is timed once, in the first fork, and its search gets no second fork. */
  private static final double SLOW_BUILD_MILLIS = 12_000;

  /** The report advises against AUTO only on the evidence of this many forks. */
  private static final int FORKS_TO_OVERRULE_AUTO = 4;

  private final Plan plan;
  private final long maxMemory;
  private final Set<String> notes = new LinkedHashSet<>();
  private final Function<String, Workload> workloads;
  private final Path folder;
  private final Forks forks;
  private final Progress progress;
  private final Optional<Path> hyperscan;

  private Workload loaded = new Workload(List.of(), "");

  Race(
      Plan plan,
      long maxMemory,
      Function<String, Workload> workloads,
      Path folder,
      Forks forks,
      Consumer<String> narrator) {
    this.maxMemory = maxMemory;
    this.plan = plan;
    this.workloads = workloads;
    this.folder = folder;
    this.forks = forks;
    progress = new Progress(plan, narrator);
    hyperscan = Hyperscan.compileShim(folder);
    if (hyperscan.isEmpty()) {
      narrator.accept("Hyperscan is left out: it needs a JDK, cc and libhyperscan-dev.");
    }
  }

  long seconds() {
    return progress.seconds();
  }

  /** Returns a warning for each figure that may be too low. */
  List<String> notes() {
    return List.copyOf(notes);
  }

  /** Takes the results so far, so that a run which is stopped keeps them. */
  interface Keeper {
    void keep(List<Result> results) throws IOException;
  }

  List<Result> run(Keeper keeper) throws IOException {
    List<Result> results = new ArrayList<>();
    Map<String, List<Plan.Heat>> byWorkload =
        plan.heats().stream()
            .collect(
                Collectors.groupingBy(
                    Plan.Heat::workload, LinkedHashMap::new, Collectors.toList()));
    for (var heats : byWorkload.entrySet()) {
      loaded = workloads.apply(heats.getKey());
      loaded.write(folder.resolve("workload"));
      List<Entrant> entrants =
          heats.getValue().stream().flatMap(heat -> enter(heat).stream()).toList();
      // Everything that is compared on a workload takes turns, and so shares any noise.
      int rounds = heats.getValue().stream().mapToInt(Plan.Heat::forks).max().orElse(0);
      for (int round = 0; round < rounds; round++) {
        for (Entrant entrant : entrants) {
          if (round < entrant.heat.forks() && !entrant.isSpared(entrants)) {
            entrant.timeSearch();
          }
        }
      }
      settleDisputes(entrants);
      for (Entrant entrant : withResults(entrants)) {
        if (entrant.heat.timesBuild()) {
          entrant.timeBuild();
        }
        results.add(entrant.result());
      }
      keeper.keep(results);
    }
    return results;
  }

  private static List<Entrant> withResults(List<Entrant> entrants) {
    return entrants.stream()
        .filter(entrant -> !entrant.speeds.isEmpty() || !entrant.findings.problem().isEmpty())
        .toList();
  }

  /** Gives more forks to AUTO and to whatever would be advised in its place. */
  private void settleDisputes(List<Entrant> entrants) throws IOException {
    for (List<Entrant> next = disputing(entrants); !next.isEmpty(); next = disputing(entrants)) {
      for (Entrant entrant : next) {
        progress.addFork();
        entrant.timeSearch();
      }
    }
  }

  private List<Entrant> disputing(List<Entrant> entrants) {
    List<Result> disputed =
        Recommendation.disputed(
            withResults(entrants).stream().map(Entrant::result).toList(), maxMemory);
    return entrants.stream()
        .filter(
            entrant ->
                entrant.canRun()
                    && entrant.speeds.size() < FORKS_TO_OVERRULE_AUTO * Result.ITERATIONS
                    && disputed.contains(entrant.result()))
        .toList();
  }

  private List<Entrant> enter(Plan.Heat heat) {
    Map<Task, Finder> reference = new HashMap<>();
    List<Entrant> entrants = new ArrayList<>();
    for (Contender contender : heat.contenders()) {
      Workload given =
          heat.group() == Group.COLD
              ? ColdBenchmark.firstChars(loaded)
              : loaded.slice(contender.sliceLength(loaded.patterns().size()));
      Answer expected =
          Answer.expected(
              heat.workload(),
              given,
              heat.task(),
              given.text().length() == loaded.text().length(),
              () ->
                  reference.computeIfAbsent(
                      heat.task(), task -> Answer.reference(loaded.patterns(), task)));
      entrants.add(new Entrant(heat, contender, given.textBytes(), expected));
    }
    return entrants;
  }

  /** One contender in one heat. */
  private final class Entrant {
    private final Plan.Heat heat;
    private final Contender contender;
    private final long searchedBytes;
    private final Answer expected;
    private final List<Double> speeds = new ArrayList<>();
    private final List<Double> coreShares = new ArrayList<>();
    private List<Double> buildMillis = List.of();
    private Inspection.Findings findings;

    Entrant(Plan.Heat heat, Contender contender, long searchedBytes, Answer expected) {
      this.heat = heat;
      this.contender = contender;
      this.searchedBytes = searchedBytes;
      this.expected = expected;
      boolean missing = contender == Contender.HYPERSCAN && hyperscan.isEmpty();
      findings =
          Inspection.failure(
              missing
                  ? "not installed"
                  : contender.obstacle(heat.task()).map(option -> "lacks " + option).orElse(""));
    }

    /** Spares a fork that could change no conclusion. */
    boolean isSpared(List<Entrant> entrants) {
      List<Entrant> rivals = entrants.stream().filter(other -> other.heat.equals(heat)).toList();
      boolean spared = repeatsAuto(rivals) || isFarBehind(rivals);
      if (spared) {
        progress.skip();
      }
      return spared;
    }

    /** Only a race that is shown in full has a row for the engine that AUTO picks, as well. */
    private boolean repeatsAuto(List<Entrant> rivals) {
      return (heat.group() == Group.FIELD || heat.group() == Group.ENCODED)
          && rivals.stream()
              .anyMatch(
                  other ->
                      other.contender == Contender.AUTO
                          && Optional.ofNullable(other.findings.build().layout())
                              .map(Contender::of)
                              .equals(Optional.of(contender)));
    }

    /**
     * A library is held against the other libraries, so that the fastest of them has every fork.
     */
    private boolean isFarBehind(List<Entrant> rivals) {

      return contender != Contender.AUTO
          && contender != Contender.HYPERSCAN
          && !speeds.isEmpty()
          && rivals.stream()
              .filter(
                  other ->
                      contender.isJvmPeer()
                          ? other.contender.isJvmPeer()
                          : other.contender.isTrawl())
              .anyMatch(other -> other.speed() > 2 * speed());
    }

    private double speed() {
      return speeds.stream().mapToDouble(speed -> speed).average().orElse(0);
    }

    boolean canRun() {
      return findings.problem().isEmpty() && findings.build().millis() <= SLOW_BUILD_MILLIS;
    }

    private boolean sitsOut() {
      if (!canRun()) {
        progress.skip();
      }
      return !canRun();
    }

    private String describe() {
      return contender.label()
          + " on "
          + Description.of(heat.workload(), loaded.patterns().size()).label()
          + ", "
          + heat.task().describe();
    }

    void timeSearch() throws IOException {
      if (sitsOut()) {
        return;
      }
      progress.begin(describe());
      if (heat.group() == Group.COLD) {
        timeNewJvms();
        return;
      }
      Path reply = folder.resolve("findings.json");
      Files.deleteIfExists(reply);
      var request =
          new Inspection.Request(
              reply.toString(), expected, plan.limitSeconds(), heat.weighs() && speeds.isEmpty());
      Files.writeString(folder.resolve("request.json"), new Gson().toJson(request));
      List<Double> scores =
          forks.run(SearchBenchmark.class, heat, contender, 1, Result.ITERATIONS, jvmArgs());
      Inspection.Findings told =
          Files.exists(reply)
              ? new Gson().fromJson(Files.readString(reply), Inspection.Findings.class)
              : null;
      if (told == null || (told.problem().isEmpty() && scores.isEmpty())) {
        told = Inspection.failure("its JVM failed");
      }
      if (told.problem().isEmpty() && !told.warmUp().settled()) {
        notes.add(
            describe()
                + ": the JIT compiler was still busy after "
                + WarmUp.LIMIT.toSeconds()
                + " s, so this speed may be too low.");
      }
      findings = speeds.isEmpty() || !told.problem().isEmpty() ? told : findings;
      Optional.ofNullable(told.warmUp().coreShare()).ifPresent(coreShares::add);
      scores.forEach(searchesPerSecond -> speeds.add(searchesPerSecond * searchedBytes / 1e6));
    }

    private void timeNewJvms() throws IOException {
      for (int jvm = 0; jvm < Result.ITERATIONS; jvm++) {
        forks
            .run(ColdBenchmark.class, heat, contender, 0, 1, jvmArgs())
            .forEach(millis -> speeds.add(searchedBytes / millis / 1e3));
      }
      findings =
          speeds.size() < Result.ITERATIONS ? Inspection.failure("its JVM failed") : findings;
    }

    void timeBuild() throws IOException {
      if (!sitsOut()) {
        progress.begin("The build of " + describe());
        boolean quick = findings.build().millis() < 1_500;
        buildMillis =
            forks.run(
                BuildBenchmark.class, heat, contender, quick ? 2 : 1, quick ? 2 : 1, jvmArgs());
      }
    }

    private List<String> jvmArgs() throws IOException {
      List<String> args = new ArrayList<>();
      args.add(
          "-D"
              + Subject.TASK_FILE
              + "="
              + Files.writeString(folder.resolve("task.json"), new Gson().toJson(heat.task())));
      args.add("-D" + Subject.WORKLOAD_FILE + "=" + folder.resolve("workload"));
      args.add("-D" + Inspection.REQUEST_FILE + "=" + folder.resolve("request.json"));
      hyperscan.ifPresent(library -> args.add("-D" + Hyperscan.LIBRARY_PROPERTY + "=" + library));
      if (Runtime.version().feature() >= 24) {
        args.add("--sun-misc-unsafe-memory-access=allow"); // Or JMH draws a warning in each fork.
      }
      if (heat.task().call() == Task.Call.VECTOR) {
        args.add("--add-modules=jdk.incubator.vector");
      }
      return args;
    }

    Result result() {
      var data =
          new Result.Data(
              heat.workload(),
              loaded.patterns().size(),
              loaded.patternChars(),
              loaded.textBytes(),
              searchedBytes,
              expected.matches());
      double build =
          buildMillis.stream()
              .mapToDouble(millis -> millis)
              .average()
              .orElse(findings.build().millis());
      return new Result(
          heat.group(),
          data,
          heat.task(),
          contender,
          findings.problem(),
          findings.build().engine(),
          List.copyOf(speeds),
          build,
          buildMillis.isEmpty() && findings.build().once(),
          findings.build().memoryBytes(),
          findings.build().states(),
          findings.difference(),
          findings.build().layout(),
          coreShares.isEmpty()
              ? null
              : coreShares.stream().collect(Collectors.averagingDouble(share -> share)));
    }
  }
}
