package dev.trawl.lists;

import java.util.List;

/**
 * What one line of a blocklist says.
 *
 * @param names a name that begins with a dot stands for those under it, and one that begins with
 *     {@code *.} does so if the name itself is allowed
 * @param allows whether the names are allowed, and not blocked
 * @param leftOut whether it has something else, which is no remark
 */
record Line(List<String> names, boolean allows, boolean leftOut) {
  static final Line REMARK = new Line(List.of(), false, false);
  static final Line LEFT_OUT = new Line(List.of(), false, true);

  static Line blocking(List<String> names) {
    return new Line(names, false, false);
  }

  static Line of(String name, boolean allows) {
    return new Line(List.of(name), allows, false);
  }
}
