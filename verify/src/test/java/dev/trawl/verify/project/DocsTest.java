package dev.trawl.verify.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs each Java block of the docs, and compares what it prints with the block after it. */
class DocsTest {
  private static final Pattern EXAMPLE =
      Pattern.compile("(?s)```java\n((?:import [^\n]+\n)*)(.*?)```\n(?:\n```text\n(.*?)```)?");

  /** A page's first block has the imports that all of them need. */
  static List<Arguments> examples() throws IOException {
    List<Arguments> examples = new ArrayList<>();
    for (String page : List.of("README.md", "docs/library.md", "docs/recipes.md")) {
      List<MatchResult> blocks =
          EXAMPLE.matcher(Files.readString(Path.of("..", page))).results().toList();
      String imports = blocks.get(0).group(1);
      blocks.forEach(
          block ->
              examples.add(
                  arguments(page, imports + block.group(1), block.group(2), block.group(3))));
    }
    return examples;
  }

  @ParameterizedTest(name = "{0} [{index}]")
  @MethodSource("examples")
  void printsWhatThePageSays(
      String page, String imports, String code, String output, @TempDir Path folder)
      throws Exception {
    Path source =
        Files.writeString(
            folder.resolve("Example.java"),
            imports
                + "public class Example { public static void run() throws Exception {"
                + code
                + "}}");
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, printed, printed, "-encoding", "UTF-8", "-proc:none", source.toString());
    assertThat(status).as("%s", printed).isZero();

    printed.reset();
    PrintStream console = System.out;
    System.setOut(new PrintStream(printed, true, UTF_8));
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      loader.loadClass("Example").getMethod("run").invoke(null);
    } finally {
      System.setOut(console);
    }
    assertThat(printed.toString(UTF_8)).as(page).isEqualToNormalizingNewlines(output);
  }
}
