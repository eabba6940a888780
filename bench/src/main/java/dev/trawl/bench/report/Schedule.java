package dev.trawl.bench.report;

import dev.trawl.Engine;
import dev.trawl.bench.contender.Call.Cut;
import dev.trawl.bench.contender.Contender;
import dev.trawl.bench.contender.Task;
import dev.trawl.bench.workload.Workloads;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Lists heats that are still to be run: first who races, and then on what. */
public final class Schedule {
  /** Contenders on one workload and task. */
  public record Fixture(
      Group group, String workload, Task task, List<Contender> contenders, int forks) {
    /** Whether the report shows memory and build times. */
    public boolean weighs() {
      return List.of(Group.WORKLOAD, Group.ENGINES, Group.WORDS).contains(group)
          || (group == Group.FIELD && task.equals(Task.PLAIN))
          || workload.equals(Workloads.CAPITALS);
    }
  }

  private static final List<Contender> FAST_ENGINES =
      Contender.TRAWL.stream().filter(each -> each != Contender.of(Engine.SPARSE)).toList();

  static final List<Contender> AUTO = List.of(Contender.AUTO);
  static final List<Contender> WITH_KMP = join(Contender.TRAWL, List.of(Contender.KMP));
  static final List<Contender> ON_THE_JVM = join(WITH_KMP, Contender.JVM_PEERS);
  static final List<Contender> ALL_ON_THE_JVM =
      join(ON_THE_JVM, List.of(Contender.INDEX_OF, Contender.REGEX));
  public static final List<Contender> EVERYONE = join(ON_THE_JVM, List.of(Contender.HYPERSCAN));
  public static final List<Contender> LAYOUTS = join(Contender.ENGINES, List.of(Contender.KMP));
  public static final List<Contender> LIBRARIES = join(AUTO, Contender.JVM_PEERS);
  public static final List<Contender> ON_BYTES = join(FAST_ENGINES, List.of(Contender.NETTY));
  public static final List<Contender> IN_THE_FIELD =
      join(join(FAST_ENGINES, Contender.JVM_PEERS), List.of(Contender.HYPERSCAN));

  private final List<Fixture> fixtures = new ArrayList<>();
  private Group group;
  private List<Contender> contenders;
  private int forks;

  public Schedule(Group group, List<Contender> contenders, int forks) {
    this.group = group;
    this.contenders = contenders;
    this.forks = forks;
  }

  /** Says who races in the heats that follow. */
  public Schedule then(Group group, List<Contender> contenders, int forks) {
    this.group = group;
    this.contenders = contenders;
    this.forks = forks;
    return this;
  }

  public Schedule on(Task task, String... workloads) {
    return on(task, List.of(workloads));
  }

  /** Adds a heat for each workload, with any options that are part of it. */
  public Schedule on(Task task, List<String> workloads) {
    workloads.forEach(
        name -> fixtures.add(new Fixture(group, name, task.on(name), contenders, forks)));
    return this;
  }

  /** Adds Trawl with every fold, and the other libraries on text that is normalized for them. */
  public Schedule folding(Cut cut, int forks, List<String> workloads) {
    List<Contender> others = List.of(Contender.HANKCS, Contender.ROKLENARCIC, Contender.NETTY);
    return then(Group.FOLDING, AUTO, forks)
        .on(Task.FOLDED.with(cut), workloads)
        .then(Group.FOLDING, others, Math.min(2, forks))
        .on(Task.PLAIN.with(cut).normalizing(), workloads);
  }

  public List<Fixture> fixtures() {
    return List.copyOf(fixtures);
  }

  private static List<Contender> join(List<Contender> first, List<Contender> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
