package dev.trawl.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.trawl.Engine;
import dev.trawl.api.MatchKind;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.FileSystemException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** Parses a command line, runs it, and turns any failure into one line and exit status 2. */
public record Runner(Console console) {
  public static final int FOUND = 0;
  public static final int NOT_FOUND = 1;
  public static final int ERROR = 2;

  /** Returns the exit status. */
  public int run(CommandLine parser, String[] args) {
    parser
        .setExpandAtFiles(false) // "@name" is a fine pattern, and so is "-v".
        .setAllowOptionsAsOptionParameters(true)
        .setEndOfOptionsDelimiter(Arguments.END_OF_OPTIONS)
        .registerConverter(Charset.class, Names::charset)
        .registerConverter(Engine.class, name -> Names.parse(Engine.values(), name))
        .registerConverter(MatchKind.class, name -> Names.parse(MatchKind.values(), name))
        .setAllowSubcommandsAsOptionParameters(true)
        .setOverwrittenOptionsAllowed(true)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setOut(new PrintWriter(console.out, true, UTF_8));
    try {
      try {
        // The JVM decodes arguments by the locale, and loses what it cannot.
        Failure.refuseIf(
            String.join("", args).indexOf('\uFFFD') >= 0,
            "an argument has U+FFFD, or is not valid in this locale's encoding: pass it as UTF-8 with LC_ALL=C.UTF-8 set, or put the patterns in a file and use -f");
        return execute(parser.parseArgs(Arguments.split(parser.getCommandSpec(), args)));
      } finally {
        console.out.flush();
      }
    } catch (CommandLine.ParameterException e) {
      return fail(
          problem(e) + " (see " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help)");
    } catch (IOException | RuntimeException | VirtualMachineError e) {
      return report(e);
    }
  }

  private int execute(CommandLine.ParseResult parsed) throws IOException {
    CommandLine.ParseResult last = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
    Integer helped = CommandLine.executeHelpRequest(parsed);
    return helped != null
        ? helped
        : last.commandSpec().userObject() instanceof Subcommand command
            ? command.run(console)
            : new CommandLine.RunLast().execute(parsed);
  }

  /** picocli wraps what an option's method throws in words about reflection. */
  private static @Nullable String problem(CommandLine.ParameterException e) {
    for (Throwable cause = e.getCause(); cause != null; cause = cause.getCause()) {
      if (cause instanceof Failure) {
        return cause.getMessage();
      }
    }
    return e.getMessage();
  }

  private int report(Throwable e) {
    if (e instanceof Output.WriteFailure failure) {
      String reason = String.valueOf(failure.getMessage());
      return reason.contains("pipe") ? FOUND : fail("write error: " + reason);
    }
    if (e instanceof OutOfMemoryError || e.getCause() instanceof OutOfMemoryError) {
      return fail(
          "out of memory with a heap of "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB: give it more, as in JAVA_OPTS=-Xmx8g trawl ... or java -Xmx8g -jar ...");
    }
    if (e instanceof IOException io) {
      return fail(
          io instanceof FileSystemException file
              ? file.getFile() + ": " + Failure.reason(io)
              : Failure.reason(io));
    }
    return fail(
        e instanceof Failure
                || e instanceof IllegalArgumentException
                || e instanceof CommandLine.TypeConversionException
            ? e.getMessage()
            : e.toString());
  }

  private int fail(@Nullable String message) {
    console.say(String.valueOf(message));
    return ERROR;
  }
}
