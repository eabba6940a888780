package dev.trawl.bench.workload;

import java.util.Locale;

/**
 * A workload in words.
 *
 * @param patterns what is searched for, or empty if the workload is not one of ours
 * @param text what is searched
 */
public record Description(String name, String patterns, String text) {
  private static final String GLOSSES = "The definitions and examples of WordNet";
  private static final String SOME_GLOSSES = "The start of WordNet's definitions and examples";
  private static final String LATIN = "Europarl in Latin scripts, with a message on each line";
  private static final String CHINESE = "Jieba's words, drawn by their frequency";
  private static final String RUN_OF_A = "The letter a, a million times";

  /** Describes a workload that has so many patterns. */
  public static Description of(String name, int count) {
    String many = String.format(Locale.ROOT, "%,d ", count);
    String words = count == 1 ? " word" : " words";
    String english = many + "English" + words;
    return switch (name.replaceAll(":.*", "")) {
      case "en-5", "en-50", "en-1k", "en-10k", "en-all" -> new Description(name, english, GLOSSES);
      case "en-100k", "k", "n" -> new Description(name, english, SOME_GLOSSES);
      case "en-tags" -> new Description(name, "Tagging with " + english, GLOSSES);
      case "en-capitals" -> new Description(name, many + "capitalised names and words", GLOSSES);
      case "en-names" -> new Description(name, "Tagging with " + many + "names", GLOSSES);
      case "zh-all", "zh" -> new Description(name, many + "Chinese" + words, CHINESE);
      case "zh-5", "zh-500", "zh-10k" ->
          new Description(name, many + "Chinese words", CHINESE + ", with a clause on each line");
      case "dna-10k" -> new Description(name, many + "DNA probes", "A random sequence");
      case "hosts-1m", "hosts-10m" ->
          new Description(name, many + "host names", "A generated access log");
      case "eu-5" -> new Description(name, many + "European names", LATIN);
      case "eu-mixed" -> new Description(name, many + "names, 2 of them very short", LATIN);
      case "eu-2k" -> new Description(name, many + "European words", LATIN);
      case "mixed-1k" -> new Description(name, many + "words of four scripts", LATIN);
      case "el-5", "el-500" ->
          new Description(
              name,
              many + "Greek and Bulgarian words",
              "Europarl in Greek and Bulgarian, with a message on each line");
      case "z" ->
          new Description(name, many + "random words", "Random letters with the words planted");
      case "near-miss" ->
          new Description(
              name, "Near misses of " + english, "The words with their last letters changed");
      case "long-tail" -> new Description(name, "A short pattern and a long one", RUN_OF_A);
      case "staircase" -> new Description(name, many + "nested patterns", RUN_OF_A);
      default -> new Description(name, "", "");
    };
  }

  /** Returns whether the text is drawn at random, and is nobody's writing. */
  public boolean isSynthetic() {
    return !patterns.isEmpty() && !name.matches("(en|eu|el|mixed)-.*|[kn]:.*");
  }

  /** Returns a label such as "5 English words (en-5)". */
  public String label() {
    return patterns.isEmpty() ? name : patterns + " (" + name + ")";
  }
}
