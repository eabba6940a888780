package dev.trawl.verify.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.trawl.ByteSearcher;
import dev.trawl.Engine;
import dev.trawl.Trawl;
import dev.trawl.api.MatchKind;
import dev.trawl.verify.support.Pieces;
import dev.trawl.verify.support.Rules;
import dev.trawl.verify.support.Saved;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The build runs this with {@code -Xmx64m}. */
@Tag("small-heap")
class SmallHeapTest {
  private static final List<String> PATTERNS =
      List.of("he", "she", "hers", "his", "he", "北京", "𐐀x");
  private static final String TEXT = "ushers his 北京 she-he 𐐨X ".repeat(40);

  @Test
  void threeGigabytesStreamThrough() throws IOException {
    byte[] page = ("Shakespeare" + ".".repeat(999_989)).getBytes(UTF_8);
    InputStream in =
        new SequenceInputStream(
            Collections.enumeration(
                Stream.generate(() -> new ByteArrayInputStream(page)).limit(3_000).toList()));
    List<Long> starts = new ArrayList<>();
    Trawl.builder()
        .matchKind(MatchKind.LEFTMOST_LONGEST)
        .build(List.of("Shakespeare"))
        .utf8()
        .scan(in, (pattern, start, end) -> starts.add(start));
    assertThat(starts)
        .isEqualTo(LongStream.range(0, 3_000).map(i -> i * 1_000_000).boxed().toList());
  }

  @Test
  void aDenseTableLargerThanTheHeapIsRefused() {
    List<String> patterns = IntStream.range(0x4E00, 0x6E00).mapToObj(Character::toString).toList();
    assertThatThrownBy(() -> Trawl.builder().engine(Engine.DENSE).build(patterns))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContainingAll("269.0 MB", "DOUBLE_ARRAY");
  }

  static List<Rules> rules() {
    return Rules.every(Rules.Boundary.ANYWHERE, Rules.Boundary.CJK);
  }

  @ParameterizedTest
  @MethodSource("rules")
  void everyCutAndEveryChangedByteIsRefused(Rules rules) throws IOException {
    byte[] saved = Saved.bytes(rules.builder(Engine.DOUBLE_ARRAY).build(PATTERNS));
    for (int at = 1; at < saved.length; at++) {
      InputStream cut = new ByteArrayInputStream(saved, 0, at);
      assertThatThrownBy(() -> Trawl.load(cut))
          .isInstanceOf(IOException.class)
          .hasMessageContaining("truncated");
      byte[] changed = saved.clone();
      changed[at] ^= (byte) (1 << (at % 8));
      assertThatThrownBy(() -> Trawl.load(new ByteArrayInputStream(changed)))
          .isInstanceOf(IOException.class)
          .hasMessageMatching(
              at < 20 ? ".*(not a saved|too new|damaged|truncated).*" : ".*damaged.*");
    }
  }

  @ParameterizedTest
  @MethodSource("rules")
  @Timeout(60)
  void aForgedFileIsRefusedOrSearchesSafely(Rules rules) throws IOException {
    byte[] saved = Saved.bytes(rules.builder(Engine.DOUBLE_ARRAY).build(PATTERNS));
    Random random = new Random(7);
    int refused = 0;
    int tries = 1_000;
    for (int i = 0; i < tries; i++) {
      try {
        searchSafely(
            Trawl.loadBytes(
                new ByteArrayInputStream(Saved.resealed(mutate(saved.clone(), random)))));
      } catch (IOException e) {
        refused++;
      }
    }
    assertThat(refused).as("both outcomes are tried").isBetween(tries / 20, tries - tries / 20);
  }

  private static byte[] mutate(byte[] file, Random random) {
    ByteBuffer view = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
    for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
      int at = 12 + random.nextInt(file.length - 20);
      switch (random.nextInt(4)) {
        case 0 ->
            view.putInt(
                at,
                List.of(-1, Integer.MAX_VALUE, Integer.MIN_VALUE, 400_000_000)
                    .get(random.nextInt(4)));
        case 1 -> view.put(at, (byte) random.nextInt(16));
        default -> view.put(at, (byte) (file[at] ^ (1 << random.nextInt(8))));
      }
    }
    return file;
  }

  private static void searchSafely(ByteSearcher searcher) {
    byte[] text = TEXT.getBytes(UTF_8);
    assertThat(searcher.findAll(text))
        .allMatch(
            m ->
                0 <= m.start()
                    && m.start() <= m.end()
                    && m.end() <= text.length
                    && m.patternIndex() < searcher.patternCount());
    try {
      searcher.mask(Pieces.stream(text, new Random(1)), OutputStream.nullOutputStream(), '*');
      searcher.replace(
          Pieces.stream(text, new Random(2)),
          OutputStream.nullOutputStream(),
          (pattern, matched) -> matched);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void aStreamThatClaimsToBeHugeAllocatesLittle() throws IOException {
    ByteBuffer file =
        ByteBuffer.wrap(Saved.bytes(Trawl.builder().build(PATTERNS)))
            .order(ByteOrder.LITTLE_ENDIAN);
    file.putLong(12, Long.MAX_VALUE / 2).putInt(34, 400_000_000);
    assertThatThrownBy(() -> Trawl.load(new ByteArrayInputStream(Saved.resealed(file.array()))))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("truncated");
  }
}
