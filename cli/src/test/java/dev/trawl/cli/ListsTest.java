package dev.trawl.cli;

import static dev.trawl.cli.Desk.ok;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lists as people have them. In the tables, / stands for a line end. */
class ListsTest {
  private Desk desk;

  @BeforeEach
  void openDesk(@TempDir Path folder) throws IOException {
    desk = new Desk(folder);
    desk.write("text", "# a.test b.test spam, x,y \"q\" word localhost 0.0.0.0");
  }

  private Desk.Outcome run(String list, String arguments) throws IOException {
    desk.write("list", list.replace("/", "\r\n"));
    return desk.run(arguments + " -f list text");
  }

  @ParameterizedTest(name = "{0}: {2}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      hosts | | `# why/127.0.0.1 localhost/::1 ip6-localhost/0.0.0.0 a.test b.test # why/:: a.test` | a.test b.test
      csv | WORD | `\uFEFFMy list, 2024//id,word,why/1,spam,/,,/2,"x,y",/3,\"""q\""",` | spam x,y "q"
      csv | word | Word/score;word/1,5;spam/2,5;x,y | spam x,y
      csv | 2 | 1,spam/2,a.test | spam a.test
      tsv | word | word\tn/spam\t1 | spam
      json | | ["spam",/ "", "\\"q\\""] | spam "q"
      """)
  void eachFormatGivesItsPatterns(String format, String column, String list, String patterns)
      throws IOException {
    assertThat(
            run(
                list,
                "find --count-by-pattern --list-format "
                    + format
                    + (column == null ? "" : " --column " + column)))
        .isEqualTo(ok("1\t" + patterns.replace(" ", "\n1\t") + "\n"));
  }

  @ParameterizedTest(name = "{0}: {2}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      find | 0.0.0.0 a.test/0.0.0.0 b.test | give --list-format hosts
      find | [/"spam"/] | give --list-format json
      find | spam,/ham,/eggs | give --list-format csv
      find | word;n/spam;1 | give --list-format csv
      grep | ham/spam\u200B | list:2: grep keeps
      grep | cafe\u0301 | list:1: grep keeps
      replace | spam\ta/spam\tb | list:2: the pattern has another replacement at list:1
      find --list-format csv --column term | id,word/1,term | no column 'term'; it has 1 'id', 2 'word'
      find --list-format csv | ham/"spam/eggs | list:2: a quote is not closed
      find --list-format json | ["a",/[[[["b"]]]]] | list:2: expected a string, not a JSON array
      find --list-format json | ["a", | the JSON is cut short
      find --skip - | ham/-- | list:2: '--' folds to nothing
      """)
  void aListThatMayBeMisreadIsNamedOnce(String command, String list, String message)
      throws IOException {
    assertThat(run(list, command).err()).contains(message).hasLineCount(1);
  }

  @Test
  void anOrdinaryListGetsNoWarning() throws IOException {
    assertThat(run("Smith, John/#tag/[x]/❤️/spam/1,000", "find -c")).isEqualTo(ok("1\n"));
  }

  @Test
  void replaceTakesPairs() throws IOException {
    desk.write("text", "Colour COLOUR");
    assertThat(
            run(
                "us,uk/color,colour",
                "replace -i --keep-case --list-format csv --column uk --column us"))
        .isEqualTo(ok("Color COLOR"));
    assertThat(run("{\"Colour\": \"a\\tb\"}", "replace --list-format json"))
        .isEqualTo(ok("a\tb COLOUR"));
  }

  @Test
  void anEndlessLineIsRefused() {
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return 'y';
          }

          @Override
          public int read(byte[] into, int at, int count) {
            Arrays.fill(into, at, at + count, (byte) 'y');
            return count;
          }
        };
    assertThat(desk.run(Desk.words("find -f - text"), endless, false).err())
        .contains("-:1: longer than the limit of 16,777,216");
  }

  @Test
  void exceptionsMayHaveAFormatOfTheirOwn() throws IOException {
    desk.write("except", "spam, x");
    assertThat(
            run(
                "id,word/1,spam/2,word",
                "find -c --list-format csv --column word --except except --except-format lines"))
        .isEqualTo(ok("1\n"));
  }
}
