package dev.trawl.bench.contender;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.trawl.ByteFeed;
import dev.trawl.ByteSearcher;
import dev.trawl.CompiledSearcher;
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
import java.util.function.Consumer;

/** Trawl, through each of its ways in. */
public final class TrawlFinder implements Finder {
  private static final int PACKET = 1_500;

  public final CompiledSearcher searcher;
  private final Call call;

  TrawlFinder(List<String> patterns, Engine engine, Task task) {
    call = task.call();
    Trawl.Builder builder =
        Trawl.builder()
            .engine(engine)
            .memoryBudget(task.budget())
            .matchKind(task.kind())
            .ignoreCase(task.ignoreCase())
            .wholeWords(task.wholeWords())
            .prefilter(call.filtered());
    task.writing().applyTo(builder);
    searcher =
        task.isBinary()
            ? builder.buildBytes(patterns.stream().map(one -> one.getBytes(ISO_8859_1)).toList())
            : task.writing().build(builder, patterns);
    // A filter is built when it is first wanted, and belongs in the time and memory of the build.
    if (call.jvm() != Call.Jvm.NEW_JVM) {
      var unused = (readsBytes() ? bytes() : searcher).prefilter();
    }
  }

  private boolean readsBytes() {
    return call.form().isUtf8() || call.form() == Call.Form.BINARY;
  }

  private TextSearcher chars() {
    return (TextSearcher) searcher;
  }

  private ByteSearcher bytes() {
    return searcher instanceof ByteSearcher binary ? binary : chars().utf8();
  }

  @Override
  public void find(String text, Tally tally) {
    chars().scan(text, tally);
  }

  @Override
  public Consumer<Tally> bind(String text, Call call) {
    byte[] bytes = text.getBytes(UTF_8);
    ByteSearcher utf8 = bytes();
    if (call.jvm() == Call.Jvm.ALL_ENGINES_WARM) {
      warmEveryEngine(text.substring(0, Math.min(text.length(), 100_000)));
    }
    return switch (call.form()) {
      case STRING ->
          call.cut() == Call.Cut.PARALLEL
              ? tally -> chars().scanParallel(text, tally)
              : Finder.super.bind(text, call);
      case UTF8, BINARY -> Finder.onBytes(text, call, utf8::scan);
      case DECODE -> tally -> chars().scan(new String(bytes, UTF_8), tally);
      case READER -> streaming(handler -> chars().scan(new StringReader(text), handler));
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

  /** Gives the compiler an application's mix of engines, kinds, inputs and handlers. */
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
  public long reportedBytes() {
    return searcher.memoryBytes();
  }

  @Override
  public String engine() {
    return searcher.engine()
        + PrefilterAtWork.of(searcher, readsBytes(), !call.byLine())
            .map(filter -> ", " + filter.replaceAll(" .*", "") + " filter")
            .orElse("");
  }
}
