package dev.trawl.verify.live;

import static org.assertj.core.api.Assertions.assertThat;

import dev.trawl.Engine;
import dev.trawl.LiveDictionary;
import dev.trawl.Term;
import dev.trawl.Trawl;
import dev.trawl.api.Match;
import dev.trawl.api.MatchKind;
import dev.trawl.verify.support.Heap;
import dev.trawl.verify.support.Oracle;
import dev.trawl.verify.support.Pieces;
import dev.trawl.verify.support.Rules;
import dev.trawl.verify.support.Scenario;
import dev.trawl.verify.support.WrittenScenario;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A writer whose secrets change while it is written to. */
class LiveRedactionPropertiesTest {
  private final StringWriter sink = new StringWriter();

  @Provide
  Arbitrary<Scenario> scenarios() {
    return Scenario.small();
  }

  /** An occurrence is hidden just if its secret was there when its first char was written. */
  @Property
  @StatisticsReport(onFailureOnly = true)
  void changesMayFallBetweenThePiecesOfASecret(
      @ForAll("scenarios") Scenario scenario, @ForAll Random random) throws IOException {
    List<String> secrets = scenario.patterns().stream().distinct().toList();
    String text = scenario.text();
    Rules rules = Rules.some(1, random).get(0);
    LiveDictionary<Integer> live = rules.builder(Engine.AUTO).buildLive(Map.of());
    BitSet present = new BitSet();
    List<BitSet> presentAt = new ArrayList<>();
    StringWriter sent = new StringWriter();
    try (Writer out = live.redacting(sent, "█")) {
      for (int at = 0, end; at < text.length(); at = end) {
        for (int changes = secrets.isEmpty() ? 0 : random.nextInt(3); changes > 0; changes--) {
          int secret = random.nextInt(secrets.size());
          present.flip(secret);
          if (present.get(secret)) {
            live.put(secrets.get(secret), at);
          } else {
            live.remove(secrets.get(secret));
          }
          if (random.nextInt(4) == 0) {
            live.merge();
          }
        }
        end = Math.min(text.length(), at + 1 + random.nextInt(4));
        out.write(text, at, end - at);
        IntStream.range(at, end).forEach(each -> presentAt.add((BitSet) present.clone()));
      }
    }

    BitSet hidden = new BitSet();
    for (Match match : Oracle.findAll(secrets, text, rules.with(MatchKind.OVERLAPPING))) {
      if (presentAt.get(match.start()).get(match.patternIndex())) {
        hidden.set(match.start(), match.end());
        Statistics.collect(
            presentAt.get(match.start()).equals(presentAt.get(match.end() - 1))
                ? "steady"
                : "changed");
      }
    }
    StringBuilder expected = new StringBuilder();
    for (int at = 0; at < text.length(); at++) {
      expected.append(
          !hidden.get(at) ? text.substring(at, at + 1) : at > 0 && hidden.get(at - 1) ? "" : "█");
    }
    assertThat(sent).hasToString(expected.toString());
    Statistics.coverage(coverage -> coverage.check("changed").count(n -> n > 0));
  }

  @Property
  void changesThatTheTextDoesNotShowChangeNothing(@ForAll Random random) throws IOException {
    for (int round = 0; round < 5; round++) {
      WrittenScenario written = WrittenScenario.draw(random);
      String text = written.scenario().text();
      Map<Term, Integer> terms = new LinkedHashMap<>();
      written.writing().termsOf(written.scenario().patterns()).forEach(term -> terms.put(term, 0));
      Rules rules = Rules.some(1, random).get(0).with(written.writing());
      LiveDictionary<Integer> live = rules.builder(Engine.AUTO).buildLiveTerms(terms);
      String expected = live.snapshot().redact(text, "█");
      StringWriter sent = new StringWriter();
      try (Writer out = live.redacting(sent, "█")) {
        for (int at = 0, end; at < text.length(); at = end) {
          switch (random.nextInt(round == 0 ? 1 : 5)) {
            case 1 -> live.put("\u2603 filler " + random.nextInt(40), at);
            case 2 -> live.remove("\u2603 filler " + random.nextInt(40));
            case 3 -> live.merge();
            default -> {}
          }
          end = at + Pieces.size(random, text.length() - at);
          out.write(text, at, end - at);
        }
      }
      assertThat(sent).as("%s", rules).hasToString(expected);
    }
  }

  @Test
  void onlyTheBeginningOfASecretIsHeld() throws IOException {
    LiveDictionary<Integer> live = Trawl.builder().buildLive(Map.of("hunter2", 1));
    try (Writer out = live.redacting(sink, "X")) {
      out.write("It is hun");
      assertThat(sink).hasToString("It is ");
      live.update(
          batch -> {
            batch.remove("hunter2");
            batch.put("swordfish", 2);
          });
      live.merge();
      out.write("ter2, or hun");
      assertThat(sink).hasToString("It is X, or hun");
      out.write("ter2, or sword");
      live.put("fish and chips", 3);
      assertThat(sink).hasToString("It is X, or hunter2, or ");
      out.write("fish and chips");
    }
    assertThat(sink).hasToString("It is X, or hunter2, or X");
  }

