package dev.trawl.dist;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Runs commands in a folder, with a link to the unpacked archive's launcher on the PATH. */
record Shell(Path folder) {
  /** Standard output has one char for each byte, so that it can be compared exactly. */
  record Outcome(int status, String out, String err) {}

  static final String VERSION = System.getProperty("trawl.version");
  private static final Path TARGET = Path.of("target").toAbsolutePath();
  static final Path HOME = TARGET.resolve("un packed/trawl-" + VERSION);

  static {
    Outcome unpacked =
        new Shell(TARGET)
            .run(
                "rm -rf 'un packed' links && mkdir 'un packed' links"
                    + " && tar -xzf trawl-"
                    + VERSION
                    + ".tar.gz -C 'un packed'"
                    + " && ln -s '../un packed/trawl-"
                    + VERSION
                    + "/bin/trawl' links/trawl");
    assertThat(unpacked).isEqualTo(ok(""));
  }

  static Outcome ok(String out) {
    return new Outcome(0, bytes(out, UTF_8), "");
  }

  static String bytes(String text, Charset charset) {
    return new String(text.getBytes(charset), ISO_8859_1);
  }

  void write(String name, String text) throws IOException {
    write(name, text, UTF_8);
  }

  void write(String name, String text, Charset charset) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.write(folder.resolve(name), text.getBytes(charset));
  }

  Outcome run(String script) {
    try {
      // From a file, so that this JVM's own locale cannot garble it.
      Path file = Files.writeString(Files.createTempFile(TARGET, "script", ".sh"), script);
      ProcessBuilder builder =
          new ProcessBuilder("bash", file.toString()).directory(folder.toFile());
      Map<String, String> env = builder.environment();
      env.put("PATH", TARGET.resolve("links") + File.pathSeparator + env.get("PATH"));
      env.put("JAVA_HOME", System.getProperty("java.home"));
      env.put("XDG_CACHE_HOME", TARGET.resolve("cache").toString());
      env.put("LC_ALL", "C.UTF-8");
      env.keySet()
          .removeAll(
              List.of(
                  "JAVA_OPTS",
                  "JAVA_TOOL_OPTIONS",
                  "JDK_JAVA_OPTIONS",
                  "GREP_COLOR",
                  "GREP_COLORS"));
      Process process = builder.start();
      process.getOutputStream().close();
      String out = new String(process.getInputStream().readAllBytes(), ISO_8859_1);
      String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
      int status = process.onExit().join().exitValue();
      Files.delete(file);
      return new Outcome(status, out, err);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
