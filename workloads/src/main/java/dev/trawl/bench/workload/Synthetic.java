package dev.trawl.bench.workload;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/** The workloads whose text is drawn at random, from fixed seeds. */
final class Synthetic {
  private static final String LETTERS = "abcdefghijklmnopqrstuvwxyz";

  private Synthetic() {}

  /** Jieba's dictionary, and its words drawn by their listed frequencies. */
  static Workload chinese() {
    List<String[]> rows = Resources.rows("/dict.txt", " ");
    int[] cumulative = rows.stream().mapToInt(row -> Integer.parseInt(row[1])).toArray();
    Arrays.parallelPrefix(cumulative, Integer::sum);
    Random random = new Random(1);
    StringBuilder text = new StringBuilder();
    for (int word = 1; text.length() < 3_000_000; word++) {
      int at = Arrays.binarySearch(cumulative, 1 + random.nextInt(cumulative[rows.size() - 1]));
      text.append(rows.get(at < 0 ? -at - 1 : at)[0]);
      text.append(word % 32 == 0 ? "。\n" : word % 8 == 0 ? "，" : "");
    }
    return new Workload(rows.stream().map(row -> row[0]).distinct().toList(), text.toString());
  }

  /** 10,000 20-mers cut from a uniform random sequence. */
  static Workload dna() {
    Random random = new Random(2);
    String genome = draw(random, "ACGT", 8_000_000);
    Set<String> probes = new LinkedHashSet<>();
    while (probes.size() < 10_000) {
      int at = random.nextInt(genome.length() - 20);
      probes.add(genome.substring(at, at + 20));
    }
    return new Workload(List.copyOf(probes), genome + "\n");
  }

  /** A blocklist of host names, and a log in which 1% of lines hit it. */
  static Workload hosts(int count) {
    Random random = new Random(3);
    Set<String> distinct = new LinkedHashSet<>();
    while (distinct.size() < count) {
      distinct.add(host(random));
    }
    List<String> blocked = List.copyOf(distinct);
    StringBuilder log = new StringBuilder();
    for (int line = 0; log.length() < 8_000_000; line++) {
      String host = line % 100 == 0 ? blocked.get(random.nextInt(blocked.size())) : host(random);
      log.append(1_700_000_000 + line).append(" GET https://").append(host).append('/');
      log.append(draw(random, "0123456789abcdef", 16)).append(" 200 ");
      log.append(random.nextInt(99_999)).append('\n');
    }
    return new Workload(blocked, log.toString());
  }

  /** 1,000 five-letter words, planted a given number of times in a million random letters. */
  static Workload planted(int matches) {
    Random random = new Random(4);
    List<String> words =
        Stream.generate(() -> draw(random, LETTERS, 5)).distinct().limit(1_000).toList();
    StringBuilder text = new StringBuilder(draw(random, LETTERS, 1_000_000));
    for (int i = 0; i < matches; i++) {
      int at = (int) ((long) i * text.length() / matches);
      text.replace(at, at + 5, words.get(random.nextInt(words.size())));
    }
    return new Workload(words, text.toString());
  }

  /** The patterns without their last letters, over and over: all alarms, and no matches. */
  static Workload nearMisses(List<String> patterns) {
    Random random = new Random(5);
    StringBuilder text = new StringBuilder();
    while (text.length() < 2_000_000) {
      String pattern = patterns.get(random.nextInt(patterns.size()));
      text.append(pattern, 0, pattern.length() - 1).append('#');
    }
    return new Workload(patterns, text.toString());
  }

  private static String host(Random random) {
    return draw(random, LETTERS, 6 + random.nextInt(9))
        + List.of(".example", ".test", ".invalid").get(random.nextInt(3));
  }

  private static String draw(Random random, String alphabet, int length) {
    char[] drawn = new char[length];
    for (int i = 0; i < length; i++) {
      drawn[i] = alphabet.charAt(random.nextInt(alphabet.length()));
    }
    return new String(drawn);
  }
}
