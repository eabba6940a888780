package dev.trawl.verify.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.trawl.ByteFeed;
import dev.trawl.ByteSearcher;
import dev.trawl.Engine;
import dev.trawl.Hooks;
import dev.trawl.Term;
import dev.trawl.TextFeed;
import dev.trawl.TextSearcher;
import dev.trawl.Trawl;
import dev.trawl.api.Match;
import dev.trawl.route.Forcing;
import dev.trawl.verify.support.Oracle;
import dev.trawl.verify.support.Pieces;
import dev.trawl.verify.support.Rules;
import dev.trawl.verify.support.Saved;
import dev.trawl.verify.support.Scenario;
import dev.trawl.verify.support.Utf8Text;
import dev.trawl.verify.support.Writing;
import dev.trawl.verify.support.WrittenScenario;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Every other way in and out, against the oracle. Each try draws its own engine and options. */
class InputPropertiesTest {
  record Trial(Scenario scenario, Rules rules, Engine engine, long seed) {
    TextSearcher searcher() {
      return rules.writing().build(builder(), scenario.patterns());
    }

    Trawl.Builder builder() {
      Random random = new Random(seed * 31);
      boolean backwards = random.nextInt(3) == 0;
      // Half of the searchers get their filters in the middle of a search, or between two.
      int patience = random.nextBoolean() ? 0 : random.nextInt(1 + 2 * text().length());
      if (isUnfiltered()) {
        return rules.unfiltered(engine, backwards);
      }
      return Hooks.apply(
          new Forcing(backwards, isCut(), patience, null, null), rules.builder(engine));
    }

    boolean isUnfiltered() {
      return !isCut() && new Random(seed * 41).nextInt(4) == 0;
    }

    boolean isCut() {
      return new Random(seed * 37 + engine.name().length()).nextInt(3) == 0;
    }

    String text() {
      return scenario.text();
    }

    List<Match> expected() {
      return scenario.expected(rules);
    }
  }

  /** Several options to a scenario, since drawing the scenario is the slow part. */
  @Provide
  Arbitrary<List<Trial>> trials() {
    return Combinators.combine(
            plainTrials(), WrittenScenario.any(), WrittenScenario.any(), Arbitraries.longs())
        .as(
            (plain, one, other, seed) -> {
              Random random = new Random(seed);
              List<Rules> every =
                  Rules.every(
                      Rules.Boundary.ANYWHERE,
                      Rules.Boundary.ANYWHERE,
                      Rules.Boundary.STANDARD,
                      Rules.Boundary.TOKENS);
              List<Trial> all = new ArrayList<>(plain);
              for (WrittenScenario written : List.of(one, one, other, other)) {
                Rules rules = every.get(random.nextInt(every.size())).with(written.writing());
                all.add(new Trial(written.scenario(), rules, Rules.anyEngine(random), seed));
              }
              return all;
            });
  }

  @Provide
  Arbitrary<List<Trial>> plainTrials() {
    return Combinators.combine(
            Arbitraries.oneOf(
                Scenario.small(), Scenario.small(), Scenario.large(), Scenario.filterable()),
            Arbitraries.of(Rules.Boundary.values()),
            Arbitraries.longs())
        .as(
            (scenario, words, seed) -> {
              Random random = new Random(seed);
              return Rules.every(words).stream()
                  .map(rules -> new Trial(scenario, rules, Rules.anyEngine(random), seed))
                  .toList();
            });
  }

  @Property
  void utf8(@ForAll("trials") List<Trial> trials) throws IOException {
    for (Trial trial : trials) {
      Utf8Text text = new Utf8Text(trial.text());
      checkBytes(
          trial.searcher().utf8(),
          text.bytes,
          text.inBytes(trial.expected()),
          new Random(trial.seed));
    }
  }

  @Property
  void binaryPatterns(@ForAll("plainTrials") List<Trial> trials) throws IOException {
    for (Trial trial : trials) {
      List<byte[]> patterns =
          trial.scenario.patterns().stream().map(p -> p.getBytes(UTF_8)).toList();
      byte[] bytes = new Utf8Text(trial.text()).bytes;
      List<Match> expected =
          Oracle.findAll(
              patterns.stream().map(InputPropertiesTest::caseless).toList(),
              caseless(bytes),
              trial.rules);
      checkBytes(trial.builder().buildBytes(patterns), bytes, expected, new Random(trial.seed));
    }
  }

  /** One char for each byte. Those outside ASCII become private-use, which are not letters. */
  private static String caseless(byte[] bytes) {
    StringBuilder text = new StringBuilder();
    for (byte b : bytes) {
      text.append((char) (b >= 0 ? b : 0xE000 + (b & 0xFF)));
    }
    return text.toString();
  }

