package dev.trawl.bench.workload;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Makes workloads by name. A sweep point is named by its family and a size, as in {@code k:100}.
 */
public final class Workloads {
  /** The workloads whose right answers are known. */
  public static final List<String> REFERENCE =
      List.of("en-5", "en-50", "en-1k", "en-10k", "en-all", "zh-all", "dna-10k", "hosts-1m");

  /** Those whose lines are messages. Their right answers are known too. */
  public static final List<String> FIELD =
      List.of(
          "eu-5", "eu-mixed", "eu-2k", "el-5", "el-500", "zh-5", "zh-500", "zh-10k", "mixed-1k");

  /** WordNet's names and all its lemmas, found leftmost-longest as whole words in any case. */
  public static final List<String> TAGGING = List.of("en-names", "en-tags");

  /** Names that keep a search at the root for most of a text in lower case. */
  public static final String CAPITALS = "en-capitals";

  private static final List<String> FIVE =
      List.of("Shakespeare", "Mediterranean", "electricity", "New Zealand", "telescope");
  private static final int SWEEP_CHARS = 1_000_000;

  private Workloads() {}

  /** Returns a reference workload, a field workload or a sweep point. */
  public static Workload named(String name) {
    return switch (name) {
      case "en-5" -> english(FIVE);
      case "en-50" -> english(WordNet.spread(50));
      case "en-1k" -> english(WordNet.spread(1_000));
      case "en-10k" -> english(WordNet.spread(10_000));
      case "en-100k" -> named("k:100000");
      case "en-all", "en-tags" -> english(WordNet.LEMMAS);
      case "en-names" -> english(WordNet.names());
      case CAPITALS -> english(WordNet.capitalised());
      case "zh-all" -> Synthetic.chinese();
      case "dna-10k" -> Synthetic.dna();
      case "hosts-1m" -> Synthetic.hosts(1_000_000);
      case "hosts-10m" -> Synthetic.hosts(10_000_000);
      case "eu-5" -> Field.names();
      case "eu-mixed" -> Field.names("WTO", "G8");
      case "eu-2k" -> Field.words(Europarl.LATIN, 2_000);
      case "el-5" -> Field.words(Europarl.GREEK_AND_BULGARIAN, 5);
      case "el-500" -> Field.words(Europarl.GREEK_AND_BULGARIAN, 500);
      case "zh-5" -> Field.chinese(5);
      case "zh-500" -> Field.chinese(500);
      case "zh-10k" -> Field.chinese(10_000);
      case "mixed-1k" -> Field.mixed();
      default -> sweepPoint(name);
    };
  }

  private static Workload sweepPoint(String name) {
    Matcher parts = Pattern.compile("([a-z-]+):([1-9][0-9]{0,8})").matcher(name);
    String family = parts.matches() ? parts.group(1) : "";
    int size = parts.matches() ? Integer.parseInt(parts.group(2)) : 0;
    return switch (family) {
      case "k" -> english(WordNet.spread(size)).slice(SWEEP_CHARS);
      case "n" -> english(WordNet.spread(1_000)).slice(size);
      case "z" -> Synthetic.planted(size);
      case "zh" -> chineseSample(size);
      case "near-miss" -> Synthetic.nearMisses(size == FIVE.size() ? FIVE : WordNet.spread(size));
      case "long-tail" -> runOfA(List.of("a", "a".repeat(size) + "b"));
      case "staircase" -> runOfA(IntStream.rangeClosed(1, size).mapToObj("a"::repeat).toList());
      default ->
          throw new IllegalArgumentException(
              "There is no workload "
                  + name
                  + ". Try one of "
                  + REFERENCE
                  + ", "
                  + FIELD
                  + " or "
                  + TAGGING);
    };
  }

  private static Workload english(List<String> patterns) {
    return new Workload(patterns, WordNet.GLOSSES);
  }

  private static Workload chineseSample(int count) {
    Workload all = Synthetic.chinese();
    List<String> words = new ArrayList<>(all.patterns());
    Collections.shuffle(words, new Random(6));
    return new Workload(List.copyOf(words.subList(0, count)), all.text()).slice(SWEEP_CHARS);
  }

  private static Workload runOfA(List<String> patterns) {
    return new Workload(patterns, "a".repeat(SWEEP_CHARS));
  }
}
