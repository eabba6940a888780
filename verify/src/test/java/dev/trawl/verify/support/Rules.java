package dev.trawl.verify.support;

import dev.trawl.Engine;
import dev.trawl.Fold;
import dev.trawl.Hooks;
import dev.trawl.Trawl;
import dev.trawl.WordRule;
import dev.trawl.api.MatchKind;
import dev.trawl.api.Searcher;
import dev.trawl.kmp.KmpSearcher;
import dev.trawl.route.Forcing;
import dev.trawl.terms.TestHooks;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;

/** One combination of the options that decide what matches. */
public record Rules(MatchKind kind, boolean ignoreCase, Boundary words, Writing writing) {
  public static final List<Engine> ENGINES =
      List.copyOf(EnumSet.complementOf(EnumSet.of(Engine.AUTO)));

  private static final String RUN_TOGETHER =
      "\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsBopomofo}\\p{IsHangul}ーｰﾞﾟ";

  public Rules(MatchKind kind, boolean ignoreCase, Boundary words) {
    this(kind, ignoreCase, words, Writing.PLAIN);
  }

  public Rules with(MatchKind other) {
    return new Rules(other, ignoreCase, words, writing);
  }

  public Rules with(Writing other) {
    return new Rules(kind, ignoreCase, words, other);
  }

  /** Each word rule, and beside it the oracle's own definition. */
  public enum Boundary {
    ANYWHERE(null),
    STANDARD("[\\p{L}\\p{Nd}\\p{M}\\p{IsJoin_Control}_&&[^\\uFE00-\\uFE0F\\x{E0100}-\\x{E01EF}]]"),
    TOKENS("[^\\p{IsWhite_Space}\\p{javaWhitespace}\\p{Cs}]"),
    CJK(
        "[\\p{L}\\p{Nd}\\p{M}\\p{IsJoin_Control}_&&[^\\uFE00-\\uFE0F\\x{E0100}-\\x{E01EF}]&&[^"
            + RUN_TOGETHER
            + "]]"),
    CUSTOM("[-bB]");

    private static final WordRule CUSTOM_RULE = WordRule.of(c -> c == '-' || c == 'b' || c == 'B');

    private final Pattern wordCharacter;

    Boundary(String wordCharacter) {
      this.wordCharacter = wordCharacter == null ? null : Pattern.compile(wordCharacter);
    }

    /** Whether a character outside a match runs on into the one inside it. */
    boolean joins(int outside, int inside) {
      return this != ANYWHERE
          && wordCharacter.matcher(Character.toString(outside)).matches()
          && !(this == CJK && Character.toString(inside).matches("[" + RUN_TOGETHER + "]"));
    }
  }

  public static Engine anyEngine(Random random) {
    return ENGINES.get(random.nextInt(ENGINES.size()));
  }

  /** Every kind, with and without case, with and without standard whole words. */
  public static List<Rules> basic() {
    return every(Boundary.ANYWHERE, Boundary.STANDARD);
  }

  /** A few of the basic ones, for a property that is slow with all. */
  public static List<Rules> some(int count, Random random) {
    List<Rules> all = basic();
    Collections.shuffle(all, random);
    return all.subList(0, count);
  }

  public static List<Rules> every(Boundary... boundaries) {
    List<Rules> all = new ArrayList<>();
    for (MatchKind kind : MatchKind.values()) {
      for (Boundary words : boundaries) {
        all.add(new Rules(kind, false, words));
        all.add(new Rules(kind, true, words));
      }
    }
    return all;
  }

  /** Returns the rules by which a literal or an exact term is sought: those with no folding. */
  public Rules unfolded(boolean exact) {
    return new Rules(
        kind, !exact && (ignoreCase || writing.folds().contains(Fold.CASE)), words, writing);
  }

  public int fold(int c) {
    return ignoreCase ? Character.toLowerCase(Character.toUpperCase(c)) : c;
  }

  public Trawl.Builder builder(Engine engine) {
    Trawl.Builder builder =
        Hooks.seasoned(Trawl.builder()).engine(engine).matchKind(kind).ignoreCase(ignoreCase);
    Trawl.Builder bounded =
        switch (words) {
          case ANYWHERE -> builder;
          case STANDARD -> builder.wholeWords(true);
          case TOKENS -> builder.wordRule(WordRule.whitespaceTokens());
          case CJK -> builder.wordRule(WordRule.mixedCjk());
          case CUSTOM -> builder.wordRule(Boundary.CUSTOM_RULE);
        };
    return writing.applyTo(bounded);
  }

  /** Returns a builder of searchers that have no filter to take the engine's work. */
  public Trawl.Builder unfiltered(Engine engine, boolean backwards) {
    return Hooks.apply(
        new Forcing(backwards, false, 0, null, null), builder(engine).prefilter(false));
  }

  /** Every implementation of {@link Searcher} that has these options, by name. */
  public Map<String, Searcher> implementations(List<String> patterns) {
    Map<String, Searcher> all = new LinkedHashMap<>();
    for (Engine engine : ENGINES) {
      all.put(engine + " " + this, writing.build(builder(engine), patterns));
      all.put(engine + " unfiltered " + this, writing.build(unfiltered(engine, false), patterns));
      if (kind != MatchKind.OVERLAPPING) {
        all.put(
            engine + " backwards " + this,
            writing.build(
                Hooks.apply(
                    new Forcing(true, false, engine == Engine.DENSE ? null : 0, null, null),
                    builder(engine)),
                patterns));
      }
    }
    Engine any = ENGINES.get(patterns.size() % ENGINES.size());
    all.put(
        any + " cut " + this,
        writing.build(Hooks.apply(new Forcing(null, true, 0, null, null), builder(any)), patterns));
    all.put(
        "AUTO, new " + this,
        writing.build(Hooks.apply(TestHooks.NONE, builder(Engine.AUTO)), patterns));
    if (writing.equals(Writing.PLAIN)
        && (words == Boundary.ANYWHERE || words == Boundary.STANDARD)) {
      all.put(
          "KMP " + this, new KmpSearcher(patterns, kind, ignoreCase, words == Boundary.STANDARD));
    }
    return all;
  }
}
