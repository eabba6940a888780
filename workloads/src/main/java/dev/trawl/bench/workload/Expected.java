package dev.trawl.bench.workload;

import dev.trawl.api.MatchKind;
import java.util.Optional;

/** The right answer to a workload, from two Rust crates that agree or from a brute-force search. */
public record Expected(long matches, long indexSum, long utf16StartSum, long utf8StartSum) {
  /** Returns the answer for a match kind and the workload's own options, if it is known. */
  public static Optional<Expected> of(String workload, MatchKind kind) {
    return Resources.rows("/dev/trawl/bench/workload/expected.tsv", "\t").stream()
        .filter(row -> row[0].equals(workload) && row[1].equals(kind.name()))
        .map(
            row ->
                new Expected(
                    Long.parseLong(row[2]),
                    Long.parseLong(row[3]),
                    Long.parseLong(row[4]),
                    Long.parseLong(row[5])))
        .findFirst();
  }
}
