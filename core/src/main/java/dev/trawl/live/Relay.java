package dev.trawl.live;

import dev.trawl.api.MatchHandler;
import dev.trawl.input.Input;
import dev.trawl.search.Query;
import dev.trawl.search.Scan;
import dev.trawl.select.Range;
import dev.trawl.select.Stage;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds what to hide in a stream while its dictionary changes. An occurrence counts if its key was
 * there when its first char came.
 *
 * <p>Only the latest version is searched. For the text that is held back, a relay keeps the stamps
 * of the versions under which it came, and the {@link Editor} keeps any removed key that those had.
 */
final class Relay implements Scan {
  /** A scan of one version, which can be opened again from the settled offset. */
  private record Leg(Scan scan, Query query, long stamp, boolean ofPast) {}

  private final Editor<?> editor;
  private final MatchHandler handler;

  /** The stamp of each stretch of the text that is held, by its offset in the whole stream. */
  private final NavigableMap<Long, Long> stamps = new TreeMap<>();

  /** It is weak so that an idle relay keeps no automaton. */
  private WeakReference<@Nullable Leg> running = new WeakReference<>(null);

  private Input input;
  private boolean complete;
  private long shifted;
  private int seen;
  private int settled;
  private int needed;
  private long lastEnd;

  Relay(Editor<?> editor, Input input, MatchHandler handler) {
    this.editor = editor;
    this.input = input;
    this.handler = handler;
  }

  synchronized List<Long> heldStamps() {
    return List.copyOf(stamps.values());
  }

  /** Under the lock, a merge either sees the stamp or has dropped only keys that it lacks. */
  private synchronized Version<?> stampPiece() {
    Version<?> latest = editor.current();
    if (stamps.isEmpty() || stamps.lastEntry().getValue() != latest.stamp) {
      stamps.put(shifted + seen, latest.stamp);
    }
    return latest;
  }

  private synchronized void dropSettledStamps() {
    long from = shifted + settled;
    stamps.headMap(settled == input.length() ? Long.MAX_VALUE : stamps.floorKey(from)).clear();
  }

  @Override
  public boolean advance(int to) {
    Version<?> version = stampPiece();
    Leg leg = running.get();
    // A removed key must not hold text back for longer than it can matter.
    for (leg = leg != null && leg.stamp == version.stamp ? leg : open(version);
        ;
        leg = open(version)) {
      leg.scan.setComplete(complete);
      if (!(complete ? leg.scan.finish(to) : leg.scan.advance(leg.scan.readable(seen)))) {
        return false;
      }
      seen = to;
      settled = Math.max(settled, leg.scan.settled());
      needed = Math.min(leg.scan.needed(), leg.query.contextBefore(input, settled));
      dropSettledStamps();
      if (complete || !leg.ofPast || stamps.size() > 1) {
        return true;
      }
    }
  }

  private Leg open(Version<?> version) {
    boolean ofPast = stamps.size() > 1;
    Query query = ofPast ? version.hiddenInPast() : version.queries.hidden();
    int from = settled;
    long known = lastEnd;
    Scan scan =
        query.open(
            input,
            from,
            next -> Range.starting(from, Integer.MAX_VALUE, ofPast ? present(version, next) : next),
            (key, start, end) -> {
              lastEnd = Math.max(lastEnd, shifted + end);
              return shifted + end < known || handler.onMatch(key, start, end);
            });
    Leg leg = new Leg(scan, query, version.stamp, ofPast);
    running = new WeakReference<>(leg);
    seen = from;
    return leg;
  }

  /** Lets through the occurrences whose keys were there when they began. */
  private Stage present(Version<?> version, MatchHandler receiver) {
    return new Stage(receiver) {
      @Override
      public boolean onMatch(int key, int start, int end) {
        long stamp = Objects.requireNonNull(stamps.floorEntry(shifted + start)).getValue();
        return !version.had(key, stamp) || receiver.onMatch(key, start, end);
      }
    };
  }

  @Override
  public boolean finish(int to) {
    return advance(to);
  }

  @Override
  public int readable(int before) {
    return input.length();
  }

  @Override
  public int settled() {
    return settled;
  }

  @Override
  public void setComplete(boolean complete) {
    this.complete = complete;
  }

  @Override
  public int needed() {
    return needed;
  }

  @Override
  public void follow(Input view, int shift) {
    input = view;
    shifted += shift;
    seen -= shift;
    settled -= shift;
    needed -= shift;
    Leg leg = running.get();
    if (leg != null) {
      leg.scan.follow(view, shift);
    }
  }
}
