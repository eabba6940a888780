package dev.trawl.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocsIT {
  @Test
  void theExamplePrintsWhatThePageSays(@TempDir Path folder)
      throws IOException, InterruptedException {
    Matcher example =
        Pattern.compile("(?s)```java\n(.*?)```\n\n```text\n(.*?)```")
            .matcher(Files.readString(Path.of("../docs/spark.md")));
    assertThat(example.find()).isTrue();
    Files.writeString(folder.resolve("Tag.java"), example.group(1));
    Path output = folder.resolve("output");
    new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
            "-cp",
            System.getProperty("java.class.path"),
            "-Dspark.master=local",
            "-Dspark.ui.enabled=false",
            "-Dspark.driver.host=127.0.0.1",
            "Tag.java")
        .directory(folder.toFile())
        .redirectErrorStream(true)
        .redirectOutput(output.toFile())
        .start()
        .waitFor();
    assertThat(output).content().contains(example.group(2));
  }
}
