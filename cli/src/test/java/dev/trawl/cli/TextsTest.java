package dev.trawl.cli;

import static dev.trawl.cli.Desk.ok;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.GZIPOutputStream;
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

  /** Returns "she" in gzip, with a char for each byte. */
  private static String packed() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write("she\n".getBytes(UTF_8));
    }
    return bytes.toString(ISO_8859_1);
  }

  @Test
  void gzipIsReadWholeOrRefused() throws IOException {
    desk.write("two", packed().repeat(2), ISO_8859_1);
    desk.write("cut", packed() + packed().substring(0, 4), ISO_8859_1);
    assertThat(desk.run("find -c -e she cut"))
        .isEqualTo(new Desk.Outcome(2, "1\n", "trawl: cut: the gzip data is cut short\n"));
    assertThat(desk.run("find -c --hex -e 1f8b08 two")).isEqualTo(ok("2\n"));
    assertThat(desk.run("grep --decompress -n she two")).isEqualTo(ok("1:she\n2:she\n"));
    assertThat(desk.run("grep absent two").err()).contains("gzip", "--decompress");
  }

  @Test
  void anExtraFieldOfGzipMayBeFreeForm() throws IOException {
    desk.write(
        "two", ("\37\213\10\4\0\0\0\0\0\3\3\0abc" + packed().substring(10)).repeat(2), ISO_8859_1);
    assertThat(desk.run("find -c -e she two")).isEqualTo(ok("2\n"));
  }

  @ParameterizedTest(name = "{1}")
  @CsvSource({"28b52ffd, zstd", "fd377a585a00, xz", "425a6839314159265359, bzip2", "504b0304, zip"})
  void otherFormatsAreNamed(String magic, String name) {
    desk.write("packed", HexFormat.of().parseHex(magic));
    assertThat(desk.run("find -e she packed").err()).contains("compressed with " + name);
  }

  @Test
  void utf16TextKeepsItsOffsetsAndItsEncoding() {
    desk.write("wide", "\uFEFF😀 she\n".repeat(5_000), UTF_16LE);
    assertThat(desk.run("find -e she wide").out()).endsWith("\n79992\t79998\tshe\n");
    assertThat(desk.run("replace -e she\té wide").out())
        .isEqualTo(Desk.bytes("\uFEFF😀 é\n".repeat(5_000), UTF_16LE));
  }

  @Test
  void textInAnotherEncodingGetsAWarningOrAFlag() {
    desk.write("legacy", "\u0081 café", ISO_8859_1);
    assertThat(desk.run("find -e café legacy legacy").err()).containsOnlyOnce("--text-encoding");
    assertThat(desk.run("replace --text-encoding windows-1252 -e café\t€ legacy").out())
        .isEqualTo("\u0081 \u0080");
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
