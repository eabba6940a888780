package dev.trawl.bench.report;

import static dev.trawl.api.MatchKind.LEFTMOST_FIRST;
import static dev.trawl.api.MatchKind.LEFTMOST_LONGEST;
import static dev.trawl.bench.contender.Task.PLAIN;

import dev.trawl.bench.contender.Call.Cut;
import dev.trawl.bench.contender.Call.Form;
import dev.trawl.bench.contender.Call.Jvm;
import dev.trawl.bench.contender.Contender;
import dev.trawl.bench.contender.Task;
import dev.trawl.bench.report.Schedule.Fixture;
import dev.trawl.bench.report.Section.Part;
import dev.trawl.bench.workload.Workloads;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** The sections that have heats of their own: what each says, shows and runs in a full race. */
public final class Suite {
  /** A shorter run has some heats of the same groups, and so has some of the same sections. */
  record Topic(String title, String intro, Function<List<Heat>, List<Part>> show, Schedule heats) {
    Topic(String title, String intro, Schedule heats) {
      this(title, intro, Tables::leads, heats);
    }

    Section of(Results results) {
      Group[] groups = heats.fixtures().stream().map(Fixture::group).toArray(Group[]::new);
      return new Section(title, intro, show.apply(results.heats(groups)));
    }
  }

  private static final Task LINES = PLAIN.with(Cut.LINES);
  private static final Task MODERATING = PLAIN.with(LEFTMOST_LONGEST).matching(true, true);
  private static final List<String> FOLDED =
      List.of("eu-5", "eu-2k", "el-500", "zh-500", "mixed-1k");
  private static final List<String> NESTED =
      List.of("long-tail:20", "long-tail:2000", "staircase:20", "staircase:1000");

  static final Topic AUTOMATA =
      new Topic(
          "The three automata",
          "Here each engine runs alone, with no prefilter. The bytes per state include the patterns and the alphabet.",
          Tables::automata,
          new Schedule(Group.ENGINES, Schedule.LAYOUTS, 2)
              .on(PLAIN.unfiltered(), "en-5", "en-1k", "en-10k", "en-all", "zh-all", "dna-10k"));

  static final Topic FOLDING =
      new Topic(
          "Folding",
          "Here AUTO searches with every fold turned on. Without Trawl, you would normalize the text with NFKC and toLowerCase, and give it to another library. The last column compares AUTO with the fastest JVM library used in that way, which folds less and loses the offsets.",
          new Schedule(Group.FOLDING, Schedule.AUTO, 3)
              .folding(Cut.WHOLE, 3, FOLDED)
              .folding(Cut.LINES, 3, FOLDED));

