package dev.trawl.dist;

import static dev.trawl.dist.Shell.ok;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Input that arrives slowly, or that the next command goes on with. */
class PipesIT {
  private Shell shell;

  @BeforeEach
  void openShell(@TempDir Path folder) {
    shell = new Shell(folder);
  }

  /** The input stays open until the first line of output has been read. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "find --kind leftmost-longest",
        "replace --mask -w",
        "replace --mask --fold case,accents --word-rule prose",
        "replace --mask --text-encoding windows-1252",
        "grep --fold all"
      })
  void aLineIsAnsweredOnceItIsComplete(String command) {
    assertThat(
            shell
                .run(
                    "mkfifo done; (echo 'a she'; cat done) | trawl "
                        + command
                        + " -e she -e 'she sells sea shells' | { read -t 30 line; echo \"$line\"; : >done; }")
                .out())
        .containsAnyOf("she\n", "a ***\n");
  }

  @Test
  void aMissingLocaleAndAClosedPipeAreNoErrors() {
    assertThat(shell.run("echo é >é; env -u LC_ALL LANG=xx_XX.UTF-8 trawl grep é é"))
        .isEqualTo(ok("é\n"));
    assertThat(shell.run("yes | trawl grep y | head -1")).isEqualTo(ok("y\n"));
  }

  @Test
  void aMemberOfGzipMayComeLate() {
    assertThat(shell.run("echo she | gzip >one; (cat one; sleep 0.5; cat one) | trawl find -f one"))
        .isEqualTo(ok("0\t3\tshe\n4\t7\tshe\n"));
  }

  @Test
  void aNameNeedNotBeUtf8() {
    assertThat(shell.run("mkdir odd; echo hers >odd/$'\\xff.txt'; trawl grep -r hers odd").out())
        .isEqualTo(ok("odd/\uFFFD.txt:hers\n").out());
  }

  @ParameterizedTest
  @CsvSource({
    "-m1, he/rest/no/she/last",
    "-m2 -A1, he/no/she/last/rest/last",
    "-cvm1, 1/rest/she/last",
    "-m9, he/she/rest"
  })
  void grepLeavesStandardInputAfterItsLastLine(String options, String lines) throws IOException {
    shell.write("a", "hers\nhe\nno\nshe\nlast\n");
    assertThat(shell.run("{ read -r first; trawl grep " + options + " he; echo rest; cat; } <a"))
        .isEqualTo(ok(lines.replace('/', '\n') + "\n"));
  }
}
