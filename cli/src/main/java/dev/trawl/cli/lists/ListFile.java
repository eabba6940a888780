package dev.trawl.cli.lists;

import dev.trawl.cli.console.Console;
import dev.trawl.cli.console.Failure;
import dev.trawl.cli.console.Peeked;
import dev.trawl.lists.ListText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** The text of a list: uncompressed, decoded, and with the lines of {@code --comments} emptied. */
final class ListFile {
  private ListFile() {}

  static String read(String file, ListFlags reading, Console console, boolean longLines) {
    try (InputStream opened = file.equals("-") ? null : Files.newInputStream(Path.of(file))) {
      ListText.requireSmall(file, opened == null ? 0 : Files.size(Path.of(file)));
      Peeked in = new Peeked(opened == null ? console.input() : opened).unpacked();
      Failure.refuseIf(
          in.signature.startsWith("\u0089TRAWL\r\n"),
          file
              + " is a file from trawl compile, and not a list: give it with -a, which in grep is --automaton");
      String text = ListText.read(file, in, reading.encoding, longLines);
      for (String prefix : reading.comments) {
        text =
            text.replaceAll(
                "(?<![^\\r\\n])[\\h\\uFEFF]*+"
                    + Pattern.quote(prefix.stripLeading())
                    + "[^\\r\\n]*+",
                "");
      }
      return text;
    } catch (ListText.Undecodable e) {
      throw new Failure(
          e.getMessage()
              + (e.hasNul
                  ? "; use --encoding UTF-16LE or UTF-16BE if the list is that, or --encoding UTF-8 if the NUL is meant"
                  : "; name the list's encoding with --encoding, such as GBK or windows-1252"));
    } catch (IOException e) {
      throw Failure.reason(e).matches(Pattern.quote(file) + "(:| is larger).*")
          ? new Failure(Failure.reason(e))
          : new Failure(file, e);
    }
  }
}
