package dev.trawl.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/** The three streams of a command. Messages are in UTF-8, whatever the locale. */
public final class Console {

  public final Output out;
  public final boolean outIsTerminal;
  public final boolean errIsTerminal;

  /** For what is wrong with a text. */
  public final Warnings warnings = new Warnings(this::warn, false, false);

  private final InputStream in;
  private final PrintStream err;

  public Console(
      InputStream in,
      OutputStream out,
      OutputStream err,
      boolean outIsTerminal,
      boolean errIsTerminal) {
    this.in = in;
    this.out = new Output(out);
    this.err = new PrintStream(err, true, UTF_8);
    this.outIsTerminal = outIsTerminal;
    this.errIsTerminal = errIsTerminal;
  }

  public static Console ofProcess() {
    return new Console(
        new FileInputStream(FileDescriptor.in),
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        isTerminal("out"),
        isTerminal("err"));
  }

  /** If standard input was closed, the JVM has opened its own modules in its place. */
  public InputStream input() throws IOException {
    Path modules = Path.of(System.getProperty("java.home"), "lib", "modules");
    Path input = Path.of("/dev/stdin");
    if (in instanceof FileInputStream
        && Files.isRegularFile(input)
        && Files.exists(modules)
        && Files.isSameFile(input, modules)) {
      throw new IOException("standard input is closed");
    }
    return in;
  }

  /** Writes a line after the program's name. */
  public void say(String message) {
    String shown = errIsTerminal ? Quotes.escaped(message) : message;
    err.println("trawl: " + shown);
  }

  public void warn(String message) {
    say("warning: " + message);
  }

  /** Writes a line of progress. */
  public void note(String line) {
    err.println(Quotes.escaped(line));
  }

  /** Returns a pattern or a name as it is for a pipe, and unable to control a terminal. */
  public String forOutput(String text) {
    return outIsTerminal ? Quotes.escaped(text) : text;
  }

  /** Java cannot ask about one descriptor, so the launcher does. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isTerminal(String stream) {
    String answer = System.getProperty("trawl.terminal." + stream);
    return answer != null ? Boolean.parseBoolean(answer) : System.console() != null;
  }

  /** Does some work, and counts the seconds on a terminal if it takes more than one. */
  public <T> T withProgress(String activity, Supplier<T> work) {
    if (!errIsTerminal) {
      return work.get();
    }
    AtomicInteger seconds = new AtomicInteger();
    ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    ScheduledFuture<?> ticks =
        timer.scheduleAtFixedRate(
            () ->
                err.print(
                    "\r" + Quotes.escaped(activity) + ": " + seconds.incrementAndGet() + " s"),
            1,
            1,
            TimeUnit.SECONDS);
    try {
      return work.get();
    } finally {
      ticks.cancel(false);
      CompletableFuture.runAsync(() -> err.print(seconds.get() > 0 ? "\r\033[K" : ""), timer)
          .join();
      timer.shutdown();
    }
  }
}
