package dev.trawl;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serial;
import java.io.Serializable;

/**
 * What Java serialization writes in place of a searcher: whether it is one for text, and then the
 * saved format. Serialized data names this class, so it keeps its name and package.
 */
final class SerializedSearcher implements Serializable {
  @Serial private static final long serialVersionUID = 1;

  private transient CompiledSearcher searcher;

  SerializedSearcher(CompiledSearcher searcher) {
    this.searcher = searcher;
  }

  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    out.writeBoolean(searcher instanceof TextSearcher);
    searcher.save(out);
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    searcher = in.readBoolean() ? Trawl.load(in) : Trawl.loadBytes(in);
  }

  @Serial
  private Object readResolve() {
    return searcher;
  }
}
