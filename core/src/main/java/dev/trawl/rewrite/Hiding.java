package dev.trawl.rewrite;

import dev.trawl.input.UnitArrays;
import dev.trawl.search.Queries;
import dev.trawl.search.Query;
import dev.trawl.stream.StreamScan;
import dev.trawl.stream.StreamScan.Opener;
import java.io.IOException;

/**
 * Masks or redacts a stream.
 *
 * @param marksRuns whether the mask stands for a whole run of matches, and not for each character
 */
public record Hiding<A>(
    Queries queries, UnitArrays<A> units, UnitArrays.Sink<A> sink, A mask, boolean marksRuns) {
  public Rewrite<A> ofPushed() {
    return Rewrite.hiding(Opener.of(queries.hidden()), units, sink, mask, marksRuns);
  }

  /** Hides all of a source, and returns the number of matches. */
  public long readAll(UnitArrays.Source<A> source) throws IOException {
    Query counted = queries.counted();
    long[] count = {0};
    if (!counted.leftmost()) {
      Opener counting =
          (input, next) ->
              Opener.of(counted)
                  .open(
                      input,
                      (pattern, start, end) ->
                          (count[0] += counted.weight(pattern)) > 0
                              && next.onMatch(pattern, start, end));
      Rewrite.hiding(counting, units, sink, mask, marksRuns).readAll(source);
      return count[0];
    }
    // A leftmost kind's matches are not what is hidden, so they take a scan of their own.
    StreamScan<A> counter =
        new StreamScan<>(counted, units, (pattern, start, end) -> ++count[0] > 0);
    ofPushed()
        .readAll(
            (piece, offset, room) -> {
              int length = source.read(piece, offset, room);
              counter.push(Math.max(0, length), StreamScan.Piece.of(piece, offset));
              return length;
            });
    counter.close();
    return count[0];
  }
}
