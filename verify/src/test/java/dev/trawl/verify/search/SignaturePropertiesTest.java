package dev.trawl.verify.search;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.trawl.ByteSearcher;
import dev.trawl.Hooks;
import dev.trawl.Term;
import dev.trawl.Trawl;
import dev.trawl.api.Match;
import dev.trawl.api.MatchKind;
import dev.trawl.route.Forcing;
import dev.trawl.verify.support.Oracle;
import dev.trawl.verify.support.Rules;
import dev.trawl.verify.support.Saved;
import dev.trawl.verify.support.Writing;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Terms of bytes, some of which keep their case. */
class SignaturePropertiesTest {
  private static final Writing WRITING =
      new Writing(Set.of(), List.of(), "", List.of(), null, "", true);
  private static final String BYTES = "aAbB\0\u00e9\u00c9\u00ff";

  /** The same for the oracle, which reads text. A high byte has no case, nor has its stand-in. */
  private static final String CHARS = "aAbB0123";

  @Property
  void termsOfBytesFindWhatTheOracleFinds(@ForAll Random random) throws IOException {
    int letters = 2 + random.nextInt(BYTES.length() - 1);
    List<int[]> patterns =
        Stream.generate(() -> random.ints(1 + random.nextInt(4), 0, letters).toArray())
            .limit(1 + random.nextInt(12))
            .toList();
    List<String> written =
        patterns.stream()
            .map(each -> (random.nextBoolean() ? "=" : "") + spelt(each, CHARS))
            .toList();
    List<Term> terms =
        IntStream.range(0, patterns.size())
            .mapToObj(
                at -> {
                  Term term = Term.of(spelt(patterns.get(at), BYTES).getBytes(ISO_8859_1));
                  return written.get(at).startsWith("=") ? term.exact() : term;
                })
            .toList();
    int[] text =
        random.ints(random.nextInt(random.nextBoolean() ? 40 : 3_000), 0, letters).toArray();
    byte[] bytes = spelt(text, BYTES).getBytes(ISO_8859_1);

    for (MatchKind kind : MatchKind.values()) {
      Rules rules = new Rules(kind, true, Rules.Boundary.ANYWHERE);
      List<Match> expected = Oracle.findAll(written, spelt(text, CHARS), rules.with(WRITING));
      int[] indexes = expected.stream().mapToInt(Match::patternIndex).distinct().toArray();
      Forcing forcing = new Forcing(null, random.nextBoolean(), 0, null, null);
      ByteSearcher built =
          Hooks.apply(forcing, rules.builder(Rules.anyEngine(random))).buildByteTerms(terms);
      for (ByteSearcher searcher :
          List.of(built, Trawl.loadBytes(new ByteArrayInputStream(Saved.bytes(built))))) {
        assertThat(searcher.findAll(bytes)).as("%s", kind).isEqualTo(expected);
        assertThat(searcher.count(bytes)).isEqualTo(expected.size());
        assertThat(searcher.findIndexes(bytes)).isEqualTo(indexes);
        assertThat(searcher.findIndexes(ByteBuffer.wrap(bytes))).isEqualTo(indexes);
        assertThat(IntStream.range(0, terms.size()).mapToObj(searcher::term).toList())
            .isEqualTo(terms);
      }
    }
  }

  @Test
  void aTextIsItsUtf8AndHighBytesAreNoText() {
    Term latin1 = Term.of(new byte[] {(byte) 0xE9});
    ByteSearcher searcher = Trawl.builder().buildByteTerms(List.of(latin1, Term.of("é")));

    assertThat(searcher.findIndexes("é".getBytes(UTF_8))).containsExactly(1);
    assertThat(searcher.findIndexes("é".getBytes(ISO_8859_1))).containsExactly(0);
    assertThat(latin1).isNotEqualTo(Term.of("é"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Trawl.builder().buildTerms(List.of(latin1)));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Trawl.builder().buildLiveTerms(Map.of(latin1, 1)));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Trawl.builder().buildByteTerms(List.of(Term.of("\ud800"))));
  }

  private static String spelt(int[] letters, String alphabet) {
    return IntStream.of(letters)
        .mapToObj(letter -> alphabet.substring(letter, letter + 1))
        .collect(Collectors.joining());
  }
}