  static final List<Topic> TOPICS =
      List.of(
          AUTOMATA,
          new Topic(
              "Speed",
              "",
              Standings::speed,
              new Schedule(Group.WORKLOAD, Schedule.EVERYONE, 2)
                  .on(PLAIN, Workloads.REFERENCE)
                  .then(Group.WORKLOAD, Schedule.ON_THE_JVM, 2)
                  .on(PLAIN, Workloads.TAGGING)),
          new Topic(
              "Messages and other scripts",
              "Line by line, each line is a message with a call of its own. Hyperscan always searches UTF-8, Netty searches what AUTO does, and the others always search a String.",
              new Schedule(Group.FIELD, Schedule.IN_THE_FIELD, 3)
                  .on(PLAIN, Workloads.FIELD)
                  .on(LINES, Workloads.FIELD)
                  .then(Group.FIELD, Schedule.ON_BYTES, 3)
                  .on(PLAIN.with(Form.UTF8), Workloads.FIELD)),
          new Topic(
              "Large lists on messages",
              "Here each line of the text is a message, with a call of its own.",
              new Schedule(Group.LINES, Schedule.LIBRARIES, 2)
                  .on(LINES, "en-all", "zh-all", "en-names", "en-tags")
                  .then(Group.LINES, Schedule.LIBRARIES, 3)
                  .on(LINES, Workloads.CAPITALS)),
          new Topic(
              "Pages",
              "Here each call gets a page of about 3,000 chars, the size of a mail.",
              new Schedule(Group.PAGES, Schedule.LIBRARIES, 2)
                  .on(PLAIN.with(Cut.PAGES), "en-1k", "en-10k", "eu-2k", "zh-10k", "zh-all")),
          new Topic(
              "A new JVM",
              "Here a new JVM builds a searcher, and finds all matches in its first 10 million chars of messages. Each speed includes the build, and is the mean of four JVMs.",
              new Schedule(Group.COLD, Schedule.LIBRARIES, 1)
                  .on(Task.COLD, "eu-5", "eu-2k", "zh-10k")),
          FOLDING,
          new Topic(
              "Options and inputs",
              "This is what each option and each form of input costs AUTO. A search line by line is compared with a plain search line by line. The texts of near misses are made to defeat a prefilter.",
              new Schedule(Group.VARIANT, List.of(Contender.AUTO, Contender.NETTY), 2)
                  .on(PLAIN.with(Form.UTF8), Workloads.REFERENCE)
                  .then(Group.VARIANT, Schedule.AUTO, 2)
                  .on(PLAIN.with(Form.UTF8), Workloads.TAGGING)
                  .on(PLAIN.with(LEFTMOST_LONGEST), "en-1k", "en-all", "zh-all")
                  .on(PLAIN.with(LEFTMOST_FIRST), "en-1k")
                  .on(PLAIN.matching(true, false), "en-1k")
                  .on(PLAIN.matching(false, true), "en-1k")
                  .on(LINES, "en-5", "en-1k")
                  .on(PLAIN.with(Form.READER), "en-1k")
                  .on(PLAIN.with(Form.INPUT_STREAM), "en-1k")
                  .on(PLAIN.with(Form.PACKETS), "en-1k", "en-10k")
                  .on(PLAIN.with(Form.DECODE), "zh-all")
                  .on(PLAIN.with(Cut.PARALLEL), "en-1k", "en-10k")
                  .on(PLAIN.with(Jvm.VECTOR), "en-5")
                  .on(PLAIN.with(Jvm.ALL_ENGINES_WARM), "en-5", "en-1k")
                  .on(MODERATING, Workloads.FIELD)
                  .on(MODERATING.with(Cut.LINES), Workloads.FIELD)
                  .on(PLAIN, "near-miss:5", "near-miss:50")
                  .on(PLAIN.unfiltered(), "near-miss:5", "near-miss:50")),
          new Topic(
              "How time and memory grow",
              "",
              Sweeps::all,
              new Schedule(Group.WORDS, Schedule.ALL_ON_THE_JVM, 1)
                  .on(PLAIN, "k:1", "k:10", "k:100", "k:1000", "k:10000", "k:100000")
                  .then(Group.LENGTH, Schedule.WITH_KMP, 1)
                  .on(PLAIN, "n:1000", "n:20000", "n:400000", "n:8000000")
                  .then(Group.MATCHES, Schedule.WITH_KMP, 1)
                  .on(PLAIN, "z:200", "z:2000", "z:20000", "z:200000")
                  .then(Group.ALPHABET, Contender.TRAWL, 1)
                  .on(PLAIN, "zh:100", "zh:1000", "zh:2500", "zh:10000")),
          new Topic(
              "Nested patterns",
              "The text is the letter a, a million times. In long-tail:N, one pattern is a, and the other is N letters a and then a b. In staircase:N, the patterns are a, aa, and so on up to N letters. A search that restarts after each match would slow down in proportion to N.",
              Tables::nested,
              new Schedule(Group.NESTED, Contender.ENGINES, 1)
                  .on(PLAIN.with(LEFTMOST_LONGEST), NESTED)
                  .on(PLAIN.with(LEFTMOST_FIRST), NESTED)));

  private Suite() {}

  /** Returns every heat, with the main races first. */
  public static List<Fixture> fixtures() {
    return TOPICS.stream()
        .flatMap(topic -> topic.heats.fixtures().stream())
        .sorted(Comparator.comparing(Fixture::group))
        .toList();
  }
}
