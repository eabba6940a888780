package dev.trawl.cli.request;

import dev.trawl.Engine;
import dev.trawl.api.MatchKind;
import org.jspecify.annotations.Nullable;

/**
 * What counts as a match.
 *
 * @param kind null leaves it to the command, or to a saved searcher
 */
public record Matching(
    @Nullable MatchKind kind,
    boolean ignoreCase,
    boolean wholeWords,
    Engine engine,
    boolean hex,
    TextRules rules) {
  public Matching withIgnoreCase(boolean ignores) {
    return new Matching(kind, ignores, wholeWords, engine, hex, rules);
  }

  /** Host names have no case, and match whole unless another rule is asked for. */
  Matching forHosts() {
    return new Matching(kind, true, wholeWords, engine, hex, rules.orRule(TextRules.Rule.HOSTS));
  }
}
