package dev.trawl.search;

import dev.trawl.compile.Plan;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One of the plans whose terms are searched as one list.
 *
 * @param first the index in that list of the plan's first term
 * @param termOf gives the term of each pattern
 * @param counts tells which terms count, and is null if all do
 */
public record Part(Plan plan, int first, IntUnaryOperator termOf, @Nullable IntPredicate counts) {
  static final int ABSENT = -1;

  /** Returns the parts of a plan, which are two if it has literal terms. */
  public static List<Part> of(Plan plan, int first, @Nullable IntPredicate counts) {
    Part own = new Part(plan, first, plan.sought()::termOf, counts);
    Plan literals = plan.literals();
    return literals == null
        ? List.of(own)
        : List.of(own, new Part(literals, first, plan.sought()::termOfLiteral, counts));
  }

  /** Returns a pattern's index in the list, or {@link #ABSENT} if it does not count. */
  int indexOf(int pattern) {
    int term = termOf.applyAsInt(pattern);
    return counts == null || counts.test(term) ? first + term : ABSENT;
  }
}
