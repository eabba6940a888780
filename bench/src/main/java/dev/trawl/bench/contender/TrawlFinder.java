package dev.trawl.bench.contender;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.trawl.ByteFeed;
import dev.trawl.ByteSearcher;
import dev.trawl.Engine;
import dev.trawl.PrefilterAtWork;
import dev.trawl.StreamHandler;
import dev.trawl.TextSearcher;
import dev.trawl.Trawl;
import dev.trawl.api.MatchKind;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;

/** Trawl, through each of its ways in. */
final class TrawlFinder implements Finder {
  private static final int PACKET = 1_500;

  private final TextSearcher searcher;
  private final Task.Call call;

  TrawlFinder(List<String> patterns, Engine engine, Task task) {
    call = task.call();
    Trawl.Builder builder =
        Trawl.builder()
            .engine(engine)
            .memoryBudget(task.budget())
            .matchKind(task.kind())
            .ignoreCase(task.ignoreCase())
            .wholeWords(task.wholeWords())
            .prefilter(!task.call().isUnfiltered());
    searcher = task.writing().build(task.writing().applyTo(builder), patterns);
    // A filter is built when it is first wanted, and belongs in the time and memory of the build.
    if (call != Task.Call.NEW_JVM) {
      var unused = (call.isBytes() ? searcher.utf8() : searcher).prefilter();
    }
  }

  @Override
  public void find(String text, Tally tally) {
    searcher.scan(text, tally);
  }

  @Override
  public Consumer<Tally> bind(String text, Task.Call call) {
    byte[] bytes = text.getBytes(UTF_8);
    ByteSearcher utf8 = searcher.utf8();
    if (call == Task.Call.ALL_ENGINES_WARM) {
      warmEveryEngine(text.substring(0, Math.min(text.length(), 100_000)));
    }
    return switch (call) {
      case UTF8 -> tally -> utf8.scan(bytes, tally);
      case UTF8_LINES -> {
        List<byte[]> lines = text.lines().map(line -> line.getBytes(UTF_8)).toList();
        yield tally -> lines.forEach(line -> utf8.scan(line, tally));
      }
      case DECODE -> tally -> searcher.scan(new String(bytes, UTF_8), tally);
      case PARALLEL -> tally -> searcher.scanParallel(text, tally);
      case READER -> streaming(handler -> searcher.scan(new StringReader(text), handler));
      case INPUT_STREAM ->
          streaming(handler -> utf8.scan(new ByteArrayInputStream(bytes), handler));
      case PACKETS ->
          streaming(
              handler -> {
                try (ByteFeed feed = utf8.feed(handler)) {
                  for (int at = 0; at < bytes.length; at += PACKET) {
                    feed.push(ByteBuffer.wrap(bytes, at, Math.min(PACKET, bytes.length - at)));
                  }
                }
              });
      default -> Finder.super.bind(text, call);
    };
  }

  private interface StreamSearch {
    void run(StreamHandler handler) throws IOException;
  }

  private static Consumer<Tally> streaming(StreamSearch search) {
    return tally -> {
      try {
        search.run((pattern, start, end) -> tally.onMatch(pattern, (int) start, (int) end));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    };
  }

  /**
   * Gives the compiler the mixed profile of an application: engines, kinds, inputs and handlers.
   */
  private static void warmEveryEngine(String text) {
    List<List<String>> dictionaries =
        List.of(List.of("e", "the", "of", "中"), List.of("something", "relating to"));
    byte[] bytes = text.getBytes(UTF_8);
    for (int round = 0; round < 20; round++) {
      for (Engine engine : Engine.values()) {
        for (MatchKind kind : MatchKind.values()) {
          TextSearcher other =
              Trawl.builder()
                  .engine(engine)
                  .matchKind(kind)
                  .wholeWords(round % 3 == 0)
                  .build(dictionaries.get(round % 2));
          other.scan(text, new Tally());
          other.utf8().count(bytes);
          other.findAll(text.substring(0, Math.min(text.length(), 200)));
        }
      }
    }
  }

  @Override
  public OptionalLong reportedBytes() {
    return OptionalLong.of(searcher.memoryBytes());
  }

  @Override
  public Engine layout() {
    return searcher.engine();
  }

  @Override
  public int states() {
    return searcher.stateCount();
  }

  @Override
  public String engine() {
    return searcher.engine()
        + PrefilterAtWork.of(searcher, call.isBytes(), !call.byLine())
            .map(filter -> ", " + filter.replaceAll(" .*", "") + " filter")
            .orElse("");
  }
}
