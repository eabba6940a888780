package dev.trawl.verify.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.trawl.Engine;
import dev.trawl.Hooks;
import dev.trawl.LiveDictionary;
import dev.trawl.LiveSnapshot;
import dev.trawl.Term;
import dev.trawl.Trawl;
import dev.trawl.ValueSearcher;
import dev.trawl.api.MatchKind;
import dev.trawl.route.Forcing;
import dev.trawl.verify.support.Rules;
import dev.trawl.verify.support.Scenario;
import dev.trawl.verify.support.Writing;
import dev.trawl.verify.support.WrittenScenario;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.state.Action;
import net.jqwik.api.state.ActionChain;
import net.jqwik.api.state.Transformer;
import org.junit.jupiter.api.Test;

/** A dictionary that changes, against a searcher that is built anew from a map. */
class LiveDictionaryTest {
  /** The keys are drawn from a scenario's patterns, and from pieces of them joined. */
  record Model(
      Trawl.Builder builder,
      Scenario scenario,
      LiveDictionary<Integer> live,
      Writing writing,
      Map<Term, Integer> map) {
    Term key(Random random) {
      List<Term> terms = writing.termsOf(scenario.patterns());
      Term key = terms.get(random.nextInt(terms.size()));
      return random.nextInt(3) > 0
          ? key
          : Term.of(key.text() + terms.get(random.nextInt(terms.size())).text());
    }

    void check() {
      ValueSearcher<Integer> built = builder.buildTerms(map);
      LiveSnapshot<Integer> snapshot = live.snapshot();
      String text = scenario.text();
      assertThat(snapshot.size()).isEqualTo(map.size());
      assertThat(snapshot.findAllKeyed(text)).isEqualTo(built.findAllKeyed(text));
      assertThat(snapshot.findFirst(text)).isEqualTo(built.findFirst(text));
      assertThat(snapshot.findValues(text)).containsExactlyElementsOf(built.findValues(text));
      assertThat(snapshot.mask(text, '*')).isEqualTo(built.mask(text, '*'));
      assertThat(snapshot.count(text)).isEqualTo(built.findAll(text).size());
      assertThat(snapshot.redact(text, "#")).isEqualTo(built.redact(text, "#"));
      assertThat(snapshot.replace(text, found -> "<" + found.value()))
          .isEqualTo(built.replace(text, found -> "<" + found.value()));
    }
  }

  private static Model model(Scenario plain, long seed) {
    Random random = new Random(seed);
    List<Rules> every = Rules.basic();
    Rules rules = every.get(random.nextInt(every.size()));
    WrittenScenario written = WrittenScenario.draw(random);
    boolean folded = random.nextBoolean() || plain.patterns().isEmpty();
    Scenario drawn = folded ? written.scenario() : plain;
    Trawl.Builder builder =
        Hooks.apply(
            new Forcing(null, random.nextBoolean(), random.nextInt(500), null, null),
            (folded ? rules.with(written.writing()) : rules).builder(Engine.AUTO));
    // The first 32 keys make a layer of their own, and a long text takes several steps.
    Map<Term, Integer> map = new LinkedHashMap<>();
    IntStream.range(0, 32).forEach(filler -> map.put(Term.of("filler" + filler), -1));
    String text =
        random.nextInt(20) > 0
            ? drawn.text()
            : drawn.text().repeat(1 + 40_000 / (1 + drawn.text().length()));
    return new Model(
        builder,
        new Scenario(drawn.patterns().isEmpty() ? List.of("ab") : drawn.patterns(), text),
        builder.buildLiveTerms(map),
        folded ? written.writing() : Writing.PLAIN,
        map);
  }

  private static Action.Independent<Model> action(String name, BiConsumer<Model, Random> change) {
    return () ->
        Arbitraries.longs()
            .map(
                seed ->
                    Transformer.mutate(
                        name + " " + seed, model -> change.accept(model, new Random(seed))));
  }

  @Provide
  Arbitrary<ActionChain<Model>> histories() {
    return Combinators.combine(Scenario.small(), Arbitraries.longs())
        .flatAs(
            (plain, seed) ->
                ActionChain.startWith(() -> model(plain, seed))
                    .withAction(
                        6,
                        action(
                            "put",
                            (model, random) -> {
                              Term key = model.key(random);
                              int value = random.nextInt();
                              model.live.putTerm(key, value);
                              model.map.put(key, value);
                            }))
                    .withAction(
                        3,
                        action(
                            "remove",
                            (model, random) -> {
                              Term key = model.key(random);
                              assertThat(model.live.removeTerm(key))
                                  .isEqualTo(model.map.remove(key) != null);
                            }))
                    .withAction(
                        2,
                        action(
                            "batch",
                            (model, random) ->
                                model.live.update(
                                    batch -> {
                                      for (int left = random.nextInt(80); left > 0; left--) {
                                        Term key =
                                            random.nextBoolean()
                                                ? model.key(random)
                                                : Term.of("filler" + random.nextInt(500));
                                        if (random.nextInt(3) == 0) {
                                          batch.removeTerm(key);
                                          model.map.remove(key);
                                        } else {
                                          batch.putTerm(key, left);
                                          model.map.put(key, left);
                                        }
                                      }
                                    })))
                    .withAction(1, action("merge", (model, random) -> model.live.merge()))
                    .withMaxTransformations(12));
  }

  @Property
  void aSnapshotAnswersAsTheMapWould(@ForAll("histories") ActionChain<Model> history) {
    history.withInvariant(Model::check).run();
  }

  @Test
  void theChoiceComesAfterTheLayersAreMerged() {
    Map<String, String> base = new HashMap<>(Map.of("ab", "ab", "bc", "bc", "bcd", "bcd"));
    IntStream.range(0, 40).forEach(filler -> base.put("#" + filler, ""));
    LiveDictionary<String> live =
        Trawl.builder().matchKind(MatchKind.LEFTMOST_LONGEST).buildLive(base);
    LiveSnapshot<String> before = live.snapshot();
    live.put("xa", "xa");
    live.remove("bcd");
    assertThat(live.snapshot().findAll("xabcd"))
        .extracting(ValueSearcher.Found::value)
        .containsExactly("xa", "bc");
    assertThat(before.findAll("xabcd"))
        .extracting(ValueSearcher.Found::value)
        .containsExactly("ab");
  }

  @Test
  void aBadPatternChangesNothing() {
    LiveDictionary<Integer> live = Trawl.builder().skip("-").buildLive(Map.of("spam", 1));
    assertThatThrownBy(
            () ->
                live.update(
                    batch -> {
                      batch.remove("spam");
                      batch.put("a\uD800", 2);
                    }))
        .hasMessageContainingAll("change 1", "surrogate");
    assertThat(live.snapshot().get("spam")).contains(1);
  }

  @Test
  void aFailedMergeLosesNothing() {
    String first = "a".repeat(1_000);
    LiveDictionary<Integer> live =
        Hooks.limit(60_000, Trawl.builder())
            .buildLive(
                IntStream.range(0, 40)
                    .boxed()
                    .collect(Collectors.toMap(n -> n == 0 ? first : "#" + n, n -> n)));
    live.put("b".repeat(1_000), -1);
    assertThatThrownBy(live::merge).hasMessageContaining("the limit is");
    assertThat(live.snapshot().findAll(first + "b".repeat(1_000))).hasSize(2);
    live.remove(first);
    live.merge();
    assertThat(live.snapshot().findAll(first + "b".repeat(1_000))).hasSize(1);
  }
}
