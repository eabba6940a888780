package dev.trawl.format;

import dev.trawl.Fold;
import dev.trawl.text.Folder;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Makes the folder of a saved searcher. A character that was unassigned where it was saved may here
 * fold to nothing, or as another in some other group does. A build would refuse that, but a saved
 * file must open, so the later of the two in Unicode's order is left to its fold.
 */
final class SavedFolding {
  private static final int NOISE = -1;

  private SavedFolding() {}

  static Folder restore(Set<Fold> steps, boolean ignoreCase, List<String> groups, String noise) {
    try {
      return Folder.of(steps, ignoreCase, groups, noise);
    } catch (IllegalArgumentException conflict) {
      List<String> distinct = groups.stream().distinct().toList();
      SortedMap<Integer, Integer> groupOf = new TreeMap<>();
      noise.codePoints().forEach(c -> groupOf.put(c, NOISE));
      IntStream.range(0, distinct.size())
          .forEach(group -> distinct.get(group).codePoints().forEach(c -> groupOf.put(c, group)));

      Folder alone = Folder.of(steps, ignoreCase, List.of(), "");
      Map<String, Integer> groupOfFold = new HashMap<>(Map.of("", NOISE));
      Set<Integer> kept = new HashSet<>();
      groupOf.forEach(
          (c, group) -> {
            if (groupOfFold
                .computeIfAbsent(alone.fold(Character.toString(c)), unused -> group)
                .equals(group)) {
              kept.add(c);
            }
          });
      return Folder.of(
          steps,
          ignoreCase,
          distinct.stream().map(group -> only(kept, group)).toList(),
          only(kept, noise));
    }
  }

  private static String only(Set<Integer> kept, String characters) {
    return characters
        .codePoints()
        .filter(kept::contains)
        .mapToObj(Character::toString)
        .collect(Collectors.joining());
  }
}
