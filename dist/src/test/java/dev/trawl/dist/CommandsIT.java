package dev.trawl.dist;

import static dev.trawl.dist.Shell.ok;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.trawl.Trawl;
import dev.trawl.WordRule;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class CommandsIT {
  private Shell shell;

  @BeforeEach
  void openShell(@TempDir Path folder) throws IOException {
    shell = new Shell(folder);
    shell.write("text", "é ushers");
    shell.write("list", "he\nshe\nhers\n");
  }

  @Test
  void findPrintsByteOffsets() {
    assertThat(shell.run("trawl find -f list <text"))
        .isEqualTo(ok("4\t7\tshe\n5\t7\the\n5\t9\thers\n"));
    assertThat(shell.run("trawl find --kind leftmost-first -e she -f list text text"))
        .isEqualTo(ok("text\t4\t7\tshe\n".repeat(2)));
    assertThat(shell.run("trawl find --count -w -f list text"))
        .isEqualTo(new Shell.Outcome(1, "0\n", ""));
    assertThat(shell.run("trawl find --count-by-pattern --hex -e 'C3 a9' -e 73 text"))
        .isEqualTo(ok("1\tc3a9\n2\t73\n"));
  }

  @Test
  void jsonEscapesPatterns() {
    assertThat(shell.run("printf '@\"\\t' | trawl find --json -e $'@\"\\t'"))
        .isEqualTo(
            ok(
                "{\"file\":\"(standard input)\",\"start\":0,\"end\":3,\"index\":0,\"pattern\":\"@\\\"\\t\"}\n"));
  }

  @Test
  void replaceAndMaskLeaveOtherBytesAlone() {
    assertThat(shell.run("printf 'a\\377 she\\r\\nhe' | trawl replace -e $'she\\t$0' -e $'he\\t'"))
        .isEqualTo(new Shell.Outcome(0, "aÿ $0\r\n", ""));
    assertThat(shell.run("trawl replace --mask -f list text")).isEqualTo(ok("é u*****"));
  }

  @Test
  void aCompiledAutomatonKeepsItsOptions() {
    assertThat(
            shell.run(
                "trawl compile -i --engine double-array -f list -o saved && echo HE | trawl find -a saved"
                    + " && echo uSHErs | trawl grep -o --automaton saved"))
        .isEqualTo(ok("0\t2\the\nSHE\n"));
    assertThat(shell.run("head -c 40 saved >cut; trawl find -a cut text").err())
        .contains("cut: The saved searcher is truncated");
  }

  @Test
  void grepKeepsTheWordRuleThatALibraryUserSaved() throws IOException {
    Trawl.builder()
        .wordRule(WordRule.mixedCjk())
        .build(List.of("北京", "ass"))
        .save(shell.folder().resolve("saved"));
    assertThat(shell.run("echo 在北京class | trawl grep -o --automaton saved")).isEqualTo(ok("北京\n"));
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
  void explainShowsTheTextbookExample() {
    String out = shell.run("trawl explain -e a -e ab -e bc -e bca -e c -e caa abccab").out();
    assertThat(out).containsPattern("\\(bca\\) +yes +\\(ca\\) +\\(a\\)\n");
    assertThat(Pattern.compile("[a-z]+:\\d").matcher(out).results().map(found -> found.group()))
        .containsExactly("a:1", "ab:2", "bc:3", "c:3", "c:4", "a:5", "ab:6");
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,true,''", "UTF-16LE,true,''", "UTF-16BE,true,''", "GBK,false,--encoding GBK"})
  void listsAreReadAsPeopleSaveThem(String encoding, boolean marked, String option)
      throws IOException {
    shell.write("saved", (marked ? "\uFEFF" : "") + "é\r\n\r\n北京\rhers", Charset.forName(encoding));
    assertThat(shell.run("trawl find -f saved text " + option))
        .isEqualTo(ok("0\t2\té\n5\t9\thers\n"));
  }

  @Test
  void spacesAreKeptWithAWarning() throws IOException {
    shell.write("spaced", "he \nhers \n");
    assertThat(shell.run("trawl find -f spaced text"))
        .isEqualTo(
            new Shell.Outcome(
                1,
                "",
                "trawl: warning: spaced:1: spaces around a pattern are part of it; --trim removes them\n"));
    assertThat(shell.run("trawl find -c --trim -f spaced text")).isEqualTo(ok("2\n"));
  }

  @Test
  void aSpreadsheetsQuotesAreKeptWithAWarning() throws IOException {
    shell.write("quoted", "\"she\"\t\"they\"\n");
    assertThat(shell.run("trawl replace -f quoted text").err())
        .contains("quoted:1: quotes are part of a pattern");
  }

  @Test
  void utf16TextKeepsItsOffsetsAndItsEncoding() throws IOException {
    shell.write("wide", "\uFEFF😀 she\n".repeat(5_000), UTF_16LE);
    assertThat(shell.run("trawl find -e she wide | tail -1")).isEqualTo(ok("79992\t79998\tshe\n"));
    assertThat(shell.run("trawl replace -e $'she\\té' wide").out())
        .isEqualTo(Shell.bytes("\uFEFF😀 é\n".repeat(5_000), UTF_16LE));
  }

  @Test
  void textInAnotherEncodingGetsAWarningOrAFlag() throws IOException {
    shell.write("legacy", "\u0081 café", ISO_8859_1);
    assertThat(shell.run("trawl find -e café legacy legacy").err())
        .containsOnlyOnce("--text-encoding");
    assertThat(shell.run("trawl replace --text-encoding windows-1252 -e $'café\\t€' legacy").out())
        .isEqualTo("\u0081 \u0080");
  }

  @Test
  void theCLocaleWorksOrSaysWhatToDo() {
    assertThat(shell.run("LC_ALL=C trawl find -e é text")).isEqualTo(ok("0\t2\té\n"));
    assumeTrue(System.getProperty("os.name").equals("Linux"));
    assertThat(
            shell.run(
                "LC_ALL=C \"$JAVA_HOME/bin/java\" -jar '"
                    + Shell.HOME
                    + "/lib/trawl.jar' find -e é text"))
        .isEqualTo(ok("0\t2\té\n"));
    assertThat(shell.run("trawl find -e $'\\xff' text").err()).contains("LC_ALL=C.UTF-8");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "printf 'a\\r\\nb\\351' >bad && trawl find -f bad text; bad:2: not valid UTF-8",
        "trawl find text; no patterns",
        "trawl find --kind longest -e a; is not one of",
        "trawl replace -f list text; list:1: no tab",
        "trawl compile -f list -o list; is one of the lists",
        "trawl compare -f list missing; missing: No such file",
        "touch empty && trawl compare -f empty text; empty has no patterns",
        "trawl compile -e a -o saved && trawl find -f saved text; give it with -a",
        "trawl find --fold cases -e a text; [all, canonical",
        "trawl grep --include='[[:hex:]]' a text; no character class [:hex:]",
        "trawl grep --in a text; ambiguous",
        "trawl find --text-format fasta --iupac -e NNNNNNNNN text; limit is 65,536",
        "trawl compare --redraw list; not a whole results.json",
        "seq 2000000 >many && JAVA_OPTS=-Xmx24m trawl find -f many text; JAVA_OPTS=-Xmx"
      })
  void anErrorIsOneLine(String script, String message) {
    Shell.Outcome outcome = shell.run(script);
    assertThat(outcome.err()).hasLineCount(1).startsWith("trawl: ").contains(message);
    assertThat(outcome.status()).isEqualTo(2);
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
}
