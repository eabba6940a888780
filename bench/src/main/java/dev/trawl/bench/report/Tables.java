package dev.trawl.bench.report;

import dev.trawl.bench.contender.Contender;
import dev.trawl.bench.contender.Task;
import dev.trawl.bench.report.Section.Part;
import java.util.List;
import java.util.Optional;

/** The table of each topic of the {@link Suite}. */
final class Tables {
  private Tables() {}

  static List<Part> automata(List<Heat> heats) {
    List<Result> firsts = heats.stream().map(Heat::first).toList();
    return new Columns<>(heats.stream().flatMap(heat -> heat.results().stream()).toList())
        .add("Workload", one -> firsts.contains(one) ? labelWithCut(one) : "")
        .add("Engine", one -> one.contender().label().replace("Trawl ", ""))
        .add("MB/s", one -> one.ran() ? Figures.speed(one) : one.problem())
        .add(
            "Bytes per state",
            one ->
                one.states() == 0 ? "" : Figures.number((double) one.memoryBytes() / one.states()))
        .add("Build", one -> one.ran() ? Figures.build(one) : "")
        .table("");
  }

  private static String labelWithCut(Result result) {
    return result.title(Task.PLAIN.on(result.data().name()).with(result.task().call().cut()));
  }

  /** Sets AUTO against whatever else ran. */
  static List<Part> leads(List<Heat> heats) {
    return new Columns<>(heats.stream().filter(heat -> heat.first().contender().isTrawl()).toList())
        .add("Workload", Heat::title)
        .add(
            "AUTO, MB/s",
            heat -> heat.first().ran() ? Figures.speed(heat.first()) : heat.first().problem())
        .addIfAny("Against a plain search", Tables::againstPlain)
        .addIfAny(
            "Fastest other JVM library",
            heat -> heat.leadOver(Contender::isJvmPeer).map(lead -> lead.rival().name()))
        .addIfAny("Against it", heat -> heat.leadOver(Contender::isJvmPeer))
        .addIfAny("Against Hyperscan", heat -> heat.leadOver(Contender::isNative))
        .table("");
  }

  private static Optional<Lead> againstPlain(Heat heat) {
    Task whole = Task.PLAIN.on(heat.data().name());
    return heat.leadOver(whole.with(heat.task().call().cut()))
        .or(() -> heat.leadOver(whole))
        .filter(lead -> List.of(Group.VARIANT, Group.FOLDING).contains(lead.own().group()));
  }

  static List<Part> nested(List<Heat> heats) {
    Columns<Heat> columns = new Columns<>(heats).add("Patterns", Heat::title);
    Contender.ENGINES.forEach(
        engine -> columns.addIfAny(engine.name(), heat -> heat.of(engine).map(Figures::speed)));
    return columns.table("MB/s");
  }
}
