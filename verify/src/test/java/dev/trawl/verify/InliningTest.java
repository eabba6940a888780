package dev.trawl.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The stages that keep the JIT compiler from making one huge method of a message's whole path. */
class InliningTest {
  /** HotSpot's {@code FreqInlineSize}. */
  private static final int LONGEST_INLINED = 325;

  @ParameterizedTest
  @CsvSource({
    "dev.trawl.input.FoldedBlock, private int foldCluster",
    "dev.trawl.search.Walk, static int fromCandidates",
    "dev.trawl.search.MessageHits, private boolean collect"
  })
  void aStageIsTooLongToBeInlined(String type, String method) {
    StringWriter listing = new StringWriter();
    PrintWriter out = new PrintWriter(listing);
    ToolProvider.findFirst("javap")
        .orElseThrow()
        .run(out, out, "-p", "-c", "-cp", System.getProperty("java.class.path"), type);
    String code =
        listing
            .toString()
            .substring(listing.toString().indexOf(method + "("))
            .split("\\R\\R", 2)[0];
    assertThat(
            Pattern.compile("(?m)^ +(\\d+): [a-z]")
                .matcher(code)
                .results()
                .map(instruction -> Integer.valueOf(instruction.group(1))))
        .anyMatch(offset -> offset >= LONGEST_INLINED);
  }
}