  private static void checkBytes(
      ByteSearcher searcher, byte[] bytes, List<Match> expected, Random random) throws IOException {
    ByteBuffer direct =
        ByteBuffer.allocateDirect(bytes.length + 2).put((byte) 'a').put(bytes).put((byte) 'a');
    direct.position(1).limit(1 + bytes.length);
    assertThat(searcher.findAll(bytes)).isEqualTo(expected);
    assertThat(searcher.stream(direct).toList()).isEqualTo(expected);
    assertThat(searcher.findFirst(direct)).isEqualTo(expected.stream().findFirst());
    assertThat(searcher.containsAny(bytes)).isEqualTo(!expected.isEmpty());
    assertThat(searcher.count(bytes)).isEqualTo(expected.size());
    assertThat(direct.position()).isEqualTo(1);

    ByteArrayOutputStream redacted = new ByteArrayOutputStream();
    searcher.redact(Pieces.stream(bytes, random), redacted, "é!");
    assertThat(searcher.redact(bytes, "é!")).isEqualTo(redacted.toByteArray()).isNotSameAs(bytes);

    Pieces read = new Pieces();
    searcher.scan(Pieces.stream(bytes, random), read);
    assertThat(read.matches).isEqualTo(expected);

    Pieces pushed = new Pieces();
    try (ByteFeed feed = searcher.feed(pushed)) {
      for (int at = 0, size; at < bytes.length; at += size) {
        size = Pieces.size(random, bytes.length - at);
        feed.push(ByteBuffer.wrap(bytes, at, size));
      }
    }
    assertThat(pushed.matches).isEqualTo(expected);
  }

  @Property
  void streamsOfText(@ForAll("trials") List<Trial> trials) throws IOException {
    for (Trial trial : trials) {
      TextSearcher searcher = trial.searcher();
      List<Match> expected = trial.expected();
      Random random = new Random(trial.seed);
      Pieces read = new Pieces();
      searcher.scan(Pieces.reader(trial.text(), random), read);
      assertThat(read.matches).isEqualTo(expected);

      int longest = trial.scenario.patterns().stream().mapToInt(String::length).max().orElse(0);
      Pieces pushed = new Pieces();
      try (TextFeed feed = searcher.feed(pushed)) {
        for (int at = 0; at < trial.text().length(); ) {
          int end = at + Pieces.size(random, trial.text().length() - at);
          feed.push(trial.text().substring(at, end));
          at = end;
          if (trial.rules.writing().equals(Writing.PLAIN)
              && pushed.matches.size() < expected.size()
              && !Character.isHighSurrogate(trial.text().charAt(at - 1))) {
            // A word rule waits for a whole character, which may be two units.
            int pair = Character.isLowSurrogate(trial.text().charAt(at - 1)) ? 1 : 0;
            assertThat(expected.get(pushed.matches.size()).end())
                .as("an overdue match")
                .isGreaterThan(at - longest - pair - (trial.isCut() ? 64 : 0));
          }
        }
      }
      assertThat(pushed.matches).isEqualTo(expected);
    }
  }

  @Property
  void lazyMatchesAndCounts(@ForAll("trials") List<Trial> trials) {
    for (Trial trial : trials) {
      TextSearcher searcher = trial.searcher();
      List<Match> expected = trial.expected();
      long[] counts = new long[searcher.patternCount()];
      expected.forEach(match -> counts[match.patternIndex()]++);
      assertThat(searcher.findAll(trial.text())).isEqualTo(expected);
      assertThat(searcher.count(trial.text())).isEqualTo(expected.size());
      assertThat(searcher.stream(trial.text()).toList()).isEqualTo(expected);
      assertThat(searcher.findFirst(trial.text())).isEqualTo(expected.stream().findFirst());
      assertThat(searcher.countByPattern(trial.text())).isEqualTo(counts);
    }
  }

  @Property
  void whichPatternsAndValuesOccur(@ForAll("trials") List<Trial> trials) {
    for (Trial trial : trials) {
      TextSearcher searcher = trial.searcher();
      List<Integer> indexes = trial.expected().stream().map(Match::patternIndex).toList();
      List<Term> terms = trial.rules.writing().termsOf(trial.scenario.patterns());
      List<Integer> values = IntStream.range(0, terms.size()).mapToObj(index -> index / 2).toList();

      assertThat(searcher.findPatterns(trial.text()))
          .containsExactlyElementsOf(
              indexes.stream().map(index -> terms.get(index).text()).distinct().toList());
      assertThat(searcher.withValues(values).findValues(trial.text()))
          .containsExactlyElementsOf(indexes.stream().map(values::get).distinct().toList());
    }
  }

