package dev.trawl.dist;

import static org.assertj.core.api.Assertions.assertThat;

import dev.trawl.Engine;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A program outside the project, with only the library's jars and fastutil. */
class PackagingIT {
  @Test
  @Tag("slow")
  void theLibraryWorksOnTheClassPathAndTheModulePath(@TempDir Path folder) throws IOException {
    Shell shell = new Shell(folder);
    String jars =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(jar -> jar.matches(".*/(core[a-z-]*/target/[^/]+|fastutil-core[^/]+)\\.jar"))
            .collect(Collectors.joining(File.pathSeparator, "'", "'"));
    shell.write("module-info.java", "module app { requires dev.trawl; }");
    shell.write(
        "app/App.java",
        """
        package app;
        public class App {
          public static void main(String[] args) {
            for (var engine : dev.trawl.Engine.values()) {
              dev.trawl.api.Searcher searcher = dev.trawl.Trawl.builder().engine(engine).build(java.util.List.of("telescope"));
              System.out.print(searcher.count("a telescope"));
            }
          }
        }
        """);
    Shell.Outcome outcome =
        shell.run(
            "PATH=$JAVA_HOME/bin:$PATH; javac -d out -p "
                + jars
                + " module-info.java app/App.java"
                + " && java -cp out:"
                + jars
                + " app.App && java -p out:"
                + jars
                + " -m app/app.App"
                + " && java --add-modules jdk.incubator.vector -p out:"
                + jars
                + " -m app/app.App"
                + " && "
                + "{ java -cp out:$(tr : '\\n' <<< "
                + jars
                + " | grep -v fastutil | paste -sd:) app.App 2>missing; grep -q NoClassDefFoundError missing; } && "
                + jlinkRecipe(jars)
                + " && image/bin/java -m app/app.App");
    String withoutSparse = "1".repeat(List.of(Engine.values()).indexOf(Engine.SPARSE));
    assertThat(outcome.out())
        .as(outcome.err())
        .isEqualTo("1111".repeat(3) + withoutSparse + "1111");
  }

  /** The commands of docs/server.md, which leave an image that needs no other jar. */
  private static String jlinkRecipe(String jars) throws IOException {
    String page = Files.readString(Path.of("../docs/server.md"));
    String recipe = page.substring(page.indexOf("```sh\n", page.indexOf("## jlink")) + 6);
    return "mkdir lib && cp $(tr : ' ' <<< "
        + jars
        + ") lib && jar -cf lib/app.jar -C out . && {\n"
        + recipe.substring(0, recipe.indexOf("```"))
        + "} >&2";
  }

  @ParameterizedTest
  @ValueSource(strings = {"trawl.jar", "benchmarks.jar"})
  void aJarNamesWhatItBundles(String name) throws IOException {
    try (FileSystem jar = FileSystems.newFileSystem(Shell.HOME.resolve("lib").resolve(name));
        Stream<Path> files = Files.walk(jar.getPath("META-INF/maven"))) {
      List<String> bundled =
          files
              .filter(file -> file.endsWith("pom.properties"))
              .map(file -> "`" + file.getName(3) + "`")
              .filter(artifact -> !artifact.startsWith("`trawl"))
              .toList();
      assertThat(Files.readString(jar.getPath("META-INF/notices/THIRD-PARTY.md")))
          .contains(bundled)
          .isEqualTo(Files.readString(Shell.HOME.resolve("notices/THIRD-PARTY.md")));
      assertThat(Files.readString(jar.getPath("META-INF/NOTICE.txt")))
          .contains("Commons CSV", "Commons Compress");
      assertThat(jar.getPath("dev/trawl/Trawl.class")).exists();
    }
  }

  @Test
  void theCommandsJarHasEveryPublicType() throws IOException {
    try (FileSystem jar = FileSystems.newFileSystem(Shell.HOME.resolve("lib/trawl.jar"))) {
      for (String exported :
          List.of("core/target/classes/dev/trawl", "core-api/target/classes/dev/trawl/api")) {
        try (Stream<Path> files = Files.list(Path.of("..", exported))) {
          assertThat(
                  files.map(
                      file ->
                          jar.getPath(
                              exported.replaceFirst(".*classes/", ""),
                              file.getFileName().toString())))
              .isNotEmpty()
              .allMatch(Files::exists);
        }
      }
    }
  }
}
