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
import dev.trawl.bench.report.Results;
import dev.trawl.bench.report.Schedule.Fixture;
import dev.trawl.bench.workload.Description;
import dev.trawl.bench.workload.Workload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Carries out a plan. A contender that fails is recorded as such, and the race goes on. */
final class Race {
  /** A contender that builds this slowly gets no second fork. */
  private static final double SLOW_BUILD_MILLIS = 12_000;

  /** The report advises against AUTO only on the evidence of this many forks. */
  private static final int FORKS_TO_OVERRULE_AUTO = 4;

  private final Plan plan;
  private final long maxMemory;
  private final Path folder;
  private final Forks forks;
  private final Progress progress;
  private final boolean hasHyperscan = Hyperscan.load();

  /** Advice for the report, such as a warning for each figure that may be too low. */
  final Set<String> notes = new LinkedHashSet<>();

  private Workload loaded = new Workload(List.of(), "");

  Race(Plan plan, long maxMemory, Path folder, Forks forks, Consumer<String> narrator) {
    this.plan = plan;
    this.maxMemory = maxMemory;
    this.folder = folder;
    this.forks = forks;
    progress = new Progress(plan, narrator);
    if (!hasHyperscan) {
      narrator.accept("Hyperscan is left out: it needs a JDK, cc and libhyperscan-dev.");
    }
  }

  /** Writes the results after each workload, so that a run which is stopped keeps them. */
  void run(String subject, Function<String, Workload> workloads, Path file) throws IOException {
    List<Result> results = new ArrayList<>();
    Map<String, List<Fixture>> byWorkload =
        plan.fixtures().stream()
            .collect(
                Collectors.groupingBy(Fixture::workload, LinkedHashMap::new, Collectors.toList()));
    for (var fixtures : byWorkload.entrySet()) {
      loaded = workloads.apply(fixtures.getKey());
      loaded.write(folder.resolve(Inspection.WORKLOAD));
      List<Entrant> entrants = fixtures.getValue().stream().flatMap(this::enter).toList();
      // Everything that is compared on a workload takes turns, and so shares any noise.
      int rounds = fixtures.getValue().stream().mapToInt(Fixture::forks).max().orElse(0);
      for (int round = 0; round < rounds; round++) {
        for (Entrant entrant : entrants) {
          if (round < entrant.fixture.forks() && !entrant.isSpared(entrants)) {
            entrant.timeSearch();
          }
        }
      }
      settleDisputes(entrants);
      results.addAll(resultsOf(entrants));
      var setting = Setting.describe(plan.iterationMillis(), progress.seconds());
      new Results(Results.VERSION, subject, maxMemory, setting, List.copyOf(notes), results)
          .write(file);
    }
  }

  private static List<Result> resultsOf(List<Entrant> entrants) {
    return entrants.stream()
        .filter(entrant -> !entrant.speeds.isEmpty() || !entrant.findings.problem.isEmpty())
        .map(Entrant::result)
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
    List<Result> disputed = Recommendation.disputed(resultsOf(entrants), maxMemory);
    return entrants.stream()
        .filter(
            entrant ->
                entrant.canRun()
                    && entrant.speeds.size() < FORKS_TO_OVERRULE_AUTO * Result.ITERATIONS
                    && disputed.contains(entrant.result()))
        .toList();
  }

  private Stream<Entrant> enter(Fixture fixture) {
    Map<Task, Finder> references = new HashMap<>();
    Supplier<Finder> reference =
        () ->
            references.computeIfAbsent(
                fixture.task(), task -> Answer.reference(loaded.patterns(), task));
    return fixture.contenders().stream().map(one -> new Entrant(fixture, one, reference));
  }

  /** One contender in one heat. */
  private final class Entrant {
    private final Fixture fixture;
    private final Contender contender;
    private final long searchedBytes;
    private final Answer expected;
    private final List<Double> speeds = new ArrayList<>();
    private final DoubleSummaryStatistics coreShares = new DoubleSummaryStatistics();
    private Findings findings;

