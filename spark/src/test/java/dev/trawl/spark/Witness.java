package dev.trawl.spark;

import java.io.Serializable;
import org.apache.spark.api.java.function.Function;

/**
 * Names the process and the searcher object that a task sees. It reaches Trawl by reflection, since
 * in an executor this class is loaded by the parent of the loader that has Trawl's jar.
 */
record Witness(Serializable rowFunctions) implements Function<Integer, String> {
  @Override
  public String call(Integer unused) throws ReflectiveOperationException {
    var searcher = rowFunctions.getClass().getDeclaredMethod("searcher");
    searcher.setAccessible(true);
    return ProcessHandle.current().pid()
        + " "
        + System.identityHashCode(searcher.invoke(rowFunctions));
  }
}
