package dev.trawl.verify.prefilter;

import static dev.trawl.prefilter.Shapes.ANY_LENGTH;
import static org.assertj.core.api.Assertions.assertThat;

import dev.trawl.Engine;
import dev.trawl.Fold;
import dev.trawl.Hooks;
import dev.trawl.TextSearcher;
import dev.trawl.api.Match;
import dev.trawl.api.MatchKind;
import dev.trawl.prefilter.Filter;
import dev.trawl.prefilter.Filters;
import dev.trawl.prefilter.Shapes;
import dev.trawl.prefilter.ShiftOrFilter;
import dev.trawl.prefilter.SplitFilter;
import dev.trawl.route.FastRoute;
import dev.trawl.route.Forcing;
import dev.trawl.route.Forcing.Event;
import dev.trawl.route.RouteTable;
import dev.trawl.vector.VectorSupport;
import dev.trawl.verify.support.Oracle;
import dev.trawl.verify.support.Pieces;
import dev.trawl.verify.support.Rules;
import dev.trawl.verify.support.Scenario;
import dev.trawl.verify.support.Utf8Text;
import dev.trawl.verify.support.Writing;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;

/** The build runs this twice: with the Vector API, and without it. */
@Tag("prefilter")
class PrefilterPropertiesTest {
  @Provide
  Arbitrary<Scenario> filterable() {
    return Scenario.filterable();
  }

  @Provide
  Arbitrary<Scenario> busy() {
    return Arbitraries.oneOf(Scenario.filterable(), Scenario.large(), Scenario.alarming());
  }

  /** Each makes a filter for any list, or null if it cannot. */
  private static final Map<String, Function<Filters, Filter>> FILTERS =
      new TreeMap<>(
          Map.of(
              "probes", Filters::probes,
              "vector probes", filters -> VectorSupport.isUsable() ? filters.vectorProbes() : null,
              "sampling of a few",
                  filters -> filters.strideOfAFew() > 0 ? filters.samplingAFew() : null,
              "sampling", filters -> ifSplit(false, filters.sampling()),
              "char masks",
                  filters -> filters.coding.readsPlainChars() ? filters.charMasks() : null,
              "pairs", filters -> shiftOr(filters, 1, ANY_LENGTH, 1, 1),
              "grams", filters -> shiftOr(filters, 1, ANY_LENGTH, 2, 1),
              "strided grams", filters -> shiftOr(filters, 1, ANY_LENGTH, 2, 2),
              "split", PrefilterPropertiesTest::split,
              "split sampling", filters -> ifSplit(true, filters.samplingFrom(8))));

  private static Filter ifSplit(boolean wanted, Filter filter) {
    return filter instanceof SplitFilter == wanted ? filter : null;
  }

  private static ShiftOrFilter shiftOr(
      Filters filters, int least, int limit, int leastQ, int stride) {
    Shapes shapes = new Shapes(filters.coding, ANY_LENGTH);
    int[] countShorter = filters.coding.countShorter();
    if (countShorter[limit] == countShorter[least]
        || countShorter[Math.max(least, leastQ + stride - 1)] > countShorter[least]) {
      return null;
    }
    int q = leastQ == 1 ? 1 : Math.max(leastQ, shapes.best(least, limit, stride).q());
    return new ShiftOrFilter(shapes, new Shapes.Shape(least, limit, q, stride, 0));
  }

  private static Filter split(Filters filters) {
    ShiftOrFilter forLong = shiftOr(filters, 6, ANY_LENGTH, 2, 1);
    ShiftOrFilter forShort = shiftOr(filters, 1, 6, 1, 1);
    return forLong == null || forShort == null ? null : new SplitFilter(forLong, forShort);
  }

  private static TextSearcher build(
      Rules rules,
      Engine engine,
      List<String> patterns,
      int patience,
      Function<Filters, Filter> filter,
      List<Event> events) {
    Function<RouteTable, FastRoute> route =
        filter == null ? null : table -> table.behind(filter.apply(table.filters));
    return Hooks.apply(
            new Forcing(false, false, patience, route, events::add), rules.builder(engine))
        .build(patterns);
  }

  private static void assertFinds(TextSearcher searcher, String text, List<Match> expected) {
    Utf8Text utf8 = new Utf8Text(text);
    assertThat(searcher.findAll(text)).as("%s", searcher).isEqualTo(expected);
    assertThat(searcher.utf8().findAll(utf8.bytes))
        .as("UTF-8, %s", searcher.utf8())
        .isEqualTo(utf8.inBytes(expected));
  }

  /** Each filter is made to run, on a text and on a message, whether or not it would pay. */
  @Property
  @StatisticsReport(onFailureOnly = true)
  void noFilterMissesAnything(@ForAll("filterable") Scenario scenario, @ForAll Random random) {
    Writing writing =
        random.nextInt(4) > 0 ? Writing.PLAIN : Writing.folding(Set.of(Fold.values()));
    Rules rules =
        new Rules(MatchKind.OVERLAPPING, random.nextBoolean(), Rules.Boundary.ANYWHERE, writing);
    String message = scenario.text().substring(0, Math.min(scenario.text().length(), 150));
    List<Match> expected = scenario.expected(rules);
    List<Match> inMessage = Oracle.findAll(scenario.patterns(), message, rules);
    FILTERS.forEach(
        (method, filters) -> {
          Engine engine = Rules.anyEngine(random);
          TextSearcher searcher =
              build(rules, engine, scenario.patterns(), 0, filters, new ArrayList<>());
          if (!(searcher.prefilter() + searcher.utf8().prefilter()).equals("nonenone")) {
            Statistics.collect(method);
            assertFinds(searcher, scenario.text(), expected);
            assertFinds(searcher, message, inMessage);
            for (String tiny : scenario.patterns().subList(0, 2)) {
              assertFinds(searcher, tiny, Oracle.findAll(scenario.patterns(), tiny, rules));
            }
          }
        });
    Statistics.coverage(
        coverage ->
            FILTERS.keySet().stream()
                .filter(method -> VectorSupport.isUsable() || !method.equals("vector probes"))
                .forEach(method -> coverage.check(method).count(n -> n > 0)));
  }

