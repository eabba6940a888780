package dev.trawl.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.annotations.SerializedName;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Small inputs to the command, with their right output. */
class CasesTest {
  record Case(
      String name,
      List<String> args,
      Map<String, String> files,
      Map<String, String> files64,
      String stdin,
      String stdout,
      int exit,
      @SerializedName("stderr has") String warning,
      @SerializedName("stderr lacks") String secret) {
    @Override
    public String toString() {
      return name;
    }
  }

  static Stream<Case> cases() throws IOException {
    try (InputStream in = CasesTest.class.getResourceAsStream("/command-cases.jsonl")) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .map(line -> new Gson().fromJson(line, Case.class));
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void theOutputIsRight(Case given, @TempDir Path folder) throws IOException {
    Desk desk = new Desk(folder);
    for (Map.Entry<String, String> file :
        Objects.requireNonNullElse(given.files, Map.<String, String>of()).entrySet()) {
      desk.write(file.getKey(), file.getValue());
    }
    Objects.requireNonNullElse(given.files64, Map.<String, String>of())
        .forEach((name, bytes) -> desk.write(name, Base64.getDecoder().decode(bytes)));
    Desk.Outcome outcome =
        desk.run(given.args, new ByteArrayInputStream(given.stdin.getBytes(UTF_8)), false);
    assertThat(outcome.status()).as(outcome.err()).isEqualTo(given.exit);
    if (given.stdout != null) {
      assertThat(outcome.out()).isEqualTo(Desk.bytes(given.stdout, UTF_8));
    }
    if (given.warning != null) {
      assertThat(outcome.err()).contains(given.warning);
    }
    if (given.secret != null) {
      assertThat(outcome.err()).doesNotContain(given.secret);
    }
  }

  @Test
  void aSearchCountsWhatCheckLists(@TempDir Path folder) throws IOException {
    Desk desk = new Desk(folder);
    desk.write("l", "spam\ngöt\nｅn\n");
    assertThat(desk.run("find --fold all -f l").err())
        .contains("l:2: ", "2 in all")
        .hasLineCount(1);
    assertThat(desk.run("check --fold all -f l").out()).contains("l:2: ", "l:3: ").hasLineCount(2);
  }

  @Test
  void termsAreKeptInASavedFile(@TempDir Path folder) {
    Desk desk = new Desk(folder);
    assertThat(desk.run("compile -iw --terms -e scam* -e =WHO -o s")).isEqualTo(Desk.ok(""));
    assertThat(desk.run("grep --automaton s", "scammer\nwho\nWHO\n"))
        .isEqualTo(Desk.ok("scammer\nWHO\n"));
  }
}
