package dev.trawl.cli.console;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Splits arguments as getopt does, where picocli would read them in another way. */
final class Arguments {
  /** No argument can be this, so a {@code --} that is an option's value stays one. */
  static final String END_OF_OPTIONS = "\0";

  private static final Pattern OUR_OWN =
      Pattern.compile(
          "--(automaton|binary|column|comments|(no-)?decompress|delimiter|encoding|engine|equate|except.*|fold|joiners|list-format|pattern|skip|terms|text-encoding|trim|whole-words|word-rule)");

  private static final Pattern FLAG = Pattern.compile("(?s)\\d+|.");

  private Arguments() {}

  static String[] split(CommandSpec command, String[] args) {
    boolean isGrep = command.findOption("--context") != null;
    List<String> split = new ArrayList<>();
    for (Deque<String> rest = new ArrayDeque<>(List.of(args)); !rest.isEmpty(); ) {
      String arg = isGrep ? inFull(command, rest.remove()) : rest.remove();
      if (arg.equals("--")) {
        split.add(END_OF_OPTIONS);
        split.addAll(rest);
        break;
      }
      // In grep, -3 is a context and -e=v looks for "=v". Elsewhere that is another way to give
      // "v".
      int end = arg.startsWith("--") || !arg.startsWith("-") ? 0 : 1;
      while (end > 0 && end < arg.length() && !takesValue(command, "-" + arg.charAt(end))) {
        end++;
      }
      if (isGrep && end > 0 && arg.length() > 1) {
        FLAG.matcher(arg)
            .region(1, Math.min(end + 1, arg.length()))
            .results()
            .map(MatchResult::group)
            .forEach(
                flag ->
                    split.add(
                        Character.isDigit(flag.charAt(0)) ? "--context=" + flag : "-" + flag));
        if (end + 1 < arg.length()) {
          split.add(arg.substring(end + 1));
        }
      } else {
        String[] parts = arg.split("=", 2);
        split.addAll(
            arg.startsWith("--") && takesValue(command, parts[0]) ? List.of(parts) : List.of(arg));
      }
      if ((end > 0 ? end + 1 == arg.length() : takesValue(command, arg)) && !rest.isEmpty()) {
        split.add(rest.remove());
      }
    }
    return split.toArray(String[]::new);
  }

  /** A long option of grep may be cut to any beginning that no other of GNU's has, as --word is. */
  private static String inFull(CommandSpec command, String arg) {
    String name = arg.split("=", 2)[0];
    if (!name.startsWith("--") || name.length() == 2 || command.optionsMap().containsKey(name)) {
      return arg;
    }
    List<String> all =
        command.optionsMap().keySet().stream()
            .filter(full -> full.startsWith(name))
            .sorted()
            .toList();
    List<String> gnu = all.stream().filter(full -> !OUR_OWN.matcher(full).matches()).toList();
    List<String> meant = gnu.isEmpty() ? all : gnu;
    if (meant.stream().map(command.optionsMap()::get).distinct().count() > 1) {
      throw new Failure(
          "option '" + name + "' is ambiguous: it may be " + String.join(" or ", meant));
    }
    return meant.isEmpty() ? arg : meant.get(0) + arg.substring(name.length());
  }

  private static boolean takesValue(CommandSpec command, String name) {
    OptionSpec option = command.optionsMap().get(name);
    return option != null && option.arity().min() > 0 && !name.startsWith("--colo");
  }
}
