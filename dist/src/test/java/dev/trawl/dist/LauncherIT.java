package dev.trawl.dist;

import static dev.trawl.dist.Shell.ok;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a real process shows: the launcher, its JVM, locales and devices. */
@Tag("slow")
class LauncherIT {
  private Shell shell;

  @BeforeEach
  void openShell(@TempDir Path folder) throws IOException {
    shell = new Shell(folder);
    shell.write("text", "é ushers");
    shell.write("list", "he\nshe\nhers\n");
  }

  @Test
  void aRuntimeWithoutTheVectorApiSearchesAHugeFile() throws IOException {
    shell.write(
        "java",
        "#!/usr/bin/env bash\nexec '"
            + Path.of(System.getProperty("java.home"), "bin", "java")
            + "' \"${@/jdk.incubator.vector/absent}\"\n");
    shell.write("huge", "she\n");
    try (RandomAccessFile sparse =
        new RandomAccessFile(shell.folder().resolve("huge").toFile(), "rw")) {
      sparse.setLength(4_100_000_000L);
    }
    assertThat(
            shell.run(
                "mkdir -p jre/bin && mv java jre/bin && chmod +x jre/bin/java && JAVA_HOME=$PWD/jre trawl grep -a -m1 he huge"))
        .isEqualTo(ok("she\n"));
  }

  @Test
  void theCLocaleWorksOrSaysWhatToDo() {
    assertThat(shell.run("LC_ALL=C trawl find -e é text")).isEqualTo(ok("0\t2\té\n"));
    assumeTrue(System.getProperty("os.name").equals("Linux"));
    assertThat(
            shell
                .run(
                    "LC_ALL=C \"$JAVA_HOME/bin/java\" -jar '"
                        + Shell.HOME
                        + "/lib/trawl.jar' find -e é text")
                .err())
        .contains("LC_ALL=C.UTF-8");
    assertThat(shell.run("trawl find -e $'\\xff' text").err()).contains("LC_ALL=C.UTF-8");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "trawl compare -f list missing; missing: No such file",
        "touch empty && trawl compare -f empty text; empty has no patterns",
        "trawl compare --redraw list; not a whole results.json",
        "seq 2000000 >many && JAVA_OPTS=-Xmx24m trawl find -f many text; JAVA_OPTS=-Xmx",
        "yes abcdefghi 2>&- | head -c 1010m | gzip -1 >l.gz && JAVA_OPTS=-Xmx256m trawl find -f l.gz text; limit of 1 GB",
        "yes 北 2>&- | head -16777217 | tr -d '\\n' >l && JAVA_OPTS=-Xmx256m trawl find -f l text; l:1: longer than",
        "head -c 2100m /dev/zero 2>&- | JAVA_OPTS=-Xmx256m trawl grep -a she; longer than 2 GB",
        "n=$(printf %0200d 1) && mkdir -p t$(printf /$n%.0s {1..22}) && (trawl grep -r she t || (rm -r t && exit 2)); too long"
      })
  void anErrorIsOneLine(String script, String message) {
    Shell.Outcome outcome = shell.run(script);
    assertThat(outcome.err()).hasLineCount(1).startsWith("trawl: ").contains(message);
    assertThat(outcome.status()).isEqualTo(2);
  }

  @Test
  void aLargeContextTakesNoMoreThanItsText() {
    assertThat(
            shell
                .run(
                    "seq 5000000 >many; echo she >>many; JAVA_OPTS=-Xmx96m trawl grep -B 100000000 she <many | wc -l")
                .out()
                .strip())
        .isEqualTo("5000001");
  }

  @Test
  void aClosedPipeIsQuietAndAFullDiskIsNot() {
    assertThat(shell.run("yes she 2>/dev/null | trawl find -e she | head -1"))
        .isEqualTo(ok("0\t3\tshe\n"));
    assumeTrue(Files.exists(Path.of("/dev/full")));
    assertThat(shell.run("trawl find -f list text >/dev/full"))
        .isEqualTo(new Shell.Outcome(2, "", "trawl: write error: No space left on device\n"));
  }

  @Test
  void thereAreAVersionAndCompletion() {
    assertThat(shell.run("trawl --version")).isEqualTo(ok("trawl " + Shell.VERSION + "\n"));
    assertThat(shell.run("eval \"$(trawl completion)\" && complete -p trawl").out())
        .contains("_complete_trawl");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"JAVA_OPTS=-Xmx1k", "JAVA_TOOL_OPTIONS=-Xnonsense", "TRAWL_CLI_JAR=missing.jar"})
  void aJvmThatCannotStartIsAnError(String setting) {
    Shell.Outcome outcome = shell.run(setting + " trawl find -e she text");
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains("trawl: Java could not start");
  }

  /** The first option rules out any archive on JDK 25, and the second one that is spoilt. */
  @Test
  void optionsThatRuleOutTheClassArchiveStillWork() {
    String script =
        """
        export XDG_CACHE_HOME=$PWD/cache
        trawl --version >/dev/null
        for _ in {1..300}; do [[ -s $(echo cache/trawl/*.jsa) ]] && break; sleep 0.1; done
        for archive in cache/trawl/*.jsa; do rm -f "$archive"; echo spoilt >"$archive"; done
        for option in -XX:AOTMode=off -Xshare:on; do
          echo she | JAVA_OPTS="-XX:+IgnoreUnrecognizedVMOptions $option" trawl find -c -e she
        done
        """;
    assertThat(shell.run(script)).isEqualTo(ok("1\n1\n"));
  }

  @Test
  void aCollectorMayBeChosenInTheEnvironment() {
    assertThat(shell.run("echo she | _JAVA_OPTIONS=-XX:+UseG1GC trawl find -c -e she").out())
        .isEqualTo("1\n");
  }

  @Test
  void closedInputAndHelpOnAFullDiskAreErrors() {
    assumeTrue(Files.exists(Path.of("/dev/full")));
    assertThat(shell.run("trawl find -e java <&-"))
        .isEqualTo(new Shell.Outcome(2, "", "trawl: (standard input): standard input is closed\n"));
    assertThat(shell.run("trawl find --help >/dev/full"))
        .isEqualTo(new Shell.Outcome(2, "", "trawl: write error: No space left on device\n"));
  }

  /** A job in the background ignores Ctrl-C, so this sends the other signal that runs the hooks. */
  @Test
  void anInterruptedSaveLeavesNoDraft() {
    String script =
        """
        mkdir out; seq 1000000 1999999 >many
        trawl compile -f many -o out/saved 2>/dev/null &
        until compgen -G 'out/.trawl-*' >/dev/null || [[ -e out/saved ]]; do :; done
        kill $!; wait; ls -A out
        """;
    assertThat(shell.run(script).out()).doesNotContain(".tmp");
  }
}
