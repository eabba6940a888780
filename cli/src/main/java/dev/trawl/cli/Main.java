package dev.trawl.cli;

import dev.trawl.cli.command.CheckCommand;
import dev.trawl.cli.command.CompileCommand;
import dev.trawl.cli.command.ExplainCommand;
import dev.trawl.cli.command.FindCommand;
import dev.trawl.cli.command.ReplaceCommand;
import dev.trawl.cli.console.Console;
import dev.trawl.cli.console.Failure;
import dev.trawl.cli.console.Runner;
import dev.trawl.cli.console.Subcommand;
import dev.trawl.cli.grep.GrepCommand;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point, which only dispatches. */
@Command(
    name = "trawl",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    description = "Finds every word of a dictionary in a text, in one pass.",
    footer = {
      "",
      "Examples:",
      "  trawl find -i -e error -e timeout server.log",
      "  trawl grep -w -f names.txt -r docs",
      "  trawl replace --mask -f banned.txt < chat.txt",
      "  trawl compile -f hosts.txt -o hosts.trawl",
      "  trawl find --fold all --equate a@4 --word-rule prose -f banned.txt chat.txt",
      "  eval \"$(trawl completion)\"",
      "",
      "Exit status: 0 found, 1 not found, 2 error."
    })
public final class Main {
  private Main() {}

  /** Runs the command, and exits. */
  public static void main(String[] args) {
    // Or picocli would load these classes at every start, in case an option needed them.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.setProperty("picocli.disable.closures", "true");
    System.exit(run(args, Console.ofProcess()));
  }

  static int run(String[] args, Console console) {
    Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
    commands.put("find", FindCommand::new);
    commands.put("grep", GrepCommand::new);
    commands.put("replace", ReplaceCommand::new);
    commands.put("compile", CompileCommand::new);
    commands.put("check", CheckCommand::new);
    commands.put("explain", ExplainCommand::new);
    commands.put("compare", Compare::new);
    commands.put("completion", Completion::new);
    // Reading the annotations of every command would take longer than most searches.
    if (args.length > 0 && !args[0].equals("completion") && commands.containsKey(args[0])) {
      CommandLine parser = subcommand(commands.get(args[0]).get(), args[0]);
      return new Runner(console).run(parser, Arrays.copyOfRange(args, 1, args.length));
    }
    CommandLine root = new CommandLine(new Main());
    commands.forEach(
        (name, command) ->
            root.addSubcommand(name, subcommand(command.get(), name).setCommandName(name)));
    return new Runner(console).run(root, args.length == 0 ? new String[] {"--help"} : args);
  }

  /** Returns a parser for one command, whose help calls it {@code trawl NAME}. */
  public static CommandLine subcommand(Object command, String name) {
    CommandLine parser = new CommandLine(command).setCommandName("trawl " + name);
    parser
        .getCommandSpec()
        .versionProvider(new Version())
        .usageMessage()
        .sortOptions(false)
        .abbreviateSynopsis(true);
    return parser;
  }

  /** Returns the release's number. */
  public static String version() {
    return Objects.requireNonNullElse(
        Main.class.getPackage().getImplementationVersion(), "unpackaged");
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"trawl " + version()};
    }
  }

  @Command(
      description = "Print a completion script for bash or zsh.",
      mixinStandardHelpOptions = true)
  static final class Completion extends AutoComplete.GenerateCompletion {}

  /**
   * The launcher sends this command to the benchmarks' jar, so only {@code java -jar} gets here.
   */
  @Command(description = "Race the engines and other libraries, and recommend one.")
  static final class Compare implements Subcommand {
    @CommandLine.Unmatched List<String> ignored = new ArrayList<>();

    @Override
    public int run(Console console) {
      throw new Failure(
          "compare is not in this jar: run bin/trawl of the archive, or ./trawl in a checkout");
    }
  }
}
