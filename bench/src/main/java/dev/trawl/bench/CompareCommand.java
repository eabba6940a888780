package dev.trawl.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.trawl.ByteSearcher;
import dev.trawl.Engine;
import dev.trawl.Term;
import dev.trawl.api.MatchKind;
import dev.trawl.bench.contender.Call;
import dev.trawl.bench.contender.Task;
import dev.trawl.bench.report.HtmlPage;
import dev.trawl.bench.report.PlainText;
import dev.trawl.bench.report.Report;
import dev.trawl.bench.report.Results;
import dev.trawl.bench.workload.Workload;
import dev.trawl.bench.workload.Workloads;
import dev.trawl.cli.Main;
import dev.trawl.cli.console.Console;
import dev.trawl.cli.console.Failure;
import dev.trawl.cli.console.Quotes;
import dev.trawl.cli.console.Runner;
import dev.trawl.cli.console.Subcommand;
import dev.trawl.cli.console.Warnings;
import dev.trawl.cli.lists.Entry;
import dev.trawl.cli.lists.ListFlags;
import dev.trawl.cli.lists.Purpose;
import dev.trawl.cli.load.Loaded;
import dev.trawl.cli.load.Loader;
import dev.trawl.cli.request.Matching;
import dev.trawl.cli.request.Request;
import dev.trawl.cli.request.Request.Source;
import dev.trawl.cli.request.TextRuleFlags;
import dev.trawl.cli.text.TextFlags;
import dev.trawl.cli.text.Texts;
import dev.trawl.lists.ListText;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code trawl compare}. */
@Command(
    mixinStandardHelpOptions = true,
    description = "Race Trawl's engines, KMP and other libraries with JMH, and recommend one.",
    footer = {
      "",
      "Examples:",
      "  trawl compare                      six workloads, in about four minutes",
      "  trawl compare -i -f words.txt sample.txt --out report",
      "  trawl compare --hex -f signatures.txt capture.bin",
      "  trawl compare --full               every workload and sweep, in about an hour",
      "  trawl compare --redraw report/results.json"
    })
public final class CompareCommand implements Subcommand {
  /** More text than this would only make the run longer. */
  private static final int MAX_TEXT_BYTES = 16_000_000;

  private static final int SHORT_LINE = 400;

  private final List<String> notes = new ArrayList<>();

  @Option(
      names = {"-f", "--file"},
      paramLabel = "PATTERNS",
      description = "Your list of patterns. Repeatable.")
  private List<String> lists = new ArrayList<>();

  @Parameters(
      paramLabel = "TEXT",
      arity = "0..1",
      description = "A sample of your text. The first 16 MB are used.")
  private @Nullable Path text;

  @Option(
      names = "--kind",
      paramLabel = "KIND",
      description =
          "Which matches to report: overlapping (the default), leftmost-longest or leftmost-first.")
  private MatchKind kind = MatchKind.OVERLAPPING;

  @Option(
      names = {"-i", "--ignore-case"},
      description = "Ignore case.")
  private boolean ignoreCase;

  @Option(
      names = {"-w", "--whole-words"},
      description = "Match whole words only.")
  private boolean wholeWords;

  @Option(
      names = {"--per-line", "--lines"},
      description = "Make one call for each line, as for short messages.")
  private boolean perLine;

  @Option(names = "--hex", description = "The patterns are hex digits, and the sample is binary.")
  private boolean hex;

  @Option(
      names = "--max-memory",
      paramLabel = "SIZE",
      description =
          "Recommend nothing that takes more memory than SIZE, such as 500k, 64m or 2g. This also sets AUTO's budget.")
  private @Nullable String maxMemory;

  @Option(
      names = "--workload",
      paramLabel = "NAME",
      description = "A built-in workload, such as en-tags. Repeatable.")
  private List<String> workloads = new ArrayList<>();

  @Option(
      names = "--full",
      description = "Run every workload, and chart how time grows with the input.")
  private boolean full;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where the report goes. Default: trawl-report")
  private @Nullable Path out;

  @Option(
      names = "--redraw",
      paramLabel = "RESULTS",
      description = "Measure nothing: make the report again from a results.json.")
  private @Nullable Path redraw;

  @Mixin private final ListFlags listFlags = new ListFlags();
  @Mixin private final TextRuleFlags ruleFlags = new TextRuleFlags();
  @Mixin private final TextFlags textFlags = new TextFlags();

  /** Runs the command, and exits. */
  public static void main(String[] args) {
    // A Windows batch file cannot drop an argument, so it passes the command's name too.
    int first = args.length > 0 && args[0].equals("compare") && File.separatorChar == '\\' ? 1 : 0;

    System.exit(
        new Runner(Console.ofProcess())
            .run(
                Main.subcommand(new CompareCommand(), "compare"),
                Arrays.copyOfRange(args, first, args.length)));
  }

