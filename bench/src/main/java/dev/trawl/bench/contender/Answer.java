package dev.trawl.bench.contender;

import dev.trawl.Engine;
import dev.trawl.bench.workload.Expected;
import dev.trawl.bench.workload.Workload;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** A digest of all the matches of a search. */
public record Answer(long matches, long indexSum, long startSum) {
  /** Returns the published answer if there is one, or else that of the simplest engine. */
  public static Answer expected(
      String name, Workload workload, Task task, boolean wholeText, Supplier<Finder> reference) {
    if (wholeText && task.isPinnedFor(name)) {
      Optional<Expected> known = Expected.of(name, task.kind());
      if (known.isPresent()) {
        return new Answer(
            known.get().matches(), known.get().indexSum(), known.get().utf16StartSum());
      }
    }
    return of(reference.get(), workload, task);
  }

  /** Runs a {@link #reference}. */
  public static Answer of(Finder reference, Workload workload, Task task) {
    return of(reference.bind(workload.text(), task.plainCall()));
  }

  /** Builds the finder that {@link #expected} falls back on. */
  public static Finder reference(List<String> patterns, Task task) {
    return Contender.of(Engine.SPARSE).build(patterns, task.with(task.plainCall()));
  }

  /** Runs a search. */
  public static Answer of(Consumer<Tally> search) {
    Tally tally = new Tally();
    search.accept(tally);
    return tally.answer();
  }

  /** Compares as much as a contender's way of counting allows. */
  public boolean agreesWith(Answer expected, Contender contender, Task task) {
    // A published answer counts chars from the start of the whole text.
    Call call = task.call();
    boolean isCut = call.byLine() || call.cut() == Call.Cut.PAGES;
    boolean mayBePublished = !call.normalizes() && call.jvm() != Call.Jvm.NEW_JVM;
    boolean countsAlike =
        !contender.readsBytes() && !call.form().isUtf8() && !(isCut && mayBePublished);
    // Of patterns that differ only in case, libraries keep different ones.
    return matches == expected.matches
        && (task.ignoreCase() || indexSum == expected.indexSum)
        && (!countsAlike || startSum == expected.startSum);
  }
}