  @Test
  void anExceptionThatHasBeenSentStillExcusesAfterAChange() throws IOException {
    LiveDictionary<Integer> live =
        Trawl.builder()
            .except(List.of("a long way before the key"))
            .buildLive(Map.of("key", 1, "e keys", 2));
    String text = "It is a long way before the key, the key";
    try (Writer out = live.redacting(sink, "X")) {
      for (int at = 0; at < text.length(); at++) {
        live.put("key", at);
        out.write(text, at, 1);
      }
    }
    assertThat(sink).hasToString("It is a long way before the key, the X");
  }

  /** The next version must see the exception, though a long secret has held the stream past it. */
  @Test
  void soDoesOneThatEndedWhileASecretWasHalfWritten() throws IOException {
    String filler = "z".repeat(400);
    LiveDictionary<Integer> live =
        Trawl.builder()
            .except(List.of("never lock the key"))
            .buildLive(Map.of("key", 1, "e key" + filler + "!", 2));
    try (Writer out = live.redacting(sink, "X")) {
      out.write("never lock the ");
      live.put("other", 3);
      out.write("key" + filler);
      out.write("? key");
    }
    assertThat(sink).hasToString("never lock the key" + filler + "? X");
  }

  @Test
  void aWriteAfterARotationBuildsNothing() throws IOException {
    List<Thread> builders = new ArrayList<>();
    LiveDictionary<Integer> live =
        MergeRaceTest.watched(() -> builders.add(Thread.currentThread()))
            .buildLive(MergeRaceTest.keys(500));
    try (Writer out = live.redacting(sink, "X")) {
      live.remove("<1>");
      live.put("new", 0);
      builders.clear();
      out.write("<1> <2> new");
    }
    assertThat(sink).hasToString("<1> X X");
    assertThat(builders).isEmpty();
  }

  @Test
  void aWriteAfterMergesAndACollectionBuildsNothing() throws IOException {
    List<Thread> builders = new ArrayList<>();
    LiveDictionary<Integer> live =
        MergeRaceTest.watched(() -> builders.add(Thread.currentThread()))
            .buildLive(MergeRaceTest.keys(500));
    try (Writer out = live.redacting(sink, "X")) {
      out.write("<");
      for (String digit : List.of("1", "2", "3")) {
        live.remove("<" + digit + "23>");
        live.merge();
        out.write(digit);
      }
      System.gc();
      builders.clear();
      out.write("> <223> <124>");
    }
    assertThat(sink).hasToString("X <223> X");
    assertThat(builders).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"a line\n", "half of <12"})
  void idleWritersKeepNoOldDictionary(String written) throws IOException {
    LiveDictionary<Integer> live = Trawl.builder().buildLive(MergeRaceTest.keys(10_000));
    List<Writer> writers = new ArrayList<>();
    long before = Heap.inUse();
    for (int change = 0; change < 30; change++) {
      writers.add(live.redacting(sink, "X"));
      writers.get(change).write(written);
      live.remove("<" + (120 + change) + ">");
      live.merge();
    }

    assertThat(Heap.inUse() - before).isLessThan(2_000_000);
    sink.getBuffer().setLength(0);
    writers.get(0).write("1>");
    assertThat(sink).hasToString(written.endsWith("\n") ? "1>" : "X");
  }

  /** Each version in between may begin a match of its own, and has one in the text. */
  @Test
  void versionsThatWaitForALongSecretKeepNoAutomata() throws IOException {
    String half = "s".repeat(300);
    Map<String, Integer> initial = MergeRaceTest.keys(1_000);
    String rest =
        IntStream.range(0, 300).mapToObj(n -> "[" + n + "]").collect(Collectors.joining());
    initial.put(half + rest + "!", 0);
    LiveDictionary<Integer> live = Trawl.builder().buildLive(initial);
    long before = Heap.inUse();
    try (Writer out = live.redacting(sink, "X")) {
      out.write(half);
      for (int change = 0; change < 300; change++) {
        live.remove("<" + change + ">");
        live.put("[" + (change + change % 2 * 1_000) + "]", change);
        live.merge();
        out.write("[" + change + "]");
      }
      assertThat(Heap.inUse() - before).isLessThan(20_000_000);
      assertThat(sink).hasToString("");
      out.write("?");
    }
    assertThat(sink).hasToString(half + rest.replaceAll("\\[\\d*[02468]]", "X") + "?");
  }
}
