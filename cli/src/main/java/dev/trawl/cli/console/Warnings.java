package dev.trawl.cli.console;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/** Passes warnings on: the first of each topic, or else all of them. */
public final class Warnings {
  private final Set<String> topics = new HashSet<>();
  private final Consumer<String> receiver;
  public final boolean listsAll;
  private final boolean keepsSecrets;

  public Warnings(Consumer<String> receiver, boolean listsAll, boolean keepsSecrets) {
    this.receiver = receiver;
    this.listsAll = listsAll;
    this.keepsSecrets = keepsSecrets;
  }

  public void once(String topic, String message) {
    if (listsAll || topics.add(topic)) {
      receiver.accept(listsAll ? Quotes.escaped(message) : message);
    }
  }

  /** Warns of a place in a list, as the first with its problem. */
  public void at(String place, String problem) {
    once(problem, place + ": " + problem);
  }

  /** Warns of what may have been misread, or refuses it where a secret could leak by that. */
  public void doubt(String place, String problem) {
    Failure.refuseIf(keepsSecrets, place + ": " + problem);
    at(place, problem);
  }

  /** Warns of the first of some faults of one kind, with their count. */
  public <T> void ofEach(List<T> faults, Function<T, String> describe) {
    if (listsAll) {
      faults.stream().map(describe).map(Quotes::escaped).forEach(receiver);
    } else if (!faults.isEmpty()) {
      String count = faults.size() == 1 ? " (1 in all)" : " (%,d in all; trawl check lists them)";
      receiver.accept(
          describe.apply(faults.get(0)) + String.format(Locale.ROOT, count, faults.size()));
    }
  }

  /** Returns text from a list for a message, unless it is a secret. */
  public String quote(String text) {
    return keepsSecrets ? "[hidden]" : Quotes.of(text);
  }
}