  @Property
  void replacingAndMasking(@ForAll("trials") List<Trial> trials) throws IOException {
    for (Trial trial : trials) {
      TextSearcher searcher = trial.searcher();
      String text = trial.text();
      Random random = new Random(trial.seed);
      String replaced = Oracle.replace(trial.scenario.patterns(), text, trial.rules);
      String masked = Oracle.mask(trial.scenario.patterns(), text, trial.rules, '█');
      String redacted = Oracle.redact(trial.scenario.patterns(), text, trial.rules, "[█]");
      assertThat(
              searcher.replace(
                  text,
                  m -> Oracle.replacement(m.patternIndex(), text.substring(m.start(), m.end()))))
          .isEqualTo(replaced);
      assertThat(searcher.mask(text, '█')).isEqualTo(masked);
      assertThat(searcher.redact(text, "[█]")).isEqualTo(redacted);

      StringWriter chars = new StringWriter();
      searcher.replace(Pieces.reader(text, random), chars, Oracle::replacement);
      searcher.mask(Pieces.reader(text, random), chars, '█');
      searcher.redact(Pieces.reader(text, random), chars, "[█]");
      assertThat(chars.toString()).isEqualTo(replaced + masked + redacted);

      if (UTF_8.newEncoder().canEncode(text)) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        searcher
            .utf8()
            .replace(
                Pieces.stream(text.getBytes(UTF_8), random),
                bytes,
                (pattern, matched) ->
                    Oracle.replacement(pattern, new String(matched, UTF_8)).getBytes(UTF_8));
        searcher.utf8().mask(Pieces.stream(text.getBytes(UTF_8), random), bytes, '█');
        searcher.utf8().redact(Pieces.stream(text.getBytes(UTF_8), random), bytes, "[█]");
        assertThat(bytes.toString(UTF_8)).isEqualTo(replaced + masked + redacted);
        assertThat(searcher.utf8().redact(text.getBytes(UTF_8), "[█]"))
            .isEqualTo(redacted.getBytes(UTF_8));
      }
    }
  }

  /** What is sent can only grow, so if it ends as the whole does, no part of a secret was in it. */
  @Property
  void pushedTextComesOutAsTheWholeDoes(@ForAll("trials") List<Trial> trials) throws IOException {
    for (Trial trial : trials) {
      TextSearcher searcher = trial.searcher();
      String text = trial.text();
      Random random = new Random(trial.seed);
      List<String> patterns = trial.scenario.patterns();
      String expected =
          Oracle.replace(patterns, text, trial.rules)
              + Oracle.mask(patterns, text, trial.rules, '█')
              + Oracle.redact(patterns, text, trial.rules, "[█]");

      StringWriter chars = new StringWriter();
      Pieces.write(text, searcher.replacing(chars, Oracle::replacement), random);
      Pieces.write(text, searcher.masking(chars, '█'), random);
      Pieces.write(text, searcher.redacting(chars, "[█]"), random);
      assertThat(chars.toString()).isEqualTo(expected);

      if (UTF_8.newEncoder().canEncode(text)) {
        ByteSearcher utf8 = searcher.utf8();
        byte[] input = text.getBytes(UTF_8);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Pieces.write(
            input,
            utf8.replacing(
                bytes,
                (pattern, matched) ->
                    Oracle.replacement(pattern, new String(matched, UTF_8)).getBytes(UTF_8)),
            random);
        Pieces.write(input, utf8.masking(bytes, '█'), random);
        Pieces.write(input, utf8.redacting(bytes, "[█]"), random);
        assertThat(bytes.toString(UTF_8)).isEqualTo(expected);
      }
    }
  }

  @Property
  void noMatchStartsBeforeWhatWasSettled(@ForAll("trials") List<Trial> trials) {
    for (Trial trial : trials) {
      Random random = new Random(trial.seed);
      long[] settled = {0};
      List<Long> early = new ArrayList<>();
      try (TextFeed feed =
          trial.searcher().feed((pattern, start, end) -> start >= settled[0] || early.add(start))) {
        for (int at = 0, end; at < trial.text().length(); at = end) {
          end = at + Pieces.size(random, trial.text().length() - at);
          feed.push(trial.text().substring(at, end));
          assertThat(feed.settled()).isBetween(settled[0], (long) end);
          settled[0] = feed.settled();
        }
      }
      assertThat(early).isEmpty();
    }
  }

  @Property
  void savingAndLoading(@ForAll("trials") List<Trial> trials) throws IOException {
    for (Trial trial : trials) {
      byte[] saved = Saved.bytes(trial.searcher());
      TextSearcher loaded = Trawl.load(Pieces.stream(saved, new Random(trial.seed)));
      assertThat(loaded.findAll(trial.text())).isEqualTo(trial.expected());
      assertThat(loaded.engine()).isEqualTo(trial.engine);
      assertThat(Saved.bytes(loaded)).isEqualTo(saved);
    }
  }

  @Property
  void searchingFromAnOffset(@ForAll("trials") List<Trial> trials) {
    for (Trial trial : trials) {
      TextSearcher searcher = trial.searcher();
      String text = trial.text();
      Random random = new Random(trial.seed);
      // Few offsets have a match, so one of the two is the start of one.
      List<Match> all = trial.expected();
      int start = all.isEmpty() ? 0 : all.get(random.nextInt(all.size())).start();
      for (int from : List.of(random.nextInt(text.length() + 1), start)) {
        List<Match> expected = Oracle.findAll(trial.scenario.patterns(), text, trial.rules, from);
        List<Match> found = new ArrayList<>();
        searcher.scan(
            text, from, (pattern, begin, end) -> found.add(new Match(pattern, begin, end)));

        assertThat(found).isEqualTo(expected);
        assertThat(searcher.findFirst(text, from)).isEqualTo(expected.stream().findFirst());
        assertThat(searcher.findAt(text, from))
            .isEqualTo(expected.stream().filter(match -> match.start() == from).toList())
            .allMatch(match -> match.length() == match.textIn(text).length());
      }
    }
  }
}
