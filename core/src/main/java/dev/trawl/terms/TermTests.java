package dev.trawl.terms;

import dev.trawl.input.Input;
import dev.trawl.patterns.Patterns;
import dev.trawl.spi.Footprint;
import dev.trawl.text.CaseFolding;
import dev.trawl.text.Characters;
import dev.trawl.text.CodePoints;
import dev.trawl.text.Folder;
import dev.trawl.text.ProseRule;
import dev.trawl.text.WordBoundaries;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What an occurrence must pass to count: the word rule, and the options of its own term. */
public final class TermTests {
  /** Beside the flags of {@link RawTerm}: the term has a letter, so a number does not match it. */
  private static final int NOT_A_NUMBER = 16;

  private final Patterns patterns;
  private final @Nullable WordBoundaries rule;
  private final @Nullable ProseRule prose;
  private final @Nullable Folder folder;
  private final CaseFolding cases;

  /** What the prose rule needs to know of each pattern, if that is the rule. */
  private final byte[] edges;

  /** The flags to test for each pattern. It is empty if no pattern has any. */
  private final byte[] flags;

  private final int allFlags;
  private final boolean endsAlike;

  /** Takes the index of each pattern's term, or an empty array if the two are numbered alike. */
  TermTests(TermList terms, Patterns patterns, int[] termOf, Options options) {
    this.patterns = patterns;
    rule = options.wordRule();
    folder = options.folder();
    ProseRule given = rule == null ? null : rule.prose();
    prose = given == null || folder == null ? given : given.after(folder);
    cases = options.ignoresAnyCase() ? CaseFolding.UNICODE : CaseFolding.NONE;
    edges = edges();
    byte[] each = flags(terms, termOf, options);
    allFlags = union(each);
    flags = allFlags == 0 ? new byte[0] : each;
    boolean caseChangesWords = rule != null && rule.type() == WordBoundaries.Type.CUSTOM;
    endsAlike =
        ProseRule.endsAsOthers(union(edges))
            && !hasAny(RawTerm.PREFIX | (caseChangesWords ? RawTerm.EXACT : 0));
  }

  private byte[] edges() {
    if (prose == null) {
      return new byte[0];
    }
    Input pool = Input.of(patterns);
    byte[] all = new byte[patterns.count()];
    for (int pattern = 0; pattern < all.length; pattern++) {
      all[pattern] = prose.edgesOf(pool, patterns.start(pattern), patterns.start(pattern + 1));
    }
    return all;
  }

  /** Leaves out the flags that make no difference here, so that those cost nothing. */
  private byte[] flags(TermList terms, int[] termOf, Options options) {
    int matter =
        (rule == null ? 0 : RawTerm.PREFIX | RawTerm.SUFFIX)
            | (options.caseFolding(patterns) == CaseFolding.NONE ? 0 : RawTerm.EXACT);
    boolean hidesNumbers = prose != null && folder != null;
    byte[] all = new byte[terms.areAllPlain() && !hidesNumbers ? 0 : patterns.count()];
    for (int pattern = 0; pattern < all.length; pattern++) {
      int term = termOf.length == 0 ? pattern : termOf[pattern];
      boolean hasLetter = hidesNumbers && hasLetter(terms.texts(), term);
      all[pattern] = (byte) ((terms.flagsOf(term) & matter) | (hasLetter ? NOT_A_NUMBER : 0));
    }
    return all;
  }

  private static boolean hasLetter(Patterns texts, int index) {
    int at = texts.start(index);
    while (at < texts.start(index + 1) && !Character.isLetter(texts.pool().codePointAt(at))) {
      at++;
    }
    return at < texts.start(index + 1);
  }

  private static int union(byte[] all) {
    int union = 0;
    for (byte bits : all) {
      union |= bits;
    }
    return union;
  }

  /** Returns whether there is anything to test. */
  public boolean areNeeded() {
    return rule != null || allFlags != 0;
  }

  /** Returns whether some patterns have tests of their own, so that duplicates may fare apart. */
  public boolean differ() {
    return allFlags != 0;
  }