    Entrant(Fixture fixture, Contender contender, Supplier<Finder> reference) {
      this.fixture = fixture;
      this.contender = contender;
      Workload given =
          fixture.group() == Group.COLD
              ? ColdBenchmark.firstChars(loaded)
              : contender.shareOf(loaded);
      boolean isWhole = given.text().length() == loaded.text().length();
      searchedBytes = given.textBytes();
      expected = Answer.expected(fixture.workload(), given, fixture.task(), isWhole, reference);
      String lack = contender.obstacle(fixture.task()).map(option -> "lacks " + option).orElse("");
      findings = new Findings(contender.isNative() && !hasHyperscan ? "not installed" : lack);
    }

    /** Spares a fork that could change no conclusion. */
    boolean isSpared(List<Entrant> entrants) {
      List<Entrant> rivals =
          entrants.stream().filter(other -> other.fixture.equals(fixture)).toList();
      boolean spared = !canRun() || repeatsAuto(rivals) || isFarBehind(rivals);
      if (spared) {
        progress.skip();
      }
      return spared;
    }

    /** Only a race that is shown in full has a row for the engine that AUTO picks, as well. */
    private boolean repeatsAuto(List<Entrant> rivals) {
      return (fixture.group() == Group.FIELD || fixture.group() == Group.ENCODED)
          && rivals.stream()
              .filter(other -> other.contender == Contender.AUTO)
              .anyMatch(auto -> contender.name().equals(String.valueOf(auto.findings.layout)));
    }

    /** A library is held against the others, so that the fastest of them has every fork. */
    private boolean isFarBehind(List<Entrant> rivals) {
      Predicate<Contender> kin = contender.isJvmPeer() ? Contender::isJvmPeer : Contender::isTrawl;
      return contender != Contender.AUTO
          && !contender.isNative()
          && !speeds.isEmpty()
          && rivals.stream().anyMatch(one -> kin.test(one.contender) && one.speed() > 2 * speed());
    }

    private double speed() {
      return speeds.stream().mapToDouble(speed -> speed).average().orElse(0);
    }

    boolean canRun() {
      return findings.problem.isEmpty() && findings.buildMillis <= SLOW_BUILD_MILLIS;
    }

    private String describe() {
      String workload = Description.of(fixture.workload(), loaded.patterns().size()).label();
      return contender.label() + " on " + workload + ", " + fixture.task().describe();
    }

    /** A new JVM is timed once, so it takes as many of them as a warm one has iterations. */
    void timeSearch() throws IOException {
      progress.begin(describe());
      int wanted = speeds.size() + Result.ITERATIONS;
      do {
        fork();
      } while (speeds.size() < wanted && canRun());
    }

    private void fork() throws IOException {
      Path reply = folder.resolve(Inspection.FINDINGS);
      Files.deleteIfExists(reply);
      boolean isFirst = speeds.isEmpty();
      var request =
          new Inspection.Request(
              expected, plan.limitSeconds(), isFirst, isFirst && fixture.weighs());
      Files.writeString(folder.resolve(Inspection.REQUEST), new Gson().toJson(request));
      List<Double> scores = forks.run(fixture, contender, folder);
      Findings told =
          Files.exists(reply) ? new Gson().fromJson(Files.readString(reply), Findings.class) : null;
      if (told == null || (told.problem.isEmpty() && scores.isEmpty())) {
        told = new Findings("its JVM failed");
      }
      if (told.isUnsettled) {
        String note =
            "%s: the JIT compiler was still busy after %s s, so this speed may be too low.";
        notes.add(note.formatted(describe(), WarmUp.LIMIT.toSeconds()));
      }
      findings = isFirst || !told.problem.isEmpty() ? told : findings;
      Optional.ofNullable(told.coreShare).ifPresent(coreShares::accept);
      for (double score : scores) {
        double searchesPerSecond = fixture.group() == Group.COLD ? 1e3 / score : score;
        speeds.add(searchesPerSecond * searchedBytes / 1e6);
      }
    }

    Result result() {
      var data =
          new Result.Data(
              fixture.workload(),
              loaded.patterns().size(),
              loaded.patternChars(),
              loaded.textBytes(),
              searchedBytes,
              expected.matches());
      return new Result(
          fixture.group(),
          data,
          fixture.task(),
          contender,
          findings.problem,
          findings.engine,
          List.copyOf(speeds),
          findings.buildMillis,
          findings.builtOnce,
          findings.memoryBytes,
          findings.states,
          findings.difference,
          findings.layout,
          coreShares.getCount() == 0 ? null : coreShares.getAverage());
    }
  }
}
