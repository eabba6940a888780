package dev.trawl.cli.command;

import dev.trawl.cli.console.Failure;
import dev.trawl.spi.Trie;
import dev.trawl.spi.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The textbook's view of the trie that the engines are made from. A step here is a code point. */
final class Explanation {
  // Each row spells out its paths, so what is shown grows as the square of a pattern's length.
  private static final int LONGEST_PATTERN = 100;
  private static final int MOST_CHARS = 20_000;
  private static final int LONGEST_TEXT = 2_000;

  private final int[] letters;
  private final Trie trie;
  private final String[] paths;

  Explanation(List<String> patterns) {
    String joined = String.join("", patterns);
    Failure.refuseIf(
        joined.length() > MOST_CHARS
            || patterns.stream().anyMatch(each -> each.length() > LONGEST_PATTERN),
        "the limit for explain is 100 characters in a pattern, and 20,000 in all");
    letters = joined.codePoints().distinct().sorted().toArray();
    int[] offsets = new int[patterns.size() + 1];
    for (int i = 0; i < patterns.size(); i++) {
      offsets[i + 1] = offsets[i] + (int) patterns.get(i).codePoints().count();
    }
    StringBuilder symbols = new StringBuilder();
    joined.codePoints().forEach(c -> symbols.append((char) symbolOf(c)));
    trie = new Trie(new Words(symbols.toString().toCharArray(), offsets, letters.length + 1));
    paths = new String[trie.nodeCount()];
    paths[Trie.ROOT] = "";
    for (int node = 0; node < paths.length; node++) {
      for (int child = trie.firstChild(node); child < trie.childLimit(node); child++) {
        paths[child] = paths[node] + visible(letters[trie.label(child)]);
      }
    }
  }

  private int symbolOf(int c) {
    int symbol = Arrays.binarySearch(letters, c);
    return symbol >= 0 ? symbol : letters.length;
  }

  private static String visible(int c) {
    return Character.isISOControl(c) ? String.format("\\x%02x", c) : Character.toString(c);
  }

  private String name(int node) {
    return "(" + paths[node] + ")";
  }

  List<List<String>> nodes() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("path", "in dictionary", "suffix link", "dictionary-suffix link"));
    IntStream.range(0, paths.length)
        .boxed()
        .sorted(Comparator.comparing(node -> paths[node]))
        .forEach(
            node ->
                rows.add(
                    List.of(
                        name(node),
                        trie.word(node) == Trie.NONE ? "no" : "yes",
                        node == Trie.ROOT ? "" : name(trie.failure(node)),
                        trie.dictionarySuffix(node) == Trie.ROOT
                            ? ""
                            : name(trie.dictionarySuffix(node)))));
    return rows;
  }

  List<List<String>> steps(String text) {
    Failure.refuseIf(
        text.length() > LONGEST_TEXT, "the limit for explain is a text of 2,000 characters");
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("end", "read", "transition", "output"));
    int node = Trie.ROOT;
    for (int c : text.codePoints().toArray()) {
      StringBuilder transition = new StringBuilder(name(node));
      while (node != Trie.ROOT && trie.child(node, symbolOf(c)) == Trie.ROOT) {
        node = trie.failure(node);
        transition.append(" to suffix ").append(name(node));
      }
      node = trie.child(node, symbolOf(c));
      transition.append(node == Trie.ROOT ? ", no child" : " to child " + name(node));
      int end = rows.size();
      List<String> outputs = new ArrayList<>();
      for (int suffix = node; suffix != Trie.ROOT; suffix = trie.dictionarySuffix(suffix)) {
        if (trie.word(suffix) != Trie.NONE) {
          outputs.add(paths[suffix] + ":" + end);
        }
      }
      rows.add(
          List.of(
              String.valueOf(end), visible(c), transition.toString(), String.join(", ", outputs)));
    }
    return rows;
  }

  String dot() {
    StringBuilder dot =
        new StringBuilder(
            "digraph trie {\n  rankdir=LR;\n  node [fontname=Helvetica];\n  edge [fontname=Helvetica];\n");
    for (int node = 0; node < paths.length; node++) {
      String shape = trie.word(node) == Trie.NONE ? "circle" : "doublecircle";
      dot.append("  n" + node + " [label=" + quoted(paths[node]) + ", shape=" + shape + "];\n");
      for (int child = trie.firstChild(node); child < trie.childLimit(node); child++) {
        dot.append(arc(node, child, "black, label=" + quoted(visible(letters[trie.label(child)]))));
      }
      if (node != Trie.ROOT) {
        dot.append(arc(node, trie.failure(node), "blue, style=dashed, constraint=false"));
      }
      if (trie.dictionarySuffix(node) != Trie.ROOT) {
        dot.append(arc(node, trie.dictionarySuffix(node), "green, penwidth=2, constraint=false"));
      }
    }
    return dot.append("}\n").toString();
  }

  private static String arc(int from, int to, String style) {
    return "  n" + from + " -> n" + to + " [color=" + style + "];\n";
  }

  private static String quoted(String label) {
    return '"' + label.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;") + '"';
  }
}