  /** Returns whether any pattern is tested for one of some flags. */
  private boolean hasAny(int wanted) {
    return (allFlags & wanted) != 0;
  }

  /** Returns whether {@link #canEnd} says the same for all patterns that end at one place. */
  public boolean endsAlike() {
    return endsAlike;
  }

  /** Returns whether the rule's word characters decide where a pattern can start and end. */
  public boolean goByWords() {
    // Under the hosts rule, a match may start after a letter that is part of any escape.
    return rule != null && rule.type() != WordBoundaries.Type.HOSTS;
  }

  /** Returns whether a match may start right after a terminal's control sequence. */
  public boolean heedsControlSequences() {
    return prose != null;
  }

  /** Returns whether a pattern is tested at both its ends. */
  public boolean isWhole(int pattern) {
    return !has(pattern, RawTerm.PREFIX | RawTerm.SUFFIX);
  }

  /**
   * Returns true only if no whole pattern can start or end between this char and another such,
   * control sequences aside.
   */
  public boolean joins(int c) {
    if (rule == null || Characters.isSurrogate(c)) {
      return false;
    }
    return prose != null
        ? prose.isWord(c)
        : rule.isWord(c, cases) && rule.isWord(c, CaseFolding.NONE);
  }

  /** Tests the end of an occurrence. */
  public boolean canEnd(CodePoints text, int pattern, int end) {
    boolean open = has(pattern, RawTerm.PREFIX);
    if (prose != null) {
      return prose.canEndAt(text, end, edges[pattern], open);
    }
    return rule == null
        || (open
            ? rule.canEndOpenAt(text, end, casesOf(pattern))
            : rule.canEndAt(text, end, casesOf(pattern)));
  }

  /** Tests all of an occurrence but its end. */
  public boolean passesRest(CodePoints text, int pattern, int start, int end) {
    return (has(pattern, RawTerm.SUFFIX) || canStart(text, pattern, start))
        && (!has(pattern, RawTerm.EXACT) || isExact(text, pattern, start))
        && (!has(pattern, NOT_A_NUMBER) || !isNumber(text, start, end));
  }

  /** Returns whether a whole text would fail to match a pattern for being a number. */
  boolean refusesAsNumber(Input text, int pattern) {
    return has(pattern, NOT_A_NUMBER) && isNumber(text, 0, text.length());
  }

  private boolean has(int pattern, int flag) {
    return hasAny(flag) && (flags[pattern] & flag) != 0;
  }

  private boolean canStart(CodePoints text, int pattern, int start) {
    return prose != null
        ? prose.canStartAt(text, start, edges[pattern])
        : rule == null || rule.canStartAt(text, start, casesOf(pattern));
  }

  private CaseFolding casesOf(int pattern) {
    return has(pattern, RawTerm.EXACT) ? CaseFolding.NONE : cases;
  }

  private boolean isExact(CodePoints text, int pattern, int start) {
    int from = patterns.start(pattern);
    return CaseFolding.NONE.endOf(patterns.pool(), from, patterns.start(pattern + 1), text, start)
        >= 0;
  }

  /** A number has a digit, and otherwise only noise, and perhaps a currency sign at one end. */
  private boolean isNumber(CodePoints text, int start, int end) {
    boolean hasDigit = false;
    boolean hasSign = false;
    for (int at = start, c; at < end; at += text.unitsOf(c)) {
      c = text.codePointAt(at);
      if (Character.isDigit(c)) {
        hasDigit = true;
      } else if (!hasSign
          && (at == start || at + text.unitsOf(c) == end)
          && Character.getType(c) == Character.CURRENCY_SYMBOL) {
        hasSign = true;
      } else if (!Objects.requireNonNull(folder).drops(c)) {
        return false;
      }
    }
    return hasDigit;
  }

  long memoryBytes() {
    return 48 + Footprint.ofArray(edges.length, 1) + Footprint.ofArray(flags.length, 1);
  }
}
