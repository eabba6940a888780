package dev.trawl.verify.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Named.named;

import dev.trawl.Fold;
import dev.trawl.LiveDictionary;
import dev.trawl.Term;
import dev.trawl.Trawl;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.AbstractMap;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A pattern is often a secret, and an exception is logged. */
class SecretsTest {
  private static final String SECRET = "hunter2";
  private static final String BROKEN = SECRET + "\uD800";

  static List<Named<ThrowingCallable>> refusals() {
    Trawl.Builder builder = Trawl.builder().fold(Fold.CASE);
    LiveDictionary<Integer> live = builder.buildLive(Map.of(SECRET, 1));
    Map<String, Integer> noValue = Collections.singletonMap(SECRET, null);
    Map<Term, Integer> noValueForTerm = Collections.singletonMap(Term.of(SECRET), null);
    return List.of(
        named("build", () -> builder.build(BROKEN)),
        named("an exception", () -> Trawl.builder().except(List.of(BROKEN)).build("a")),
        named("a map", () -> builder.build(noValue)),
        named("a map of terms", () -> builder.buildTerms(noValueForTerm)),
        named(
            "groups",
            () -> builder.buildGroups(List.of(new AbstractMap.SimpleEntry<>(SECRET, null)))),
        named("a new dictionary", () -> builder.buildLive(Map.of(BROKEN, 1))),
        named("its values", () -> builder.buildLive(noValue)),
        named("its terms", () -> builder.buildLiveTerms(noValueForTerm)),
        named("put", () -> live.put(BROKEN, 1)),
        named("a flood of marks", () -> live.put(SECRET + "\u0301".repeat(2_000), 1)),
        named("a null value", () -> live.put(SECRET, null)),
        named("one for a term", () -> live.putTerm(Term.of(SECRET), null)),
        named("a snapshot's replacement", () -> live.snapshot().replace(SECRET, found -> null)),
        named(
            "a replacement", () -> builder.build(Map.of(SECRET, 1)).replace(SECRET, found -> null)),
        named("a term of signs", () -> Term.parse("*=*")));
  }

  @ParameterizedTest
  @MethodSource("refusals")
  void noExceptionQuotesAPattern(ThrowingCallable refused) {
    StringWriter log = new StringWriter();
    catchThrowable(refused).printStackTrace(new PrintWriter(log));

    assertThat(log.toString())
        .containsPattern("pattern|Pattern|Exception 0|change|match|term")
        .doesNotContain(SECRET, "*=*");
  }
}
