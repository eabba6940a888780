package dev.trawl;

import dev.trawl.input.UnitArrays;
import dev.trawl.live.Editor;
import dev.trawl.rewrite.Rewrite;
import dev.trawl.rewrite.RewritingWriter;
import dev.trawl.terms.Keys;
import dev.trawl.terms.Options;
import dev.trawl.terms.RawTerm;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * A dictionary of patterns and values that can change while it is being searched. To search it,
 * take a {@link #snapshot}. Any thread may change it. Once a change has returned, every new
 * snapshot has it. The dictionary does not need to be closed.
 *
 * @param <V> the type of the values
 */
public final class LiveDictionary<V> {
  private final Editor<V> editor;

  <K> LiveDictionary(Map<K, V> initial, Function<K, RawTerm> rawOf, Options options) {
    Map<RawTerm, V> terms = new LinkedHashMap<>();
    initial.forEach(
        (key, value) -> {
          RawTerm term = rawOf.apply(Objects.requireNonNull(key, "key"));
          terms.put(term, ValueSearcher.present(value, terms.size()));
        });
    editor = new Editor<>(terms, options);
  }

  static RawTerm plain(String key) {
    return RawTerm.plain(Objects.requireNonNull(key, "key"));
  }

  /** Returns the dictionary as it is now. This takes no lock, and neither do its searches. */
  public LiveSnapshot<V> snapshot() {
    return new LiveSnapshot<>(editor.current());
  }

  /**
   * Returns a writer that redacts text on its way to a sink, as {@link TextSearcher#redacting}
   * does, and follows this dictionary's changes. It hides each pattern that is in the dictionary
   * from before its first character is written until after its last. A pattern that is removed
   * while it is being written is still hidden whole, and one that is added then is not hidden.
   *
   * <p>With no change, the sink gets what {@link LiveSnapshot#redact} makes of all of the text.
   */
  public Writer redacting(Writer sink, String marker) {
    return new RewritingWriter(
        Rewrite.hiding(
            editor::relay, new UnitArrays.OfChars(), sink::write, marker.toCharArray(), true),
        sink);
  }

  /**
   * Adds a pattern after all the others. If the pattern is already there, this changes its value
   * and keeps its place.
   *
   * @throws IllegalArgumentException if {@code build} would refuse the pattern; nothing changes
   */
  public void put(String key, V value) {
    update(batch -> batch.put(key, value));
  }

  /** Like {@link #put}, for a term. The same text with other options is another key. */
  public void putTerm(Term key, V value) {
    update(batch -> batch.putTerm(key, value));
  }

  /** Removes a pattern, and returns whether it was there. Spell the key as it was put. */
  public boolean remove(String key) {
    return remove(plain(key));
  }

  private boolean remove(RawTerm key) {
    return editor.apply(List.of(new Editor.Change<V>(key, null))).indexOf(key) != Keys.ABSENT;
  }

  /** Like {@link #remove(String)}, for a term. */
  public boolean removeTerm(Term key) {
    return remove(key.asText());
  }

  /**
   * Calls a function to collect changes in a batch, and then makes them in order. A snapshot has
   * either all of them or none.
   */
  public void update(Consumer<? super Batch<V>> changes) {
    Batch<V> batch = new Batch<>();
    try {
      changes.accept(batch);
    } finally {
      batch.open = false;
    }
    editor.apply(batch.changes);
  }

  /**
   * Merges recent changes into the main automaton now, which brings searches back to full speed.
   * Otherwise a background thread does so once enough has changed.
   */
  public void merge() {
    editor.merge();
  }

  /**
   * The changes of one {@link #update}.
   *
   * @param <V> the type of the values
   */
  public static final class Batch<V> {
    private final List<Editor.Change<V>> changes = new ArrayList<>();
    private boolean open = true;

    private Batch() {}

    /** Adds a {@link LiveDictionary#put} to the batch. */
    public void put(String key, V value) {
      add(new Editor.Change<>(plain(key), present(value)));
    }

    /** Adds a {@link LiveDictionary#putTerm} to the batch. */
    public void putTerm(Term key, V value) {
      add(new Editor.Change<>(key.asText(), present(value)));
    }

    /** Adds a {@link LiveDictionary#remove(String)} to the batch. */
    public void remove(String key) {
      add(new Editor.Change<>(plain(key), null));
    }

    /** Adds a {@link LiveDictionary#removeTerm} to the batch. */
    public void removeTerm(Term key) {
      add(new Editor.Change<>(key.asText(), null));
    }

    private V present(V value) {
      return Objects.requireNonNull(
          value, () -> "The value of change " + changes.size() + " is null");
    }

    private void add(Editor.Change<V> change) {
      if (!open) {
        throw new IllegalStateException("The batch's update has returned");
      }
      changes.add(change);
    }
  }
}
