package dev.trawl.cli.grep;

import dev.trawl.cli.console.Failure;
import dev.trawl.cli.console.Names;
import java.util.Locale;
import java.util.Map;
import java.util.Stack;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The flags that choose and shape the output of {@code grep}. They mean what they do in GNU's. */
final class GrepFlags {
  enum BinaryFiles {
    BINARY,
    TEXT,
    WITHOUT_MATCH
  }

  enum When {
    NEVER,
    ALWAYS,
    AUTO
  }

  /** Reads each of the spellings that GNU grep does. */
  static final class WhenConverter implements CommandLine.ITypeConverter<When> {
    @Override
    public When convert(String name) {
      return switch (name.toLowerCase(Locale.ROOT)) {
        case "yes", "force" -> When.ALWAYS;
        case "no", "none" -> When.NEVER;
        case "tty", "if-tty" -> When.AUTO;
        default -> Names.parse(When.values(), name);
      };
    }
  }

  @Option(
      names = {"-x", "--line-regexp"},
      description = "Match whole lines only.")
  boolean wholeLines;

  @Option(
      names = {"-v", "--invert-match"},
      description = "Select the lines that do not match.")
  boolean invert;

  @Option(
      names = {"-c", "--count"},
      description = "Print only the number of selected lines.")
  boolean count;

  @Option(
      names = {"-o", "--only-matching"},
      description = "Print only the matches, one to a line.")
  boolean onlyMatching;

  @Option(
      names = {"-n", "--line-number"},
      description = "Print line numbers.")
  boolean lineNumbers;

  @Option(
      names = {"-b", "--byte-offset"},
      description = "Print byte offsets.")
  boolean byteOffsets;

  @Option(
      names = {"-q", "--quiet", "--silent"},
      description = "Print nothing, and stop at the first selected line.")
  boolean quiet;

  @Option(
      names = {"-m", "--max-count"},
      paramLabel = "NUM",
      description = "Stop reading a file after NUM selected lines.")
  long maxCount = -1;

  @Option(
      names = {"-A", "--after-context"},
      paramLabel = "NUM",
      description = "Print NUM lines after each selected line.")
  private @Nullable Long after;

  @Option(
      names = {"-B", "--before-context"},
      paramLabel = "NUM",
      description = "Print NUM lines before each selected line.")
  private @Nullable Long before;

  @Option(
      names = {"-C", "--context"},
      paramLabel = "NUM",
      description = "Print NUM lines on both sides. -NUM does the same.")
  private @Nullable Long around;

  @Option(
      names = {"-Z", "--null"},
      description = "Print a NUL after each file name.")
  boolean nulAfterNames;

  @Option(
      names = {"-z", "--null-data"},
      description = "Treat NUL, and not the line feed, as the end of a line.")
  private boolean nulAfterLines;

  @Option(names = "--line-buffered", description = "Flush after each line.")
  boolean lineBuffered;

  @Option(
      names = {"--color", "--colour"},
      paramLabel = "WHEN",
      preprocessor = BareMeansAuto.class,
      converter = WhenConverter.class,
      description =
          "When to colour matches: never (the default), always or auto. --color alone means auto.")
  When color = When.NEVER;

  /** Whether to list the files that have a selected line, or those without; null for neither. */
  @Nullable Boolean listsMatching;

  /** Null leaves it to the number of files. */
  @Nullable Boolean namesFiles;

  BinaryFiles binaryFiles = BinaryFiles.BINARY;

  @Nullable String groupSeparator = "--";

  @Option(names = "--binary", description = "Do nothing, as GNU grep does outside Windows.")
  boolean keepsReturns;

  // These come in groups, of which the last one given wins.
  @Option(
      names = "--binary-files",
      paramLabel = "TYPE",
      description = "How to treat binary files: binary (the default), text or without-match.")
  void treatBinary(@Nullable String type) {
    binaryFiles = type == null ? BinaryFiles.BINARY : Names.parse(BinaryFiles.values(), type);
  }

  @Option(
      names = {"-a", "--text"},
      description = "Print lines of binary files too.")
  void printBinary(boolean given) {
    binaryFiles = given ? BinaryFiles.TEXT : BinaryFiles.BINARY;
  }

  @Option(names = "-I", description = "Treat binary files as having no match.")
  void skipBinary(boolean given) {
    binaryFiles = given ? BinaryFiles.WITHOUT_MATCH : BinaryFiles.BINARY;
  }

  @Option(
      names = {"-l", "--files-with-matches"},
      description = "Print only the names of files with a selected line.")
  void listMatching(boolean given) {
    listsMatching = given ? Boolean.TRUE : null;
  }

  @Option(
      names = {"-L", "--files-without-match"},
      description = "Print only the names of files with no selected line.")
  void listOthers(boolean given) {
    listsMatching = given ? Boolean.FALSE : null;
  }

  @Option(
      names = {"-H", "--with-filename"},
      description = "Print file names.")
  void nameFiles(boolean given) {
    namesFiles = given ? Boolean.TRUE : null;
  }

  @Option(
      names = {"-h", "--no-filename"},
      description = "Do not print file names.")
  void hideFiles(boolean given) {
    namesFiles = given ? Boolean.FALSE : null;
  }

  @Option(
      names = "--group-separator",
      paramLabel = "SEP",
      description = "Print SEP between groups of context, in place of --.")
  void separateGroups(@Nullable String separator) {
    groupSeparator = separator == null ? "--" : separator;
  }

  @Option(names = "--no-group-separator", description = "Print nothing between groups of context.")
  void joinGroups(boolean given) {
    groupSeparator = given ? null : "--";
  }

  void requireValid() {
    if (Stream.of(after, before, around).anyMatch(lines -> lines != null && lines < 0)) {
      throw new Failure("the context cannot be a negative number of lines");
    }
  }

  byte terminator() {
    return (byte) (nulAfterLines ? 0 : '\n');
  }

  boolean printsContext() {
    return printsLines() && (after != null || before != null || around != null);
  }

  long linesAfter() {
    return after != null ? after : around != null ? around : 0;
  }

  long linesBefore() {
    return before != null ? before : around != null ? around : 0;
  }

  boolean isColored(boolean onTerminal) {
    return color == When.ALWAYS
        || (color == When.AUTO && onTerminal && !"dumb".equals(System.getenv("TERM")));
  }

  boolean printsLines() {
    return !quiet && !count && listsMatching == null;
  }

  /** Returns the number of selected lines after which the rest of a file does not matter. */
  long linesWanted() {
    long limit = maxCount < 0 ? Long.MAX_VALUE : maxCount;
    return quiet || listsMatching != null ? Math.min(1, limit) : limit;
  }

  /** Keeps {@code --color} from taking the next argument as its value. */
  static final class BareMeansAuto implements CommandLine.IParameterPreprocessor {
    @Override
    public boolean preprocess(
        Stack<String> args, CommandSpec command, ArgSpec option, Map<String, Object> info) {
      if (" ".equals(info.get("separator"))) {
        args.push("auto");
      }
      return false;
    }
  }
}
