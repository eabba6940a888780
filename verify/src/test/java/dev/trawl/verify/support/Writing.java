package dev.trawl.verify.support;

import dev.trawl.Fold;
import dev.trawl.Term;
import dev.trawl.TextSearcher;
import dev.trawl.Trawl;
import dev.trawl.WordRule;
import java.util.List;
import java.util.Set;

/**
 * The options for text as people write it.
 *
 * @param rule "prose" or "hosts", in place of the rules' own boundary, or else null
 * @param terms whether patterns and exceptions are in the written form
 */
public record Writing(
    Set<Fold> folds,
    List<String> groups,
    String noise,
    List<String> exceptions,
    String rule,
    String joiners,
    boolean terms) {
  public Writing(
      Set<Fold> folds,
      List<String> groups,
      String noise,
      List<String> exceptions,
      String rule,
      String joiners) {
    this(folds, groups, noise, exceptions, rule, joiners, false);
  }

  public static final Writing PLAIN = new Writing(Set.of(), List.of(), "", List.of(), null, "");

  public static Writing folding(Set<Fold> folds) {
    return new Writing(folds, List.of(), "", List.of(), null, "");
  }

  public boolean isFolded() {
    return !folds.isEmpty() || !groups.isEmpty() || !noise.isEmpty();
  }

  public Trawl.Builder applyTo(Trawl.Builder builder) {
    groups.forEach(builder::equate);
    builder.fold(folds.toArray(Fold[]::new)).skip(noise).exceptTerms(termsOf(exceptions));
    return rule == null
        ? builder
        : builder.wordRule(rule.equals("hosts") ? WordRule.hosts() : WordRule.prose(joiners));
  }

  public List<Term> termsOf(List<String> written) {
    return written.stream().map(terms ? Term::parse : Term::of).toList();
  }

  public TextSearcher build(Trawl.Builder builder, List<String> patterns) {
    return terms ? builder.buildTerms(termsOf(patterns)) : builder.build(patterns);
  }
}
