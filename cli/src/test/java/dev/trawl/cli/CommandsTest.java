package dev.trawl.cli;

import static dev.trawl.cli.Desk.ok;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.trawl.Trawl;
import dev.trawl.WordRule;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
  private Desk desk;

  @BeforeEach
  void openDesk(@TempDir Path folder) {
    desk = new Desk(folder);
    desk.write("text", "é ushers");
    desk.write("list", "he\nshe\nhers\n");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      byte offsets | find -f list text | 4 7 she/5 7 he/5 9 hers/
      several files | find --kind leftmost-first -e she -f list text text | text 4 7 she/text 4 7 she/
      binary signatures | find --count-by-pattern --hex -e 'C3 a9' -e 73 text | 1 c3a9/2 73/
      the last of two case flags | grep -o --no-ignore-case -i SHE text | she/
      """)
  void theOutputIsRight(String name, String command, String lines) {
    assertThat(desk.run(command))
        .as(name)
        .isEqualTo(ok(lines.replace(' ', '\t').replace('/', '\n')));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      find -f bad text | bad:2: not valid UTF-8
      find text | no patterns
      find --kind longest -e a | is not one of
      replace -f list text | list:1: no tab
      replace -f pairs text | give --list-format csv
      grep --binary=text a text | --binary
      replace -a saved text | has no replacements
      replace --list-format hosts -f list text | a hosts file has no replacements
      compile -f list -o list | is one of the lists
      find -f saved text | give it with -a
      find -a saved -e a text | has its own patterns
      find -a saved -w text | was not compiled with -w
      find -f - --except - text | only one of the lists
      find --column 2 -f list text | --column needs
      find --joiners - --word-rule hosts -e a | --joiners goes with
      find --hex --fold all -e 4d | are for text
      find --fold cases -e a text | is not one of [canonical
      grep --include=[[:hex:]] a text | no character class [:hex:]
      grep --in a text | ambiguous
      grep -w '' text | is not a word
      find --text-format fasta --iupac -e NNNNNNNNN text | limit is 65,536
      """)
  void anErrorIsOneLine(String command, String message) {
    desk.write("bad", "a\r\nbé", ISO_8859_1);
    desk.write("pairs", "grey,gray\nkerb,curb\n");
    desk.run("compile -e a -o saved");
    Desk.Outcome outcome = desk.run(command);
    assertThat(outcome.err()).hasLineCount(1).startsWith("trawl: ").contains(message);
    assertThat(outcome.status()).isEqualTo(2);
  }

  @Test
  void nothingOfOneRunIsLeftForTheNext() {
    desk.write("starred", "hunter2*\n");
    assertThat(desk.run("replace --mask -w -f starred text").err()).contains("[hidden]");
    assertThat(desk.run("find -w -f starred text").err()).contains("'hunter2*'");
  }

  @Test
  void aCountOfNothingIsPrinted() {
    assertThat(desk.run("find --count -w -f list text")).isEqualTo(new Desk.Outcome(1, "0\n", ""));
  }

  @Test
  void jsonEscapesPatterns() {
    assertThat(desk.run("find --json -e @\"\t", "@\"\t"))
        .isEqualTo(
            ok(
                "{\"file\":\"(standard input)\",\"start\":0,\"end\":3,\"index\":0,\"pattern\":\"@\\\"\\t\"}\n"));
  }

  @Test
  void replaceAndMaskLeaveOtherBytesAlone() {
    desk.write("odd", "aÿ she\r\nhe", ISO_8859_1);
    assertThat(desk.run("replace -e she\t$0 -e he\t odd"))
        .isEqualTo(new Desk.Outcome(0, "aÿ $0\r\n", ""));
    assertThat(desk.run("replace --mask -f list text")).isEqualTo(ok("é u*****"));
  }

  @Test
  void aCompiledAutomatonKeepsItsOptions() throws IOException {
    desk.run("compile -i --engine double-array -f list -o saved");
    assertThat(desk.run("find -a saved", "HE")).isEqualTo(ok("0\t2\the\n"));
    assertThat(desk.run("grep -o --automaton saved", "uSHErs")).isEqualTo(ok("SHE\n"));
    desk.write("cut", Arrays.copyOf(Files.readAllBytes(desk.folder().resolve("saved")), 40));
    assertThat(desk.run("find -a cut text").err()).contains("cut: The saved searcher is truncated");
  }

  @Test
  void grepKeepsTheWordRuleThatALibraryUserSaved() throws IOException {
    Trawl.builder()
        .wordRule(WordRule.mixedCjk())
        .build(List.of("北京", "ass"))
        .save(desk.folder().resolve("saved"));
    assertThat(desk.run("grep -o --automaton saved", "在北京class")).isEqualTo(ok("北京\n"));
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,true,''", "UTF-16LE,true,''", "UTF-16BE,true,''", "GBK,false,--encoding GBK"})
  void listsAreReadAsPeopleSaveThem(String encoding, boolean marked, String option)
      throws IOException {
    desk.write("saved", (marked ? "\uFEFF" : "") + "é\r\n\r\n北京\rhers", Charset.forName(encoding));
    assertThat(desk.run("find -f saved text " + option)).isEqualTo(ok("0\t2\té\n5\t9\thers\n"));
  }

  @Test
  void aSpreadsheetsQuotesAreNoPartOfAReplacement() {
    desk.write("quoted", "\"she\"\t\"\"\"they\"\" \"\n");

    assertThat(desk.run("replace -f quoted text")).isEqualTo(ok("é u\"they\" rs"));
  }

  @Test
  void aSavedFileIsNoMoreOpenThanItsLists() throws IOException {
    assumeTrue(File.separatorChar == '/', "needs POSIX permissions");
    Files.setPosixFilePermissions(
        desk.folder().resolve("list"), PosixFilePermissions.fromString("rw-------"));
    desk.run("compile -f text -f list -o saved");

    assertThat(Files.getPosixFilePermissions(desk.folder().resolve("saved")))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
  }

  @Test
  void explainShowsTheTextbookExample() {
    String out = desk.run("explain -e a -e ab -e bc -e bca -e c -e caa abccab").out();
    assertThat(out).containsPattern("\\(bca\\) +yes +\\(ca\\) +\\(a\\)\n");
    assertThat(Pattern.compile("[a-z]+:\\d").matcher(out).results().map(found -> found.group()))
        .containsExactly("a:1", "ab:2", "bc:3", "c:3", "c:4", "a:5", "ab:6");
  }
}