  @Override
  public int run(Console console) throws IOException {
    boolean own = text != null || !lists.isEmpty();
    Failure.refuseIf(
        Stream.of(own, full, redraw != null, !workloads.isEmpty()).filter(is -> is).count() > 1,
        "give only one of -f with a text, --workload, --full and --redraw");
    Failure.refuseIf(
        own && (text == null || lists.isEmpty()),
        "give both a list and a text: trawl compare -f PATTERNS TEXT");
    Failure.refuseIf(hex && !own, "--hex is for your own signatures: give -f PATTERNS TEXT");
    // Bad lists and options are refused here, and not in every fork.
    List<String> warnings = new ArrayList<>();
    Loaded loaded = Loader.load(request(), console, new Warnings(warnings::add, false, false));
    Failure.refuseIf(
        own && loaded.entries().isEmpty(), String.join(", ", lists) + " has no patterns");
    warnings.forEach(console::warn);
    long budget = maxMemory == null ? Task.DEFAULT_BUDGET : parseSize(maxMemory);
    boolean anyCase = loaded.request().matching().ignoreCase();
    Task task =
        new Task(kind, anyCase, wholeWords, Call.STRING, budget, loaded.rules())
            .with(perLine ? Call.Cut.LINES : Call.Cut.WHOLE)
            .with(hex ? Call.Form.BINARY : Call.Form.STRING);
    Failure.refuseIf(
        (full || redraw != null) && !task.equals(Task.PLAIN),
        "--full and --redraw take no match options");
    if (redraw != null) {
      Path file = Files.isDirectory(redraw) ? redraw.resolve("results.json") : redraw;
      Path beside = file.toAbsolutePath().resolveSibling("");
      publish(Results.read(file), writableFolder(out != null ? out : beside), console);
    } else if (text != null) {
      Workload workload = ownWorkload(loaded, text, console);
      String subject = String.join(", ", lists) + " in " + text;
      race(Plan.own(Results.OWN_DATA, task), name -> workload, subject, console);
    } else {
      workloads.forEach(Workloads::named);
      List<String> chosen = workloads.stream().distinct().toList();
      Plan plan =
          full ? Plan.full() : chosen.isEmpty() ? Plan.quick(task) : Plan.chosen(chosen, task);
      race(plan, Workloads::named, "the reference workloads", console);
    }
    return 0;
  }

  static long parseSize(String size) {
    Matcher parts = Pattern.compile("(?i)([0-9]+(?:\\.[0-9]+)?) ?([kmg]?)b?").matcher(size);
    if (!parts.matches()) {
      throw new Failure("'" + size + "' is not a size; write it as in 500k, 64m or 2g");
    }
    int thousands =
        parts.group(2).isEmpty() ? 0 : 1 + "kmg".indexOf(parts.group(2).toLowerCase(Locale.ROOT));
    return Math.round(Double.parseDouble(parts.group(1)) * Math.pow(1000, thousands));
  }

  private Request request() {
    return new Request(
        Purpose.SEARCH,
        lists.stream().map(list -> new Source(list, true)).toList(),
        ruleFlags.exceptLists(),
        null,
        listFlags,
        new Matching(kind, ignoreCase, wholeWords, Engine.AUTO, hex, ruleFlags.rules()));
  }

  private Workload ownWorkload(Loaded loaded, Path text, Console console) {
    ByteSearcher searcher = loaded.searcher();
    Texts.Start start =
        new Texts(console, textFlags, searcher, Texts.Policy.SEARCH)
            .readStart(text, MAX_TEXT_BYTES);
    String sample =
        hex
            ? new String(start.bytes(), ISO_8859_1)
            : ListText.withoutMark(new String(start.bytes(), UTF_8));
    Failure.refuseIf(sample.isEmpty(), text + " is empty");
    long lines = sample.lines().count();
    if (!perLine && !hex && lines > 1 && sample.length() / lines < SHORT_LINE) {
      notes.add(
          "The text was searched whole. Its lines average %s characters. If each line is a message, add --per-line to time one call for each, which is slower."
              .formatted(sample.length() / lines));
    }
    Stream<String> patterns =
        hex
            ? Loaded.termsOf(searcher).stream().map(Term::text)
            : loaded.entries().stream().map(Entry::text);
    byte[] inTheFile =
        start.encoding().equals(UTF_8) ? start.bytes() : sample.getBytes(start.encoding());
    // The other libraries keep their patterns in maps, so duplicates would make them disagree.
    return new Workload(patterns.distinct().toList(), sample, inTheFile.length);
  }

  private void race(Plan plan, Function<String, Workload> source, String subject, Console console)
      throws IOException {
    Path folder = writableFolder(out != null ? out : Path.of("trawl-report"));
    Forks forks = new Forks(plan.iterationMillis());
    Path scratch = Files.createTempDirectory("trawl");
    // The hook runs at a normal exit, and on Ctrl-C.
    Runnable cleanUp =
        () -> {
          forks.stop();
          FileUtils.deleteQuietly(scratch.toFile());
        };
    Runtime.getRuntime().addShutdownHook(new Thread(cleanUp));
    long limit = maxMemory == null ? Long.MAX_VALUE : parseSize(maxMemory);
    Race race = new Race(plan, limit, scratch, forks, console::note);
    race.notes.addAll(notes);
    race.run(subject, source, folder.resolve("results.json"));
    forks.writeJson(folder.resolve("jmh.json"));
    publish(Results.read(folder.resolve("results.json")), folder, console);
  }

  private static Path writableFolder(Path folder) throws IOException {
    if (Files.exists(folder) && !(Files.isDirectory(folder) && Files.isWritable(folder))) {
      throw new Failure(folder + " is not a directory that can be written to");
    }
    return Files.createDirectories(folder);
  }

  private static void publish(Results results, Path folder, Console console) throws IOException {
    Report report = new Report(results);
    Files.writeString(folder.resolve("index.html"), HtmlPage.of(report));
    Files.writeString(folder.resolve("report.md"), PlainText.markdown(report));
    String page = Quotes.escaped(folder.resolve("index.html").toString());
    console.out.print(PlainText.summary(report) + "\nThe report is " + page + "\n");
  }
}
