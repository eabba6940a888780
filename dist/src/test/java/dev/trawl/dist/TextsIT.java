package dev.trawl.dist;

import static dev.trawl.dist.Shell.ok;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Texts as people have them: compressed, wrapped, arriving slowly, and written in any way. */
@Tag("slow")
class TextsIT {
  private Shell shell;

  @BeforeEach
  void openShell(@TempDir Path folder) {
    shell = new Shell(folder);
  }

  @Test
  void gzipIsReadWholeOrRefused() {
    shell.run("echo she | gzip >one; cat one one >two; head -c 28 two >cut");
    assertThat(shell.run("(cat one; sleep 0.5; cat one) | trawl find -f one"))
        .isEqualTo(ok("0\t3\tshe\n4\t7\tshe\n"));
    assertThat(shell.run("trawl find -c -e she cut"))
        .isEqualTo(new Shell.Outcome(2, "1\n", "trawl: cut: the gzip data is cut short\n"));
    assertThat(shell.run("trawl find -c --hex -e 1f8b08 two")).isEqualTo(ok("2\n"));
    assertThat(shell.run("trawl grep --decompress -n she two")).isEqualTo(ok("1:she\n2:she\n"));
    assertThat(shell.run("trawl grep absent two").err()).contains("gzip", "--decompress");
  }

  @ParameterizedTest
  @CsvSource({"(\\265/\\375, zstd", "\\3757zXZ\\0, xz", "BZh91AY&SY, bzip2", "PK\\3\\4, zip"})
  void otherFormatsAreNamed(String magic, String name) {
    assertThat(shell.run("printf '" + magic + "' | trawl find -e she").err())
        .contains("compressed with " + name);
  }

  @Test
  void sequencesAreSearchedAcrossLinesAndNotAcrossRecords() throws IOException {
    shell.write("fa", ">one GATTACA\r\nCCGAT\r\nTACAGAT\r\n>two\nTACATGTAATC\n");
    shell.write("fq", "@r1\nGATTACA\n+\n@GATTAC\n@r2\nTGTAATC\n+r2\nGATTACA\n");
    assertThat(shell.run("trawl find --text-format fasta --both-strands -e GATTACA fa"))
        .isEqualTo(ok("one\t2\t9\t+\tGATTACA\ntwo\t4\t11\t-\tGATTACA\n"));
    assertThat(shell.run("trawl find --text-format fastq --both-strands --bed -e GATTACA fq"))
        .isEqualTo(ok("r1\t0\t7\tGATTACA\t0\t+\nr2\t0\t7\tGATTACA\t0\t-\n"));
    assertThat(shell.run("head -c 16 fq | trawl find --text-format fastq -e CCCC").err())
        .contains("cut short");
    assertThat(shell.run("trawl find -e GATTACA fa").err()).contains("--text-format fasta");
  }

  /** The input stays open until the first line of output has been read. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "find --kind leftmost-longest",
        "replace --mask -w",
        "replace --mask --fold case,accents --word-rule prose",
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
  void foldingKeepsTheFilesOffsets() throws IOException {
    shell.write("text", "ＣＡＦÉ $-p-4-m, our spam filter\nNew\nYork");
    shell.write("except", "spam filter");
    String flags =
        " --fold all --equate a4 --equate 's$' --skip - --except except -e cafe -e spam -e 'new york' ";
    assertThat(
            shell.run("trawl compile -o saved" + flags + "&& trawl find --fold case -a saved text"))
        .isEqualTo(ok("0\t11\tcafe\n12\t19\tspam\n37\t45\tnew york\n"));
    assertThat(shell.run("trawl grep -o --automaton saved text")).isEqualTo(ok("ＣＡＦÉ\n$-p-4-m\n"));
    assertThat(shell.run("trawl find --skip _ -a saved text").err())
        .contains("was not compiled with");
    assertThat(shell.run("trawl explain --fold case -e straße STRASSE").out())
        .contains("(strasse)", "'STRASSE'");
  }

  @Test
  void onlyATerminalGetsEscapes() {
    String find = " trawl find -e $'\\e[2J' <<< $'\\e[2J'";
    assertThat(shell.run(find)).isEqualTo(ok("0\t4\t\033[2J\n"));
    assertThat(shell.run("JAVA_OPTS=-Dtrawl.terminal.out=true" + find))
        .isEqualTo(ok("0\t4\t\\u001b[2J\n"));
  }

  @Test
  void aMissingLocaleAndAClosedPipeAreNoErrors() {
    assertThat(shell.run("echo é >é; env -u LC_ALL LANG=xx_XX.UTF-8 trawl grep é é"))
        .isEqualTo(ok("é\n"));
    assertThat(shell.run("yes | trawl grep y | head -1")).isEqualTo(ok("y\n"));
  }

  @Test
  void anExtraFieldOfGzipMayBeFreeForm() {
    shell.run(
        "{ printf '\\37\\213\\10\\4\\0\\0\\0\\0\\0\\3\\3\\0abc'; echo she | gzip -n | tail -c +11; } >one");
    assertThat(shell.run("cat one one | trawl find -c -e she")).isEqualTo(ok("2\n"));
  }

  @Test
  void whatMatchedIsQuotedFromAnywhereInATree() throws IOException {
    shell.write("tree/in/a", ".".repeat(262_142) + "CAFÉ" + ".".repeat(900_000) + "Cafe");
    assertThat(shell.run("trawl find -r --fold all --matched --json -e cafe tree").out().lines())
        .containsExactly(
            Shell.bytes(
                "{\"file\":\"tree/in/a\",\"start\":262142,\"end\":262147,\"index\":0,\"pattern\":\"cafe\",\"text\":\"CAFÉ\"}",
                UTF_8),
            "{\"file\":\"tree/in/a\",\"start\":1162147,\"end\":1162151,\"index\":0,\"pattern\":\"cafe\",\"text\":\"Cafe\"}");
  }
}
