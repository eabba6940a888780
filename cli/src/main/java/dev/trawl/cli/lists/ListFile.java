package dev.trawl.cli.lists;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.trawl.cli.console.Compression;
import dev.trawl.cli.console.Console;
import dev.trawl.cli.console.Failure;
import dev.trawl.cli.console.FileNames;
import dev.trawl.lists.ListText;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import org.jspecify.annotations.Nullable;

/** The text of a list: uncompressed, and decoded. */
final class ListFile {
  private static final int LARGEST = 1_000_000_000;

  private static final String SAVED = "\u0089TRAWL\r\n";

  private ListFile() {}

  /** A line that must be too long is refused as it arrives, unless the format has long lines. */
  static String read(String file, Console console, @Nullable Charset encoding, boolean longLines) {
    try (InputStream opened =
        file.equals("-") ? null : Files.newInputStream(FileNames.existing(file))) {
      requireSmall(file, opened == null ? 0 : Files.size(FileNames.path(file)));
      PushbackInputStream in =
          Compression.gunzip(
              new PushbackInputStream(opened == null ? console.input() : opened, Compression.HEAD));
      Compression other = Compression.of(in);
      if (other != null) {
        String orElse = other == Compression.ZIP ? ", or save the spreadsheet as CSV" : "";
        throw new Failure(file + " " + other.advice() + orElse);
      }
      byte[] bytes = bytes(file, in, longLines);
      if (new String(bytes, 0, Math.min(bytes.length, SAVED.length()), ISO_8859_1).equals(SAVED)) {
        throw new Failure(
            file
                + " is a file from trawl compile, and not a list: give it with -a, which in grep is --automaton");
      }
      return ListText.read(file, new ByteArrayInputStream(bytes), encoding, true);
    } catch (ListText.Undecodable e) {
      String cure =
          e.hasNul
              ? "; use --encoding UTF-16LE or UTF-16BE if the list is that, or --encoding UTF-8 if the NUL is meant"
              : "; name the list's encoding with --encoding, such as GBK or windows-1252";
      throw new Failure(e.getMessage() + cure);
    } catch (IOException e) {
      throw new Failure(file, e);
    }
  }

  private static void requireSmall(String file, long size) {
    if (size > LARGEST) {
      throw new Failure(file + " is larger than the limit of 1 GB for a list");
    }
  }

  private static byte[] bytes(String file, InputStream in, boolean longLines) throws IOException {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    byte[] piece = new byte[1 << 16];
    long line = 1;
    int lineStart = 0;
    for (int count; (count = in.read(piece)) >= 0; ) {
      for (int at = 0; at < count; at++) {
        if (piece[at] == '\n' || piece[at] == '\r') {
          line += piece[at] == '\n' ? 1 : 0;
          lineStart = all.size() + at;
        }
      }
      all.write(piece, 0, count);
      if (!longLines && all.size() - lineStart > Integer.BYTES * (Entry.LONGEST + 2)) {
        throw Entry.tooLong(file, line);
      }
      requireSmall(file, all.size());
    }
    return all.toByteArray();
  }
}
