package dev.trawl.bench.report;

import dev.trawl.Engine;
import dev.trawl.bench.contender.Call;
import dev.trawl.bench.contender.Contender;
import dev.trawl.bench.contender.Task;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Made-up results for the tests of the report. */
final class Samples {
  static final Call LINES = Call.named("LINES");
  static final Call UTF8 = Call.named("UTF8");
  static final Result DENSE = result(Contender.of(Engine.DENSE), 1000, 10, 8_000_000);
  static final Result COMPACT = result(Contender.of(Engine.DOUBLE_ARRAY), 100, 1, 500_000);

  private Samples() {}

  static Result result(Contender contender, double speed, double millis, long bytes) {
    return result(contender, List.of(speed, speed, speed), millis, bytes);
  }

  static Result result(Contender contender, List<Double> speeds, double millis, long bytes) {
    return new Result(
        Group.WORKLOAD,
        new Result.Data("words", 10, 50, 1000, 1000, 3),
        Task.PLAIN,
        contender,
        "",
        contender == Contender.AUTO ? "DENSE" : contender.name(),
        speeds,
        millis,
        false,
        bytes,
        0,
        null,
        null,
        null);
  }

  static Result on(String workload, Call call, Contender contender, double... speeds) {
    return on(new Result.Data(workload, 10, 50, 1000, 1000, 3), call, contender, speeds);
  }

  static Result on(Result.Data data, Call call, Contender contender, double... speeds) {
    Group group = call.equals(UTF8) ? Group.ENCODED : call.byLine() ? Group.LINES : Group.WORKLOAD;
    return new Result(
        group,
        data,
        Task.PLAIN.with(call),
        contender,
        "",
        "DENSE",
        Arrays.stream(speeds).boxed().toList(),
        1,
        false,
        1000,
        0,
        null,
        null,
        null);
  }

  static Result differing(Contender contender, double speed) {
    return new Result(
        Group.WORKLOAD,
        DENSE.data(),
        Task.PLAIN,
        contender,
        "",
        "",
        List.of(speed),
        1,
        false,
        10,
        0,
        new Difference("whole words", 1200, "adds 'a' at char 7"),
        null,
        null);
  }

  static Report reportOf(Result... results) {
    return new Report(new Results(3, "", Long.MAX_VALUE, Map.of(), List.of(), List.of(results)));
  }
}
