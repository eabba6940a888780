package dev.trawl.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.trawl.cli.console.Console;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Runs commands in this process, on the files of a folder. */
record Desk(Path folder) {
  /** Standard output has one char for each byte, so that it can be compared exactly. */
  record Outcome(int status, String out, String err) {}

  private static final Pattern WORD = Pattern.compile("(?:'[^']*'|[^ '])+");

  static Outcome ok(String out) {
    return new Outcome(0, bytes(out, UTF_8), "");
  }

  static String bytes(String text, Charset charset) {
    return new String(text.getBytes(charset), ISO_8859_1);
  }

  void write(String name, String text) {
    write(name, text.getBytes(UTF_8));
  }

  void write(String name, String text, Charset charset) {
    write(name, text.getBytes(charset));
  }

  void write(String name, byte[] bytes) {
    try {
      Files.createDirectories(folder.resolve(name).getParent());
      Files.write(folder.resolve(name), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Takes arguments as a shell would, with single quotes. */
  static List<String> words(String line) {
    return WORD.matcher(line).results().map(word -> word.group().replace("'", "")).toList();
  }

  Outcome run(String line) {
    return run(line, "");
  }

  Outcome run(String line, String stdin) {
    return run(words(line), new ByteArrayInputStream(stdin.getBytes(UTF_8)), false);
  }

  /** A process has one working directory, so the folder is put before names and taken out again. */
  Outcome run(List<String> words, InputStream stdin, boolean onTerminal) {
    String prefix = folder + File.separator;
    String[] args = new String[words.size()];
    for (int at = 0; at < args.length; at++) {
      String word = words.get(at);
      String before = at == 0 ? "-e" : words.get(at - 1);
      boolean isFile =
          (before.equals("-o") && words.get(0).equals("compile"))
              || (!before.equals("-e")
                  && word.matches("\\w[\\w./]*")
                  && Files.exists(folder.resolve(word)));
      args[at] = isFile ? prefix + word : word;
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = Main.run(args, new Console(stdin, out, err, onTerminal, false));
    return new Outcome(
        status,
        out.toString(ISO_8859_1).replace(bytes(prefix, UTF_8), ""),
        err.toString(UTF_8).replace(prefix, ""));
  }
}
