package dev.trawl.dist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.annotations.SerializedName;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Small inputs to the command, with their right output. */
class CommandCasesIT {
  record Case(
      String name,
      List<String> args,
      Map<String, String> files,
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
    try (InputStream in = CommandCasesIT.class.getResourceAsStream("/command-cases.jsonl")) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .map(line -> new Gson().fromJson(line, Case.class));
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theOutputIsRight(Case given, @TempDir Path folder) throws IOException {
    Shell shell = new Shell(folder);
    for (Map.Entry<String, String> file :
        Objects.requireNonNullElse(given.files, Map.<String, String>of()).entrySet()) {
      shell.write(file.getKey(), file.getValue());
    }
    shell.write("stdin", given.stdin);
    Shell.Outcome outcome =
        shell.run(given.args.stream().collect(Collectors.joining("' '", "trawl '", "' <stdin")));
    assertThat(outcome.status()).as(outcome.err()).isEqualTo(given.exit);
    if (given.stdout != null) {
      assertThat(outcome.out()).isEqualTo(Shell.bytes(given.stdout, UTF_8));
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
    Shell shell = new Shell(folder);
    shell.write("l", "spam\ngöt\nｅn\n");
    assertThat(shell.run("trawl find --fold all -f l").err())
        .contains("l:2: ", "2 in all")
        .hasLineCount(1);
    assertThat(shell.run("trawl check --fold all -f l").out())
        .contains("l:2: ", "l:3: ")
        .hasLineCount(2);
  }

  @Test
  void termsAreKeptInASavedFile(@TempDir Path folder) {
    assertThat(
            new Shell(folder)
                .run(
                    "trawl compile -iw --terms -e 'scam*' -e =WHO -o s && printf 'scammer\\nwho\\nWHO\\n' | trawl grep --automaton s"))
        .isEqualTo(Shell.ok("scammer\nWHO\n"));
  }
}
