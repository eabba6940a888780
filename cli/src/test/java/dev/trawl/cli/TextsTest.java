package dev.trawl.cli;

import static dev.trawl.cli.Desk.ok;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.trawl.cli.console.Console;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Texts as people have them: compressed, wrapped, and written in any way. */
class TextsTest {
  private Desk desk;

  @BeforeEach
  void openDesk(@TempDir Path folder) {
    desk = new Desk(folder);
    desk.write("text", "é ushers");
    desk.write("list", "he\nshe\nhers\n");
  }

  /** Returns "she" compressed, with a char for each byte. */
  private static String packed(String format) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out =
        new CompressorStreamFactory().createCompressorOutputStream(format, bytes)) {
      out.write("she\n".getBytes(UTF_8));
    }
    return bytes.toString(ISO_8859_1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bzip2", "xz"})
  void compressedTextIsReadWholeOrRefused(String format) throws IOException {
    desk.write("two", packed(format).repeat(2), ISO_8859_1);
    desk.write("cut", packed(format) + packed(format).substring(0, 8), ISO_8859_1);

    assertThat(desk.run("grep -n -f two two")).isEqualTo(ok("1:she\n2:she\n"));
    assertThat(desk.run("grep --decompress -c she two")).isEqualTo(ok("2\n"));
    assertThat(desk.run("replace --mask -e he two")).isEqualTo(ok("s**\ns**\n"));
    assertThat(desk.run("grep --no-decompress -xc she two"))
        .isEqualTo(new Desk.Outcome(1, "0\n", ""));
    assertThat(desk.run("find -c --hex -e 0a7368650a7368650a two").status()).isEqualTo(1);
    assertThat(desk.run("find -c -e she cut"))
        .matches(run -> run.status() == 2 && run.err().startsWith("trawl: cut: "));
  }

  @ParameterizedTest(name = "{1}")
  @CsvSource({"28b52ffd, zstd", "504b0304, zip"})
  void otherFormatsCannotBeRead(String magic, String name) {
    desk.write("packed", HexFormat.of().parseHex(magic));
    Desk.Outcome outcome = desk.run("find -c -e she packed text");

    assertThat(outcome.err()).contains("packed: compressed with " + name);
    assertThat(outcome).matches(run -> run.status() == 2 && run.out().equals("1\n"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE", "UTF-32LE"})
  void markedTextIsCountedInUtf8AndKeepsItsEncoding(Charset encoding) {
    desk.write("wide", "\uFEFF" + "😀 she\n".repeat(5_000), encoding);

    assertThat(desk.run("find -e she wide").out()).endsWith("\n44996\t44999\tshe\n");
    assertThat(desk.run("replace -e she\té wide").out())
        .isEqualTo(Desk.bytes("\uFEFF" + "😀 é\n".repeat(5_000), encoding));
  }

  @Test
  void textInAnotherEncodingGetsAWarningOrAFlag() {
    desk.write("legacy", "\u0093 café", ISO_8859_1);
    desk.write("invalid", "café \u0081", ISO_8859_1);

    assertThat(desk.run("find -e café legacy legacy").err()).containsOnlyOnce("--text-encoding");
    assertThat(desk.run("replace --text-encoding windows-1252 -e café\t€ legacy").out())
        .isEqualTo("\u0093 \u0080");
    assertThat(desk.run("find --text-encoding windows-1252 -e café invalid").err())
        .contains("invalid: has bytes that are not valid");
    assertThat(desk.run("find -c -e a", "a\0a\0").err())
        .containsOnlyOnce("--text-encoding")
        .contains("--hex");
  }

  @Test
  void aFileThatIsTruncatedGivesNoFalseLine() {
    String line = "a line with she in it\n";
    desk.write("large", line.repeat(200_000));
    Path large = desk.folder().resolve("large");
    ByteArrayOutputStream out =
        new ByteArrayOutputStream() {
          @Override
          public synchronized void write(byte[] bytes, int from, int count) {
            super.write(bytes, from, count);
            if (count > 0) {
              desk.write("large", line.repeat(3_010) + "a li");
            }
          }
        };

    assertThat(
            Main.run(
                new String[] {"grep", "she", large.toString()},
                new Console(
                    InputStream.nullInputStream(),
                    out,
                    OutputStream.nullOutputStream(),
                    false,
                    false)))
        .isEqualTo(2);
    assertThat(line.repeat(200_000).startsWith(out.toString(UTF_8)))
        .as("all that is printed was in the file")
        .isTrue();
  }

  @Test
  void foldingKeepsTheFilesOffsets() {
    desk.write("text", "ＣＡＦÉ $-p-4-m, our spam filter\nNew\nYork");
    desk.write("except", "spam filter");
    desk.run(
        "compile -o saved --fold all --equate a4 --equate s$ --skip - --except except -e cafe -e spam -e 'new york'");
    assertThat(desk.run("find --fold case -a saved text"))
        .isEqualTo(ok("0\t11\tcafe\n12\t19\tspam\n37\t45\tnew york\n"));
    assertThat(desk.run("grep -o --automaton saved text")).isEqualTo(ok("ＣＡＦÉ\n$-p-4-m\n"));
    assertThat(desk.run("find --skip _ -a saved text").err()).contains("was not compiled with");
    assertThat(desk.run("explain --fold case -e straße STRASSE").out())
        .contains("(strasse)", "'STRASSE'");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void onlyATerminalGetsEscapes(boolean onTerminal) {
    assertThat(
            desk.run(
                List.of("find", "-e", "\033[2J"),
                new ByteArrayInputStream("\033[2J".getBytes(UTF_8)),
                onTerminal))
        .isEqualTo(ok(onTerminal ? "0\t4\t\\u001b[2J\n" : "0\t4\t\033[2J\n"));
  }

  @Test
  void sequencesAreSearchedAcrossLinesAndNotAcrossRecords() throws IOException {
    desk.write("fa", ">one GATTACA\r\nCCGAT\r\nTACAGAT\r\n>two\nTACATGTAATC\n");
    desk.write("fq", "@r1\nGATTACA\n+\n@GATTAC\n@r2\nTGTAATC\n+r2\nGATTACA\n");
    assertThat(desk.run("find --text-format fasta --both-strands -e GATTACA fa"))
        .isEqualTo(ok("one\t2\t9\t+\tGATTACA\ntwo\t4\t11\t-\tGATTACA\n"));
    assertThat(desk.run("find --text-format fastq --both-strands --bed -e GATTACA fq"))
        .isEqualTo(ok("r1\t0\t7\tGATTACA\t0\t+\nr2\t0\t7\tGATTACA\t0\t-\n"));
    assertThat(desk.run("find --text-format fastq -e CCCC", "@r1\nGATTACA\n+\n@G").err())
        .contains("cut short");
    assertThat(desk.run("find -e GATTACA fa").err()).contains("--text-format fasta");
  }

  @Test
  void whatMatchedIsQuotedFromAnywhereInATree() throws IOException {
    desk.write("tree/in/a", ".".repeat(262_142) + "CAFÉ" + ".".repeat(900_000) + "Cafe");
    assertThat(desk.run("find -r --fold all --matched --json -e cafe tree").out().lines())
        .containsExactly(
            Desk.bytes(
                "{\"file\":\"tree/in/a\",\"start\":262142,\"end\":262147,\"index\":0,\"pattern\":\"cafe\",\"text\":\"CAFÉ\"}",
                UTF_8),
            "{\"file\":\"tree/in/a\",\"start\":1162147,\"end\":1162151,\"index\":0,\"pattern\":\"cafe\",\"text\":\"Cafe\"}");
  }
}
