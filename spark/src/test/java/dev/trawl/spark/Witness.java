package dev.trawl.spark;

import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;

/**
 * Names the process and the searcher object that a task sees. It reaches Trawl by reflection, since
 * in an executor this class is loaded by the parent of the loader that has Trawl's jar.
 */
record Witness(Broadcast<byte[][]> broadcast) implements Function<Integer, String> {
  @Override
  public String call(Integer unused) throws ReflectiveOperationException {
    var searcher =
        Class.forName(
                "dev.trawl.spark.SharedSearcher",
                true,
                Thread.currentThread().getContextClassLoader())
            .getDeclaredMethod("of", byte[][].class);
    searcher.setAccessible(true);
    return ProcessHandle.current().pid()
        + " "
        + System.identityHashCode(searcher.invoke(null, (Object) broadcast.value()));
  }
}
