package dev.trawl.verify.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.trawl.ByteFeed;
import dev.trawl.TextFeed;
import dev.trawl.TextSearcher;
import dev.trawl.Trawl;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** Sinks, replacers and handlers that fail, or that call back into their own stream. */
class MisbehavingSinksTest {
  private static final TextSearcher SEARCHER = Trawl.builder().build("secret");

  private final StringWriter sent = new StringWriter();
  private Writer out;
  private OutputStream bytes;
  private TextFeed feed;
  private ByteFeed byteFeed;
  private int refusals;

  private void assertRefused(ThrowingCallable call) {
    assertThatThrownBy(call)
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("its own");
    refusals++;
  }

  @Test
  void aSinkThatWritesBackIsRefusedAndNothingIsDoubled() throws IOException {
    Writer sink =
        new FilterWriter(sent) {
          @Override
          public void write(char[] piece, int offset, int length) throws IOException {
            assertRefused(() -> MisbehavingSinksTest.this.out.write("echo"));
            super.write(piece, offset, length);
          }

          @Override
          public void flush() {
            assertRefused(() -> MisbehavingSinksTest.this.out.write("echo"));
            assertRefused(() -> MisbehavingSinksTest.this.out.flush());
          }
        };
    out = SEARCHER.redacting(sink, "X");
    out.write("a secret, a sec");
    out.close();

    assertThat(sent).hasToString("a X, a sec");
    assertThat(refusals).isEqualTo(4);
  }

  @Test
  void soIsAReplacer() throws IOException {
    bytes =
        SEARCHER
            .utf8()
            .replacing(
                OutputStream.nullOutputStream(),
                (pattern, matched) -> {
                  assertRefused(() -> bytes.write('!'));
                  assertRefused(() -> bytes.close());
                  return matched;
                });
    bytes.write(new byte[] {'s', 'e', 'c', 'r', 'e', 't'});

    assertThat(refusals).isEqualTo(2);
  }

  @Test
  void soIsAHandler() {
    feed = SEARCHER.feed((pattern, start, end) -> feed.push("secret"));
    byteFeed = SEARCHER.utf8().feed((pattern, start, end) -> byteFeed.push(new byte[1]));

    assertRefused(() -> feed.push("secret"));
    assertRefused(() -> byteFeed.push(new byte[] {'s', 'e', 'c', 'r', 'e', 't'}));
  }

  @Test
  void aHandlerThatClosesItsFeedStopsIt() {
    List<Long> starts = new ArrayList<>();
    feed =
        SEARCHER.feed(
            (pattern, start, end) -> {
              feed.close();
              return starts.add(start);
            });

    assertThat(feed.push("a secret, a secret")).isFalse();
    assertThat(starts).containsExactly(2L);
  }

  private Writer failingWith(IOException failure) {
    return new FilterWriter(sent) {
      @Override
      public void flush() throws IOException {
        throw failure;
      }

      @Override
      public void close() throws IOException {
        throw failure;
      }
    };
  }

  @Test
  void oneExceptionFromBothFlushAndCloseIsThrownAsItIs() {
    IOException failure = new IOException("disk full");

    assertThatThrownBy(SEARCHER.redacting(failingWith(failure), "X")::close)
        .isSameAs(failure)
        .hasNoSuppressedExceptions();
  }

  @Test
  void afterAFailedFlushNothingMoreIsSent() throws IOException {
    IOException failure = new IOException("disk full");
    out = SEARCHER.redacting(failingWith(failure), "X");
    out.write("a sec");

    assertThatThrownBy(out::flush).isSameAs(failure);
    assertThatThrownBy(() -> out.write("ond")).isInstanceOf(IOException.class).hasCause(failure);
    assertThatThrownBy(out::close).isSameAs(failure);
    assertThat(sent).hasToString("a ");
  }
}
