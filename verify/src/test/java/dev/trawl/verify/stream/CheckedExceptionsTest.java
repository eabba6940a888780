package dev.trawl.verify.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.trawl.TextFeed;
import dev.trawl.TextSearcher;
import dev.trawl.Trawl;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Kotlin and Scala throw checked exceptions from any lambda. */
class CheckedExceptionsTest {
  private static final TextSearcher SEARCHER = Trawl.builder().build("he");
  private final Exception checked = new TimeoutException();

  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  private <R, E extends Exception> R fail() throws E {
    throw (E) checked;
  }

  @Test
  void aFeedTakesNoMore() {
    TextFeed feed = SEARCHER.feed((pattern, start, end) -> fail());

    assertThatThrownBy(() -> feed.push("he he")).isSameAs(checked);
    assertThatIllegalStateException().isThrownBy(() -> feed.push("x")).withCause(checked);
  }

  @Test
  void aWriterSendsNoMore() throws IOException {
    StringWriter sink = new StringWriter();
    Writer out = SEARCHER.replacing(sink, (pattern, matched) -> fail());

    assertThatThrownBy(() -> out.write("he h")).isSameAs(checked);
    assertThatIOException().isThrownBy(() -> out.write("e"));
    out.close();
    assertThat(sink).hasToString("");
  }

  @Test
  void aSinkIsClosedAfterItHasThrown() {
    StringWriter sink =
        new StringWriter() {
          @Override
          public void flush() {
            fail();
          }

          @Override
          public void close() {
            write("closed");
          }
        };

    assertThatThrownBy(SEARCHER.redacting(sink, "X")::close).isSameAs(checked);
    assertThat(sink).hasToString("closed");
  }

  @Test
  @Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aParallelScanThrowsWhatItsTextThrew() {
    CharSequence text =
        new CharSequence() {
          @Override
          public int length() {
            return 1_000_000;
          }

          @Override
          public char charAt(int at) {
            return at == 500_000 ? fail() : 'x';
          }

          @Override
          public CharSequence subSequence(int from, int to) {
            throw new UnsupportedOperationException();
          }

          @Override
          public String toString() {
            return "a text that fails";
          }
        };

    assertThatThrownBy(
            () -> SEARCHER.scanParallel(text, (pattern, start, end) -> true, Runnable::run))
        .isSameAs(checked);
  }
}
