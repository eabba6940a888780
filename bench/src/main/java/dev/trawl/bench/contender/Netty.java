package dev.trawl.bench.contender;

import io.netty.buffer.search.AbstractMultiSearchProcessorFactory;
import io.netty.buffer.search.AhoCorasicSearchProcessorFactory;
import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Netty's Aho-Corasick. It reads bytes, and reports one pattern for each place where any end. */
final class Netty implements Finder {
  private final Charset charset;
  private final int[] lengths;
  private final AhoCorasicSearchProcessorFactory factory;

  Netty(List<String> patterns, Task task) {
    charset = task.call().form().charset();
    byte[][] needles = patterns.stream().map(one -> one.getBytes(charset)).toArray(byte[][]::new);
    lengths = Stream.of(needles).mapToInt(needle -> needle.length).toArray();
    factory = AbstractMultiSearchProcessorFactory.newAhoCorasicSearchProcessorFactory(needles);
  }

  @Override
  public void find(String text, Tally tally) {
    find(text.getBytes(charset), tally);
  }

  private void find(byte[] text, Tally tally) {
    var processor = factory.newSearchProcessor();
    for (int at = 0; at < text.length; at++) {
      if (!processor.process(text[at])) {
        int index = processor.getFoundNeedleId();
        tally.onMatch(index, at + 1 - lengths[index], at + 1);
      }
    }
  }

  @Override
  public Consumer<Tally> bind(String text, Call call) {
    return call.form() == Call.Form.STRING
        ? Finder.super.bind(text, call)
        : Finder.onBytes(text, call, this::find);
  }
}