  /** Left to itself, a search changes its way between blocks, and the state passes across. */
  @Property
  @StatisticsReport(onFailureOnly = true)
  void noFallBackLosesAnything(@ForAll("busy") Scenario scenario, @ForAll Random random) {
    Rules rules = Rules.basic().get(random.nextInt(Rules.basic().size()));
    List<Match> expected = scenario.expected(rules);
    String message = scenario.text().substring(0, Math.min(scenario.text().length(), 2_000));
    List<Event> events = new ArrayList<>();
    for (Engine engine : Rules.ENGINES) {
      TextSearcher searcher = build(rules, engine, scenario.patterns(), 0, null, events);
      assertFinds(searcher, scenario.text(), expected);
      assertFinds(searcher, message, Oracle.findAll(scenario.patterns(), message, rules));
    }
    assertFinds(
        build(rules, Engine.DENSE, scenario.patterns(), 0, Filters::shiftOr, events),
        scenario.text(),
        expected);
    Set.copyOf(events).forEach(Statistics::collect);
    Statistics.coverage(
        coverage ->
            Stream.of(Event.values()).forEach(why -> coverage.check(why).count(n -> n > 0)));
  }

  /** The filter arrives between two blocks, perhaps while a match lies across them. */
  @Property
  @StatisticsReport(onFailureOnly = true)
  void aFilterThatArrivesLateLosesNothing(
      @ForAll("filterable") Scenario scenario, @ForAll Random random) throws IOException {
    Writing writing = random.nextBoolean() ? Writing.PLAIN : Writing.folding(Set.of(Fold.values()));
    Rules rules = Rules.some(1, random).get(0).with(writing);
    List<Match> expected = scenario.expected(rules);
    int patience = random.nextInt(scenario.text().length() + 1);
    List<Event> events = new ArrayList<>();

    assertThat(
            build(rules, Engine.AUTO, scenario.patterns(), patience, Filters::shiftOr, events)
                .findAll(scenario.text()))
        .isEqualTo(expected);
    Pieces pieces = new Pieces();
    build(
            rules,
            Engine.AUTO,
            scenario.patterns(),
            patience / 8,
            Filters::shiftOr,
            new ArrayList<>())
        .scan(Pieces.reader(scenario.text(), random), pieces);
    assertThat(pieces.matches).isEqualTo(expected);

    Statistics.collect(events.indexOf(Event.FILTERED) > 0);
    Statistics.coverage(coverage -> coverage.check(true).count(n -> n > 0));
  }

  /** The lengths lie on both sides of those at which a search changes its way. */
  @Property
  void aMessageMissesNothing(@ForAll("filterable") Scenario scenario, @ForAll Random random) {
    for (Rules rules : Rules.some(3, random)) {
      TextSearcher searcher = rules.builder(Engine.AUTO).build(scenario.patterns());
      for (int length : List.of(random.nextInt(25), random.nextInt(80), 255, 256, 2_048, 2_049)) {
        int from = random.nextInt(scenario.text().length() + 1);
        String message =
            scenario.text().substring(from, Math.min(scenario.text().length(), from + length));
        List<Match> expected = Oracle.findAll(scenario.patterns(), message, rules);
        Utf8Text utf8 = new Utf8Text(message);
        assertThat(searcher.findAll(message)).as("%s %s", rules, message).isEqualTo(expected);
        assertThat(searcher.utf8().findAll(utf8.bytes))
            .as("%s %s", rules, message)
            .isEqualTo(utf8.inBytes(expected));
      }
    }
  }

  /** A set this large first drops the text that is not in its own letters. */
  @Property(tries = 3)
  void aLargeFilterMissesNothing(@ForAll Random random, @ForAll MatchKind kind) {
    List<String> patterns =
        Stream.generate(() -> draw(random, "abcdefghijké", 32)).limit(20_000).toList();
    List<String> planted = patterns.subList(0, 60);
    StringBuilder text = new StringBuilder();
    for (String pattern : planted) {
      text.append(draw(random, "0123 /北abk", random.nextInt(900)));
      text.append(random.nextBoolean() ? pattern : pattern.toUpperCase(Locale.ROOT));
    }
    for (boolean ignoreCase : List.of(false, true)) {
      Rules rules = new Rules(kind, ignoreCase, Rules.Boundary.ANYWHERE);
      TextSearcher searcher = rules.builder(Engine.DOUBLE_ARRAY).build(patterns);
      assertThat(searcher.prefilter()).startsWith("scalar");
      // The other patterns are too long to occur by chance.
      assertThat(searcher.findAll(text)).isEqualTo(Oracle.findAll(planted, text.toString(), rules));
    }
  }

  private static String draw(Random random, String letters, int length) {
    return random
        .ints(length, 0, letters.length())
        .mapToObj(at -> letters.substring(at, at + 1))
        .collect(Collectors.joining());
  }
}
