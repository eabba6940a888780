package dev.trawl.cli.request;

import dev.trawl.Fold;
import dev.trawl.Term;
import dev.trawl.TextSearcher;
import dev.trawl.Trawl;
import dev.trawl.WordRule;
import dev.trawl.text.CaseFolding;
import dev.trawl.text.Folder;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The folding, exceptions and word rule by which text matches.
 *
 * @param terms whether patterns and exceptions are in the written form of terms
 */
public record TextRules(
    List<Fold> folds,
    List<String> groups,
    String noise,
    List<String> exceptions,
    @Nullable Rule rule,
    String joiners,
    boolean terms) {
  /** No folding, exceptions or word rule. */
  public static final TextRules PLAIN =
      new TextRules(List.of(), List.of(), "", List.of(), null, "", false);

  /** The word rules that have names. */
  public enum Rule {
    STANDARD,
    TOKENS,
    CJK,
    PROSE,
    HOSTS
  }

  public TextRules withExceptions(List<String> phrases) {
    return new TextRules(folds, groups, noise, phrases, rule, joiners, terms);
  }

  TextRules orRule(Rule otherwise) {
    return new TextRules(
        folds, groups, noise, exceptions, rule != null ? rule : otherwise, joiners, terms);
  }

  public boolean isFolded() {
    return !folds.isEmpty() || !groups.isEmpty() || !noise.isEmpty();
  }

  public Trawl.Builder applyTo(Trawl.Builder builder) {
    builder.fold(folds.toArray(Fold[]::new)).skip(noise);
    if (terms) {
      builder.exceptTerms(parsed(exceptions));
    } else {
      builder.except(exceptions);
    }
    groups.forEach(builder::equate);
    return rule == null
        ? builder
        : builder
            .wholeWords(true)
            .wordRule(
                switch (rule) {
                  case STANDARD -> WordRule.standard();
                  case TOKENS -> WordRule.whitespaceTokens();
                  case CJK -> WordRule.mixedCjk();
                  case PROSE -> WordRule.prose(joiners);
                  case HOSTS -> WordRule.hosts();
                });
  }

  /** Builds with a builder that has had {@link #applyTo}. */
  public TextSearcher build(Trawl.Builder builder, List<String> patterns) {
    return terms ? builder.buildTerms(parsed(patterns)) : builder.build(patterns);
  }

  /** Returns what a pattern or an exception stands for. */
  public Term term(String written) {
    return terms ? Term.parse(written) : Term.of(written);
  }

  private static List<Term> parsed(List<String> written) {
    return written.stream().map(Term::parse).toList();
  }

  /** Returns what makes of a text the one spelling that the automaton sees. */
  public UnaryOperator<String> spelling(boolean ignoreCase) {
    if (isFolded()) {
      return Folder.of(Set.copyOf(folds), ignoreCase, groups, noise)::fold;
    }
    return (ignoreCase ? CaseFolding.UNICODE : CaseFolding.NONE)::fold;
  }
}
