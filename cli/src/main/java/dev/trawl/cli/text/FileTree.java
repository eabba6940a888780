package dev.trawl.cli.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which files a command searches: the operands, the trees under them, and the globs. */
public final class FileTree {

  private record Rule(Pattern glob, boolean includes) {}

  @Option(
      names = {"-r", "--recursive"},
      description = "Search the files under directories.")
  private boolean recursive;

  @Option(
      names = {"-R", "--dereference-recursive"},
      description = "Like -r, and follow every symbolic link.")
  private boolean followsLinks;

  @Option(
      names = "--exclude-dir",
      paramLabel = "GLOB",
      description = "Skip the directories whose names match.")
  private List<String> excludedDirectories = new ArrayList<>();

  @Option(
      names = "--label",
      paramLabel = "NAME",
      description = "The file name to print for standard input.")
  private String label = Text.STANDARD_INPUT;

  private final List<Rule> rules = new ArrayList<>();

  @Option(
      names = "--include",
      paramLabel = "GLOB",
      description = "Search only the files whose names match.")
  void include(@Nullable String glob) {
    if (glob != null) {
      rules.add(new Rule(Glob.compile(glob), true));
    }
  }

  @Option(
      names = "--exclude",
      paramLabel = "GLOB",
      description = "Skip the files whose names match.")
  void exclude(@Nullable String glob) {
    if (glob != null) {
      rules.add(new Rule(Glob.compile(glob), false));
    }
  }

  /** Returns whether more than one file may be searched. */
  public boolean areSeveral(List<String> operands) {
    return operands.size() > 1
        || (operands.isEmpty() ? recursive || followsLinks : isTree(operands.get(0)));
  }

  private boolean isTree(String operand) {
    return (recursive || followsLinks)
        && !operand.isEmpty()
        && !operand.equals("-")
        && Files.isDirectory(Path.of(operand));
  }

  public void forEach(List<String> operands, Texts texts, Texts.Search search) {
    if (operands.isEmpty() && (recursive || followsLinks)) {
      walk("", Path.of("."), new ArrayDeque<>(), texts, search);
      return;
    }
    boolean more = true;
    for (Iterator<String> rest = (operands.isEmpty() ? List.of("-") : operands).iterator();
        more && rest.hasNext(); ) {
      String operand = rest.next();
      Path file = Path.of(operand);
      if (operand.equals("-")) {
        more = texts.search(label, null, search);
      } else if (operand.isEmpty()) {
        texts.reportUnreadable(operand, new NoSuchFileException(operand));
      } else if (Files.isDirectory(file)
          ? !isExcludedDirectory(operand)
          : !Files.exists(file) || isIncluded(operand)) {
        more =
            isTree(operand)
                ? walk(operand.replaceAll("/+$", "") + "/", file, new ArrayDeque<>(), texts, search)
                : texts.search(operand, file, search);
      }
    }
  }

  /** Like grep, {@code -r} follows no links and opens no devices on the way down. */
  private boolean walk(
      String prefix, Path directory, Deque<Path> ancestors, Texts texts, Texts.Search search) {
    String shown = prefix.isEmpty() ? "." : prefix.substring(0, Math.max(1, prefix.length() - 1));
    List<Path> entries;
    try (Stream<Path> listing = Files.list(directory)) {
      entries = listing.sorted().toList();
      Path real = directory.toRealPath();
      if (ancestors.contains(real)) {
        texts.console.say(shown + ": warning: recursive directory loop");
        return true;
      }
      ancestors.push(real);
    } catch (IOException e) {
      texts.reportUnreadable(shown, e);
      return true;
    }
    LinkOption[] links =
        followsLinks ? new LinkOption[0] : new LinkOption[] {LinkOption.NOFOLLOW_LINKS};
    boolean more = true;
    for (Iterator<Path> rest = entries.iterator(); more && rest.hasNext(); ) {
      Path entry = rest.next();
      String name = String.valueOf(entry.getFileName());
      try {
        BasicFileAttributes kind = Files.readAttributes(entry, BasicFileAttributes.class, links);
        if (kind.isDirectory()) {
          more =
              isExcludedDirectory(name)
                  || walk(prefix + name + "/", entry, ancestors, texts, search);
        } else if ((followsLinks || kind.isRegularFile()) && isIncluded(name)) {
          more = texts.search(prefix + name, entry, search);
        }
      } catch (IOException e) {
        texts.reportUnreadable(prefix + name, e);
      }
    }
    ancestors.pop();
    return more;
  }

  /** The last glob that matches decides. If none does, the opposite of the first one's kind. */
  private boolean isIncluded(String name) {
    boolean included = rules.isEmpty() || !rules.get(0).includes;
    for (Rule rule : rules) {
      included = rule.glob.matcher(name).find() ? rule.includes : included;
    }
    return included;
  }

  private boolean isExcludedDirectory(String name) {
    return excludedDirectories.stream()
        .anyMatch(glob -> Glob.compile(glob.replaceAll("(?<=.)/+$", "")).matcher(name).find());
  }
}
