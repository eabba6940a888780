package dev.trawl.bench;

import static dev.trawl.bench.report.Schedule.EVERYONE;
import static dev.trawl.bench.report.Schedule.IN_THE_FIELD;
import static dev.trawl.bench.report.Schedule.LAYOUTS;
import static dev.trawl.bench.report.Schedule.LIBRARIES;
import static dev.trawl.bench.report.Schedule.ON_BYTES;

import dev.trawl.bench.contender.Call.Cut;
import dev.trawl.bench.contender.Call.Form;
import dev.trawl.bench.contender.Task;
import dev.trawl.bench.report.Group;
import dev.trawl.bench.report.Schedule;
import dev.trawl.bench.report.Schedule.Fixture;
import dev.trawl.bench.report.Suite;
import java.util.List;

/**
 * What to measure, and for how long.
 *
 * @param iterationMillis the length of each JMH iteration
 * @param limitSeconds the time that a contender has to build and to give its first answer
 */
record Plan(List<Fixture> fixtures, int iterationMillis, int limitSeconds) {
  /**
   * A few patterns, messages, pages, a new JVM, Chinese, a large list, a mixed one, and tagging.
   */
  static Plan quick(Task task) {
    Schedule schedule =
        new Schedule(Group.WORKLOAD, EVERYONE, 1)
            .on(task, "en-5")
            .then(Group.WORKLOAD, IN_THE_FIELD, 1)
            .on(task.with(Cut.LINES), "eu-2k", "mixed-1k")
            .on(task, "zh-500")
            .then(Group.WORKLOAD, IN_THE_FIELD.stream().filter(one -> !one.isNative()).toList(), 1)
            .on(task, "en-100k")
            .then(Group.WORKLOAD, LIBRARIES, 1)
            .on(task, "en-names")
            .then(Group.PAGES, LIBRARIES, 1)
            .on(task.with(Cut.PAGES), "eu-2k")
            .then(Group.COLD, LIBRARIES, 1)
            .on(Task.COLD, "eu-2k")
            .then(Group.ENGINES, LAYOUTS, 1)
            .on(task.unfiltered(), "eu-2k", "en-100k")
            .folding(Cut.LINES, 1, List.of("mixed-1k"));
    return new Plan(schedule.fixtures(), 110, 60);
  }

  static Plan chosen(List<String> workloads, Task task) {
    int forks = Math.max(1, 3 / workloads.size());
    Schedule schedule =
        new Schedule(Group.WORKLOAD, EVERYONE, forks)
            .on(task, workloads)
            .then(Group.ENGINES, LAYOUTS, forks)
            .on(task.unfiltered(), workloads);
    return new Plan(schedule.fixtures(), 130, 60);
  }

  static Plan own(String name, Task task) {
    Schedule schedule = new Schedule(Group.WORKLOAD, EVERYONE, 3).on(task, name);
    if (task.call().form() == Form.STRING) {
      schedule.then(Group.ENCODED, ON_BYTES, 3).on(task.with(Form.UTF8), name);
    }
    return new Plan(
        schedule.then(Group.ENGINES, LAYOUTS, 2).on(task.unfiltered(), name).fixtures(), 150, 30);
  }

  static Plan full() {
    return new Plan(Suite.fixtures(), 180, 60);
  }
}
