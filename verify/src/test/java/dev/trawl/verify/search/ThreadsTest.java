package dev.trawl.verify.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.trawl.Engine;
import dev.trawl.Fold;
import dev.trawl.Hooks;
import dev.trawl.TextSearcher;
import dev.trawl.Trawl;
import dev.trawl.api.Match;
import dev.trawl.api.MatchKind;
import dev.trawl.route.Forcing;
import dev.trawl.verify.support.Oracle;
import dev.trawl.verify.support.Rules;
import dev.trawl.verify.support.Writing;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Threads that meet a searcher while it is still filling its tables and building its filters. */
@Timeout(120)
class ThreadsTest {
  private static final int THREADS = 4;
  private static final int SEARCHERS = 150;
  private static final List<String> WORDS = List.of("spam", "café", "straße", "赌", "κακό", "file");
  private static final List<String> MESSAGES =
      List.of(
          "no S-P-A-M, no spam",
          "CAFE\u0301 or ｃａｆé  in the STRASSE",
          "不要赌博 ΚΑΚΟ κακό",
          "a ﬁle, and a file in the straße",
          "nothing at all",
          "spam café ".repeat(40));

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void allAgreeFromTheFirstUse(boolean folded) throws Exception {
    Rules plain = new Rules(MatchKind.OVERLAPPING, true, Rules.Boundary.ANYWHERE);
    Rules rules =
        folded
            ? plain.with(new Writing(Set.of(Fold.values()), List.of(), "-", List.of(), "prose", ""))
            : plain;
    List<List<Match>> expected =
        MESSAGES.stream().map(message -> Oracle.findAll(WORDS, message, rules)).toList();
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    try {
      for (int round = 0; round < SEARCHERS; round++) {
        Trawl.Builder builder =
            Hooks.apply(
                new Forcing(null, false, 10 * round, null, null), rules.builder(Engine.AUTO));
        // Noise of its own gives the searcher folding tables that are still empty.
        TextSearcher searcher =
            (folded ? builder.skip(Character.toString(0xE000 + round)) : builder).build(WORDS);
        CyclicBarrier together = new CyclicBarrier(THREADS);
        List<Callable<List<String>>> tasks = new ArrayList<>();
        for (int thread = 0; thread < THREADS; thread++) {
          int first = thread;
          tasks.add(
              () -> {
                together.await();
                return misread(searcher, expected, first);
              });
        }
        for (Future<List<String>> wrong : pool.invokeAll(tasks)) {
          assertThat(wrong.get()).isEmpty();
        }
      }
    } finally {
      pool.shutdown();
    }
  }

  private static List<String> misread(
      TextSearcher searcher, List<List<Match>> expected, int first) {
    List<String> wrong = new ArrayList<>();
    for (int call = first; call < first + 5 * MESSAGES.size(); call++) {
      String message = MESSAGES.get(call % MESSAGES.size());
      List<Match> matches = expected.get(call % MESSAGES.size());
      if (!searcher.findAll(message).equals(matches)
          || searcher.utf8().count(message.getBytes(UTF_8)) != matches.size()) {
        wrong.add(message);
      }
    }
    return wrong;
  }
}
