package dev.trawl.verify.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.trawl.ByteSearcher;
import dev.trawl.Engine;
import dev.trawl.TextSearcher;
import dev.trawl.Trawl;
import dev.trawl.ValueSearcher;
import dev.trawl.api.Match;
import dev.trawl.verify.support.Saved;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class SavingTest {
  private static final List<String> WORDS = List.of("he", "she", "hers", "北京");
  private static final TextSearcher SEARCHER = Trawl.builder().build(WORDS);

  @ParameterizedTest
  @EnumSource(Engine.class)
  void theSamePatternsGiveTheSameBytes(Engine engine) throws IOException {
    byte[] saved = Saved.bytes(Trawl.builder().engine(engine).build(WORDS));
    assertThat(Saved.bytes(Trawl.builder().engine(engine).build(WORDS))).isEqualTo(saved);
    assertThat(Saved.bytes(Trawl.load(new ByteArrayInputStream(saved)))).isEqualTo(saved);
  }

  @Test
  void aFailedSaveLeavesTheOldFileAndNothingElse(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("words.trawl");
    SEARCHER.save(file);
    TextSearcher next = Trawl.builder().build(List.of("next"));
    Thread.currentThread().interrupt(); // This closes the channel at its first write.
    try {
      assertThatThrownBy(() -> next.save(file)).isInstanceOf(IOException.class);
    } finally {
      Thread.interrupted();
    }
    assertThat(file).hasBinaryContent(Saved.bytes(SEARCHER));
    assertThat(folder.toFile().list()).containsExactly("words.trawl");
    next.save(file);
    assertThat(Trawl.load(file).pattern(0)).isEqualTo("next");
  }

  static List<Arguments> badFiles() throws IOException {
    byte[] good = Saved.bytes(SEARCHER);
    byte[] newer = good.clone();
    newer[8] = 4;
    byte[] altered = good.clone();
    altered[good.length - 10] ^= 1;
    return List.of(
        arguments(new byte[0], "not a saved Trawl searcher: it is empty"),
        arguments("he\nshe\nhers\n".getBytes(UTF_8), "lacks the magic number"),
        arguments(Saved.resealed(newer), "too new: it has format version 4"),
        arguments(Arrays.copyOf(good, 30), "truncated: it ends after 30 bytes of " + good.length),
        arguments(Arrays.copyOf(good, good.length + 1), "damaged: its header states a wrong size"),
        arguments(altered, "damaged: its checksum is"),
        arguments(
            Saved.bytes(Trawl.builder().buildBytes(List.of(new byte[1]))), "use Trawl.loadBytes"));
  }

  @ParameterizedTest
  @MethodSource("badFiles")
  void aBadFileIsRefusedWithTheCause(byte[] content, String cause, @TempDir Path folder)
      throws IOException {
    Path file = Files.write(folder.resolve("bad"), content);
    assertThatThrownBy(() -> Trawl.load(file))
        .isInstanceOf(IOException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void tablesOfAnUnknownLayoutAreSkipped() throws IOException {
    int layoutAt = Saved.bytes(SEARCHER).length - 2 * Integer.BYTES;
    byte[] saved = Saved.bytes(Trawl.builder().engine(Engine.DOUBLE_ARRAY).build(WORDS));
    assertThat(saved[layoutAt]).isEqualTo((byte) 1);
    Arrays.fill(saved, layoutAt, saved.length, (byte) 99);
    assertThat(Trawl.load(new ByteArrayInputStream(Saved.resealed(saved))).findAll("she"))
        .containsExactly(new Match(1, 0, 3), new Match(0, 1, 3));
  }

  @Test
  void tablesThatAutoChoseForItsFilterAreLoaded() throws IOException {
    Random random = new Random(1);
    List<String> words =
        Stream.generate(() -> new String(random.ints(3, '一', '一' + 2_000).toArray(), 0, 3))
            .limit(1_000)
            .toList();
    TextSearcher searcher = Trawl.builder().build(words);
    assertThat(searcher.engine()).isEqualTo(Engine.DOUBLE_ARRAY);
    byte[] saved = Saved.bytes(searcher);
    assertThat(Trawl.load(new ByteArrayInputStream(saved)).count(String.join(" ", words)))
        .isEqualTo(words.size());

    // A load that built again would not look at the damage.
    Arrays.fill(saved, saved.length / 2, saved.length, (byte) 99);
    assertThatThrownBy(() -> Trawl.load(new ByteArrayInputStream(Saved.resealed(saved))))
        .isInstanceOf(IOException.class);
  }

  @Test
  void loadingReadsNothingPastTheSearcher() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    SEARCHER.save(out);
    out.write(42);
    InputStream in = new ByteArrayInputStream(out.toByteArray());
    assertThat(Trawl.load(in).patternCount()).isEqualTo(WORDS.size());
    assertThat(in.readAllBytes()).containsExactly(42);
  }

  @Test
  void everySearcherIsSerializable() throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(SEARCHER);
      out.writeObject(SEARCHER.utf8());
      out.writeObject(Trawl.builder().build(Map.of("京", 7)));
    }
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      assertThat(((TextSearcher) in.readObject()).findAll("北京"))
          .containsExactly(new Match(3, 0, 2));
      assertThat(((ByteSearcher) in.readObject()).findAll("北京".getBytes(UTF_8)))
          .containsExactly(new Match(3, 0, 6));
      assertThat(((ValueSearcher<?>) in.readObject()).findAll("北京"))
          .isEqualTo(List.of(new ValueSearcher.Found<>(7, 1, 2)));
    }
  }
}
