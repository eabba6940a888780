package dev.trawl.cli.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.trawl.ByteSearcher;
import dev.trawl.Internals;
import dev.trawl.cli.console.Console;
import dev.trawl.cli.console.Failure;
import dev.trawl.cli.console.Peeked;
import dev.trawl.cli.console.Runner;
import dev.trawl.lists.ListText;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Opens the texts of one run, and remembers whether any could not be read. */
public final class Texts {
  /** What a command does with one input. It returns false to search no others. */
  public interface Search {
    boolean run(Text text) throws IOException;
  }

  /**
   * How a command treats its texts.
   *
   * @param unpacks whether compressed text is read as what it holds
   * @param takesAnyBytes whether a file that is no text is searched like any other
   * @param refusesDoubts whether a text that may be misread is an error
   * @param silent whether a file that cannot be read goes unnamed
   */
  public record Policy(
      boolean unpacks, boolean takesAnyBytes, boolean refusesDoubts, boolean silent) {
    public static final Policy SEARCH = new Policy(true, false, false, false);
    public static final Policy HIDE = new Policy(true, false, true, false);
  }

  final Console console;
  private final @Nullable Charset encoding;
  private final Policy policy;
  private final boolean binary;
  private final boolean needsUtf8;
  private boolean failed;

  public Texts(Console console, TextFlags flags, ByteSearcher searcher, Policy policy) {
    this.console = console;
    this.policy = policy;
    encoding = flags.encoding;
    binary = searcher.isBinary();
    Failure.refuseIf(
        binary && encoding != null,
        "binary signatures are matched against the bytes as they are: leave out --text-encoding");
    needsUtf8 = !searcher.folds().isEmpty() || !Internals.isAscii(searcher);
  }

  /** The start of a text as it is searched, and the encoding of its file. */
  @SuppressWarnings("ArrayRecordComponent") // It is read once, and never compared.
  public record Start(byte[] bytes, Charset encoding) {}

  public Start readStart(Path file, int maxBytes) {
    try (InputStream in =
        file.toString().equals("-") ? console.input() : Files.newInputStream(file)) {
      Text text = open(file.toString(), in, new Text.Place(null, -1));
      return new Start(text.readNBytes(maxBytes), text.charset);
    } catch (IOException e) {
      throw new Failure(file, e);
    }
  }

  /** Searches a file, or else standard input. If it cannot be read, says so. */
  boolean search(String name, @Nullable Path file, Search search) {
    try (InputStream opened = file == null ? null : Files.newInputStream(file)) {
      if (file == null || opened == null) {
        return search.run(
            open(name, console.input(), new Text.Place(null, positionOf(console.input()))));
      } else if (isStandardOutput(file)) {
        throw new IOException("input file is also the output");
      }
      return search.run(
          open(name, opened, new Text.Place(Files.isRegularFile(file) ? file : null, -1)));
    } catch (IOException e) {
      reportUnreadable(name, e);
      return true;
    }
  }

  private Text open(String name, InputStream source, Text.Place place) throws IOException {
    console.out.flush(); // The first read may wait on a pipe.
    Peeked raw = new Peeked(source);
    Peeked in =
        binary || !policy.unpacks
            ? raw
            : policy.takesAnyBytes ? raw.decompressed() : raw.unpacked();
    if (!binary && policy.unpacks && !policy.silent && in.packing() != null) {
      console.warnings.once("packed", name + " is searched as bytes, since it is " + in.packing());
    }
    Charset charset =
        binary ? UTF_8 : ListText.encoding(in.signature.getBytes(ISO_8859_1), encoding);
    boolean isGuessed = !binary && encoding == null;
    return new Text(
        name,
        in.equals(raw) && charset.equals(UTF_8) ? place : new Text.Place(null, -1),
        in,
        charset,
        new TextCheck(isGuessed && !policy.takesAnyBytes, isGuessed && needsUtf8),
        policy.refusesDoubts,
        console);
  }

  private static long positionOf(InputStream in) {
    try {
      return in instanceof FileInputStream file && file.getChannel().size() > 0
          ? file.getChannel().position()
          : -1;
    } catch (IOException pipe) {
      return -1;
    }
  }

  private static boolean isStandardOutput(Path file) throws IOException {
    Path output = Path.of("/dev/stdout");
    return Files.isRegularFile(output) && Files.isSameFile(file, output);
  }

  void reportUnreadable(String name, IOException e) {
    failed = true;
    if (!policy.silent) {
      console.out.flush();
      console.say(name + ": " + Failure.reason(e));
    }
  }

  public int exitStatus(boolean found) {
    return failed ? Runner.ERROR : found ? Runner.FOUND : Runner.NOT_FOUND;
  }
}
