package dev.trawl.cli.console;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/**
 * Parses a command line, runs it, and turns whatever goes wrong into one line and exit status 2.
 */
public final class Runner {
  public static final int FOUND = 0;
  public static final int NOT_FOUND = 1;
  public static final int ERROR = 2;

  private Runner() {}

  /** Runs a command, and exits with its status. */
  public static void runAndExit(CommandLine parser, String[] args) {
    System.exit(run(parser, args));
  }

  private static int run(CommandLine parser, String[] args) {
    parser
        .setExpandAtFiles(false) // "@name" is a fine pattern, and so is "-v".
        .setAllowOptionsAsOptionParameters(true)
        .setEndOfOptionsDelimiter(Arguments.END_OF_OPTIONS)
        .registerConverter(Path.class, FileNames::path)
        .setAllowSubcommandsAsOptionParameters(true)
        .setOverwrittenOptionsAllowed(true)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler(
            (e, ignored) ->
                fail(
                    problem(e)
                        + " (see "
                        + e.getCommandLine().getCommandSpec().qualifiedName()
                        + " --help)"))
        .setExecutionExceptionHandler((e, command, result) -> report(e));
    try {
      return parser.execute(Arguments.split(parser.getCommandSpec(), FileNames.recover(args)));
    } catch (RuntimeException | VirtualMachineError e) {
      return report(e);
    }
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

  private static int report(Throwable e) {
    if (e instanceof Output.WriteFailure failure) {
      return failure.isClosedPipe() ? FOUND : fail("write error: " + failure.getMessage());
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

  private static int fail(@Nullable String message) {
    Terminal.say(String.valueOf(message));
    return ERROR;
  }
}
