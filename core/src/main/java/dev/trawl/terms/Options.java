package dev.trawl.terms;

import dev.trawl.Engine;
import dev.trawl.Fold;
import dev.trawl.api.MatchKind;
import dev.trawl.patterns.Patterns;
import dev.trawl.text.CaseFolding;
import dev.trawl.text.Folder;
import dev.trawl.text.WordBoundaries;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Everything but the patterns that decides how a searcher is built.
 *
 * @param wordRule null unless only whole words match
 * @param folder null unless text is folded, and then it also does what {@code ignoreCase} asks
 * @param isPart whether other plans share the judging of its occurrences, so that it must find all
 */
public record Options(
    MatchKind kind,
    boolean ignoreCase,
    @Nullable WordBoundaries wordRule,
    @Nullable Folder folder,
    List<RawTerm> exceptions,
    Engine engine,
    long memoryBudget,
    boolean prefilter,
    boolean isPart,
    MemoryLimit limit,
    TestHooks hooks) {

  /** Returns the cases that the alphabet makes one symbol of. */
  public CaseFolding caseFolding(Patterns patterns) {
    return !ignoreCase || folder != null
        ? CaseFolding.NONE
        : patterns.isBinary() ? CaseFolding.ASCII : CaseFolding.UNICODE;
  }

  public boolean ignoresAnyCase() {
    return ignoreCase || (folder != null && folder.steps().contains(Fold.CASE));
  }

  public boolean folds() {
    return folder != null;
  }

  public boolean leftmost() {
    return kind != MatchKind.OVERLAPPING;
  }

  /** Returns whether the fate of an occurrence depends on more than the characters next to it. */
  public boolean needsContext() {
    return folder != null
        || !exceptions.isEmpty()
        || (wordRule != null && wordRule.prose() != null);
  }

  public Options withKind(MatchKind otherKind) {
    return with(otherKind, ignoreCase, folder, isPart);
  }

  /** Returns the options of a plan whose occurrences are judged together with other plans'. */
  public Options forPart() {
    return with(kind, ignoreCase, folder, true);
  }

  /** The same for the literal terms of a plan that folds. */
  public Options forLiterals(boolean anyCase) {
    return with(kind, anyCase && ignoresAnyCase(), null, true);
  }

  private Options with(MatchKind other, boolean anyCase, @Nullable Folder folding, boolean part) {
    return new Options(
        other,
        anyCase,
        wordRule,
        folding,
        part ? List.of() : exceptions,
        engine,
        memoryBudget,
        prefilter,
        part,
        limit,
        hooks);
  }
}
