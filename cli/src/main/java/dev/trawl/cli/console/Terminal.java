package dev.trawl.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Standard error: warnings, errors and progress, in UTF-8 whatever the locale. */
public final class Terminal {
  private static final PrintStream ERR =
      new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
  private static final Set<String> WARNED = new HashSet<>();

  private static @Nullable Consumer<String> everyWarning;

  private static boolean keepsSecrets;

  private Terminal() {}

  /** Writes a line after the program's name. */
  public static void say(String message) {
    ERR.writeBytes(
        FileNames.bytes(
            "trawl: " + (isTerminal("err") ? escaped(message) : message) + System.lineSeparator()));
  }

  /** Writes a line of progress. */
  public static void note(String line) {
    ERR.println(escaped(line));
  }

  /** Sends warnings elsewhere from now on, and all of them, not only the first of each topic. */
  public static void listWarnings(Consumer<String> receiver) {
    everyWarning = receiver;
  }

  public static void warnOnce(String topic, String message) {
    if (everyWarning != null) {
      everyWarning.accept(escaped(message));
    } else if (WARNED.add(topic)) {
      say("warning: " + message);
    }
  }

  /** Warns of the first of some faults of one kind, with their count. */
  public static <T> void warnOfEach(List<T> faults, Function<T, String> describe) {
    if (everyWarning != null) {
      faults.stream().map(describe).map(Terminal::escaped).forEach(everyWarning);
    } else if (!faults.isEmpty()) {
      say(
          "warning: "
              + describe.apply(faults.get(0))
              + (faults.size() == 1
                  ? " (1 in all)"
                  : String.format(
                      Locale.ROOT, " (%,d in all; trawl check lists them)", faults.size())));
    }
  }

  /** From now on, messages quote nothing from a list, since its patterns are secrets. */
  public static void keepSecrets() {
    keepsSecrets = true;
  }

  /** Returns text from a list for a message, unless it is a secret. */
  public static String quote(String text) {
    return keepsSecrets ? "[hidden]" : quoteOption(text);
  }

  /** Returns a user's text for a message: in quotes, on one line, and short. */
  public static String quoteOption(String text) {
    return "'"
        + escaped(
            text.length() > 60 ? text.substring(0, text.offsetByCodePoints(0, 30)) + "..." : text)
        + "'";
  }

  /** Returns a pattern or a name as it is for a pipe, and unable to control a terminal. */
  public static String forOutput(String text) {
    return isTerminal("out") ? escaped(text) : text;
  }

  private static String escaped(String text) {
    StringBuilder shown = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      boolean reorders = (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
      shown.append(
          FileNames.isEscaped(c)
              ? String.format("\\x%02x", c & 0xFF)
              : Character.isISOControl(c) || reorders
                  ? String.format("\\u%04x", c)
                  : Character.toString(c));
    }
    return shown.toString();
  }

  /** Java cannot ask about one descriptor, so the launcher does. */
  public static boolean isTerminal(String stream) {
    String answer = System.getProperty("trawl.terminal." + stream);
    return answer != null ? Boolean.parseBoolean(answer) : hasConsole();
  }

  /** JDK 22 to 24 have a console even behind a pipe, and a method that tells. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean hasConsole() {
    Console console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException olderJdk) {
      return true;
    }
  }

  /** Does some work, and counts the seconds on a terminal if it takes more than one. */
  public static <T> T withProgress(String activity, Supplier<T> work) {
    if (!isTerminal("err")) {
      return work.get();
    }
    AtomicInteger seconds = new AtomicInteger();
    ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    ScheduledFuture<?> ticks =
        timer.scheduleAtFixedRate(
            () -> ERR.print("\r" + escaped(activity) + ": " + seconds.incrementAndGet() + " s"),
            1,
            1,
            TimeUnit.SECONDS);
    try {
      return work.get();
    } finally {
      ticks.cancel(false);
      CompletableFuture.runAsync(() -> ERR.print(seconds.get() > 0 ? "\r\033[K" : ""), timer)
          .join();
      timer.shutdown();
    }
  }
}
