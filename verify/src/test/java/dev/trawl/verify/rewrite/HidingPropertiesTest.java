package dev.trawl.verify.rewrite;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.trawl.Engine;
import dev.trawl.Hooks;
import dev.trawl.LiveDictionary;
import dev.trawl.Term;
import dev.trawl.TextSearcher;
import dev.trawl.Trawl;
import dev.trawl.api.MatchKind;
import dev.trawl.api.Run;
import dev.trawl.route.Forcing;
import dev.trawl.verify.support.Oracle;
import dev.trawl.verify.support.Pieces;
import dev.trawl.verify.support.Rules;
import dev.trawl.verify.support.Saved;
import dev.trawl.verify.support.Scenario;
import dev.trawl.verify.support.Writing;
import dev.trawl.verify.support.WrittenScenario;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Every kind hides what the overlapping kind hides, however the searcher is had and fed. */
class HidingPropertiesTest {
  private static final String MARKER = "[█]";

  @Provide
  Arbitrary<WrittenScenario> scenarios() {
    return Arbitraries.oneOf(
        Arbitraries.oneOf(Scenario.small(), Scenario.large())
            .map(plain -> new WrittenScenario(plain, Writing.PLAIN)),
        WrittenScenario.any());
  }

  @Property
  void everyKindHidesEveryOccurrence(
      @ForAll("scenarios") WrittenScenario written, @ForAll Random random) throws IOException {
    List<String> patterns = written.scenario().patterns();
    String text = new String(written.scenario().text().getBytes(UTF_8), UTF_8);
    Rules drawn = Rules.some(1, random).get(0).with(written.writing());
    String redacted = Oracle.redact(patterns, text, drawn, MARKER);
    List<Run> runs = Oracle.runs(patterns, text, drawn);
    String masked = Oracle.mask(patterns, text, drawn, '█');

    for (MatchKind kind : MatchKind.values()) {
      Rules rules = drawn.with(kind);
      long count = Oracle.findAll(patterns, text, rules).size();
      for (boolean backwards : List.of(false, true)) {
        Trawl.Builder builder =
            Hooks.apply(
                new Forcing(backwards, false, 0, null, null),
                rules.builder(Rules.anyEngine(random)));
        TextSearcher built = written.writing().build(builder, patterns);
        for (TextSearcher searcher :
            List.of(built, Trawl.load(new ByteArrayInputStream(Saved.bytes(built))))) {
          assertThat(searcher.mask(text, '█')).as("%s", rules).isEqualTo(masked);
          assertThat(searcher.findRuns(text)).as("%s", rules).isEqualTo(runs);
          assertThat(redactedInEachWay(searcher, text, count, random))
              .as("%s", rules)
              .containsOnly(redacted);
        }
      }

      LiveDictionary<Integer> live = rules.builder(Engine.AUTO).buildLiveTerms(Map.of());
      for (Term term : written.writing().termsOf(patterns)) {
        live.putTerm(term, 0);
      }
      StringWriter sent = new StringWriter();
      Pieces.write(text, live.redacting(sent, MARKER), random);
      assertThat(live.snapshot().mask(text, '█')).as("%s", rules).isEqualTo(masked);
      assertThat(List.of(sent.toString(), live.snapshot().redact(text, MARKER)))
          .as("%s", rules)
          .containsOnly(redacted);
    }
  }

  private static List<String> redactedInEachWay(
      TextSearcher searcher, String text, long count, Random random) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    StringWriter read = new StringWriter();
    StringWriter pushed = new StringWriter();
    ByteArrayOutputStream readBytes = new ByteArrayOutputStream();
    ByteArrayOutputStream pushedBytes = new ByteArrayOutputStream();
    assertThat(searcher.redact(Pieces.reader(text, random), read, MARKER)).isEqualTo(count);
    assertThat(searcher.utf8().redact(Pieces.stream(bytes, random), readBytes, MARKER))
        .isEqualTo(count);
    Pieces.write(text, searcher.redacting(pushed, MARKER), random);
    Pieces.write(bytes, searcher.utf8().redacting(pushedBytes, MARKER), random);
    return List.of(
        searcher.redact(text, MARKER),
        new String(searcher.utf8().redact(bytes, MARKER), UTF_8),
        read.toString(),
        pushed.toString(),
        readBytes.toString(UTF_8),
        pushedBytes.toString(UTF_8));
  }
}
