package dev.trawl.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lists that will not match as their authors expect, and good ones. In a list, ~ ends a line. */
class WarningsTest {
  @TempDir Path folder;

  private String warnings(String command, String list) {
    Desk desk = new Desk(folder);
    desk.write("list", list.replace("~", "\n"));
    return desk.run(command + " -f list").err();
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
      a lone sign of a comment ¦ find ¦ `spam~#~eggs` ¦ list:2: this looks like a comment
      comments with slashes ¦ find ¦ spam~// old ones~eggs ¦ --comments '//'
      a comment after a pattern ¦ find ¦ spam  # since May~eggs ¦ list:1: a comment after
      a spelling dictionary ¦ find ¦ 3~apple/SM~bee~cat/12,7 ¦ word/FLAGS
      words with flags ¦ find ¦ apple/SM~bee/S~cat ¦ list:1: the lines have a second field
      exported secrets ¦ replace --mask ¦ export DB_PASS="hunter2" ¦ cut -d=
      secrets in properties ¦ replace --mask ¦ db.pass = hunter2~mail.pass = hunter2x ¦ cut -d=
      secrets in YAML ¦ replace --redact X ¦ db: hunter2~mail: hunter2x ¦ cut -d:
      a wildcard in a term ¦ find --terms ¦ spam~s*am ¦ list:2: a star inside
      """)
  void aMisreadListGetsOneWarning(String name, String command, String list, String advice) {
    assertThat(warnings(command, list))
        .as(name)
        .hasLineCount(1)
        .contains(advice)
        .doesNotContain("hunter2");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
      hashtags ¦ find ¦ `#spam~#FollowBack~#1~#日本`
      signs ¦ find ¦ `#~$~%~/*~*/`
      a sign that is replaced ¦ replace ¦ `#\tnumber~&\t and ~%\t percent`
      commands of an attack ¦ find ¦ ; cat /etc/passwd~-- -~! ls
      fields of a log ¦ find ¦ level=error~status=500~level=fatal
      user agents ¦ find ¦ Googlebot/2.1~curl/8~Wget/1.21
      media types and zones ¦ find ¦ text/html~Europe/London~TCP/IP~AC/DC
      versions ¦ find ¦ Windows 10~Windows 11~Apollo 13
      censored words ¦ find ¦ f***~s**t
      entities ¦ find ¦ &amp;~&lt;~&#39;
      numbers with commas, replaced ¦ replace ¦ 1,5\t1.5~2,5\t2.5
      addresses that become names ¦ replace ¦ 192.0.2.1\ta.test~192.0.2.2\tb.test
      secrets in base 64, and one with a star ¦ replace --mask ¦ QUJDRA==~QUJDREU=~x9!kq*
      terms with escapes ¦ find --terms ¦ scam*~*coin*~"a*b"~C:\\\\Temp~f\\*ck
      what is said to be lines ¦ find --list-format lines ¦ `# of items~A=b~grade A*`
      """)
  void aGoodListGetsNone(String name, String command, String list) {
    assertThat(warnings(command, list)).as(name).isEmpty();
  }

  @Test
  void aHugeListIsRefusedUnread() throws IOException {
    try (RandomAccessFile sparse = new RandomAccessFile(folder.resolve("huge").toFile(), "rw")) {
      sparse.setLength(1_000_000_001);
    }
    assertThat(new Desk(folder).run("find -f huge").err()).contains("limit of 1 GB");
  }
}
