package dev.trawl.cli.console;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Splits arguments as getopt does, where picocli would read them in another way. */
final class Arguments {
  /** No argument can be this, so a {@code --} that is an option's value stays one. */
  static final String END_OF_OPTIONS = "\0";

  private static final Pattern OUR_OWN =
      Pattern.compile(
          "--(automaton|binary|column|comments|decompress|delimiter|encoding|engine|equate|except.*|fold|joiners|list-format|pattern|skip|terms|text-encoding|trim|whole-words|word-rule)");

  private final CommandSpec command;
  private final Deque<String> rest;
  private final List<String> split = new ArrayList<>();

  private Arguments(CommandSpec command, String[] args) {
    this.command = command;
    rest = new ArrayDeque<>(List.of(args));
  }

  static String[] split(CommandSpec command, String[] args) {
    return new Arguments(command, args).all();
  }

  private String[] all() {
    // In grep, -3 is a context and -e=v looks for "=v". Elsewhere that is another way to give "v".
    boolean isGrep = command.findOption("--context") != null;
    while (!rest.isEmpty()) {
      String arg = isGrep ? inFull(rest.remove()) : rest.remove();
      if (arg.equals("--")) {
        split.add(END_OF_OPTIONS);
        split.addAll(rest);
        rest.clear();
      } else if (arg.startsWith("--")
          && arg.contains("=")
          && takesValue(arg.substring(0, arg.indexOf('=')))) {
        split.addAll(List.of(arg.split("=", 2)));
      } else if (arg.startsWith("--") || !arg.startsWith("-") || arg.length() == 1) {
        addWithValue(arg);
      } else {
        addCluster(arg.substring(1), isGrep);
      }
    }
    return split.toArray(String[]::new);
  }

  /** A long option of grep may be cut to any beginning that no other of GNU's has. */
  private String inFull(String arg) {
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

  private void addCluster(String letters, boolean isGrep) {
    while (!letters.isEmpty()) {
      String digits =
          isGrep && Character.isDigit(letters.charAt(0)) ? letters.split("\\D", 2)[0] : "";
      String option = "-" + letters.charAt(0);
      if (!digits.isEmpty()) {
        split.addAll(List.of("--context", digits));
        letters = letters.substring(digits.length());
      } else if (letters.length() > 1
          && (command.findOption(option) == null || (!isGrep && letters.charAt(1) == '='))) {
        split.add("-" + letters);
        return;
      } else if (letters.length() > 1 && takesValue(option)) {
        split.addAll(List.of(option, letters.substring(1)));
        return;
      } else {
        addWithValue(option);
        letters = letters.substring(1);
      }
    }
  }

  private void addWithValue(String arg) {
    split.add(arg);
    if (takesValue(arg) && !rest.isEmpty()) {
      split.add(rest.remove());
    }
  }

  private boolean takesValue(String name) {
    OptionSpec option = command.optionsMap().get(name);
    return option != null && option.arity().min() > 0 && !name.startsWith("--colo");
  }
}
