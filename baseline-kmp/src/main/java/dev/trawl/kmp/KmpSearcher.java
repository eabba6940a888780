package dev.trawl.kmp;

import dev.trawl.api.MatchHandler;
import dev.trawl.api.MatchKind;
import dev.trawl.api.Searcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * Searches with one Knuth-Morris-Pratt pass for each of k patterns, in O(nk + m). The passes take
 * turns through a heap, which puts their matches in order without storing them.
 */
public final class KmpSearcher implements Searcher {
  private final List<KmpWord> words = new ArrayList<>();
  private final MatchKind kind;
  private final boolean ignoreCase;
  private final boolean wholeWords;

  /** Prepares the patterns. The options and the exceptions are those of Trawl's builder. */
  public KmpSearcher(
      List<String> patterns, MatchKind kind, boolean ignoreCase, boolean wholeWords) {
    this.kind = kind;
    this.ignoreCase = ignoreCase;
    this.wholeWords = wholeWords;
    for (String pattern : patterns) {
      Objects.requireNonNull(pattern, () -> "Pattern " + words.size() + " is null");
      if (pattern.isEmpty()
          || pattern.codePoints().anyMatch(c -> Character.getType(c) == Character.SURROGATE)) {
        throw new IllegalArgumentException(
            "Pattern " + words.size() + " is empty or has an unpaired surrogate");
      }
      words.add(new KmpWord(fold(pattern)));
    }
  }

  @Override
  public void scan(CharSequence text, MatchHandler handler) {
    char[] chars = fold(text.toString());
    Queue<Pass> passes = new PriorityQueue<>(this::compare);
    for (int index = 0; index < words.size(); index++) {
      advance(new Pass(index, words.get(index)), chars, passes);
    }
    int cursor = 0;
    while (!passes.isEmpty()) {
      Pass pass = passes.remove();
      if (pass.start() >= cursor && (!wholeWords || isWhole(chars, pass.start(), pass.end))) {
        if (!handler.onMatch(pass.index, pass.start(), pass.end)) {
          return;
        }
        cursor = kind == MatchKind.OVERLAPPING ? 0 : pass.end;
      }
      advance(pass, chars, passes);
    }
  }

  private static void advance(Pass pass, char[] text, Queue<Pass> passes) {
    pass.end = pass.word.nextEnd(text, pass.end);
    if (pass.end != KmpWord.NOT_FOUND) {
      passes.add(pass);
    }
  }

  private int compare(Pass a, Pass b) {
    int order =
        switch (kind) {
          case OVERLAPPING -> a.end != b.end ? a.end - b.end : a.start() - b.start();
          case LEFTMOST_LONGEST -> a.start() != b.start() ? a.start() - b.start() : b.end - a.end;
          case LEFTMOST_FIRST -> a.start() - b.start();
        };
    return order != 0 ? order : a.index - b.index;
  }

  private char[] fold(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; ignoreCase && i < chars.length; ) {
      i +=
          Character.toChars(
              Character.toLowerCase(Character.toUpperCase(text.codePointAt(i))), chars, i);
    }
    return chars;
  }

  private static boolean isWhole(char[] text, int start, int end) {
    return (start == 0 || !isWord(Character.codePointBefore(text, start)))
        && (end == text.length || !isWord(Character.codePointAt(text, end)));
  }

  private static boolean isWord(int c) {
    return switch (Character.getType(c)) {
      case Character.NON_SPACING_MARK, Character.COMBINING_SPACING_MARK, Character.ENCLOSING_MARK ->
          !isVariationSelector(c);
      default -> Character.isLetterOrDigit(c) || c == '_';
    };
  }

  private static boolean isVariationSelector(int c) {
    return (c >= 0x180B && c <= 0x180F)
        || (c >= 0xFE00 && c <= 0xFE0F)
        || (c >= 0xE0100 && c <= 0xE01EF);
  }

  /** One pattern's pass over the text, paused at an occurrence. */
  private static final class Pass {
    final int index;
    final KmpWord word;
    int end;

    Pass(int index, KmpWord word) {
      this.index = index;
      this.word = word;
    }

    int start() {
      return end - word.length();
    }
  }
}
