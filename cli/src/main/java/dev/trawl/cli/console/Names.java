package dev.trawl.cli.console;

import dev.trawl.Engine;
import java.nio.charset.Charset;
import java.util.Iterator;
import java.util.Locale;
import java.util.stream.Stream;
import picocli.CommandLine;

/** Enum constants as the command line spells them: in lower case, with hyphens. */
public final class Names {
  private Names() {}

  /** Returns a constant's spelling. */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static <E extends Enum<E>> E parse(E[] constants, String name) {
    for (E constant : constants) {
      if (of(constant).equalsIgnoreCase(name.replace('_', '-'))) {
        return constant;
      }
    }
    throw new CommandLine.TypeConversionException(
        "'" + name + "' is not one of " + Stream.of(constants).map(Names::of).toList());
  }

  /** Lists the engines for the help. */
  public static final class Engines implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Stream.of(Engine.values()).map(Names::of).iterator();
    }
  }

  static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new CommandLine.TypeConversionException(
          "there is no encoding '" + name + "'; try GBK, Shift_JIS or windows-1252");
    }
  }
}
