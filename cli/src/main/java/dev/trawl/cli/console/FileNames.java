package dev.trawl.cli.console;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.stream.Stream;

/**
 * Names and arguments as the bytes that they are, whatever the locale. In a string, a byte that is
 * not UTF-8 is kept as a lone low surrogate.
 */
public final class FileNames {
  private static final int ESCAPED = 0xDC00;
  private static final char UNDECODED = '\uFFFD';

  private FileNames() {}

  /** The JVM decodes arguments by the locale, and loses what it cannot. Linux still has them. */
  static String[] recover(String[] args) {
    if (Stream.of(args).noneMatch(arg -> arg.indexOf(UNDECODED) >= 0)) {
      return args;
    }
    String[] raw;
    try {
      raw = decode(Files.readAllBytes(Path.of("/proc/self/cmdline"))).split("\0", -1);
    } catch (IOException e) {
      throw undecodedArgument();
    }
    String[] recovered = args.clone();
    for (int i = 0, at = raw.length - 1 - args.length; i < args.length; i++, at++) {
      if (at < 0 || !asciiOf(raw[at]).equals(asciiOf(args[i]))) {
        throw undecodedArgument();
      }
      recovered[i] = args[i].indexOf(UNDECODED) >= 0 ? raw[at] : args[i];
    }
    return recovered;
  }

  private static String asciiOf(String text) {
    return text.replaceAll("[^\\p{ASCII}]", "");
  }

  private static Failure undecodedArgument() {
    return new Failure(
        "an argument is not valid in this locale's encoding ("
            + System.getProperty("sun.jnu.encoding")
            + "): pass it as UTF-8 with LC_ALL=C.UTF-8 set, or put the patterns in a file and use -f");
  }

  /** Returns an argument that has to be text. */
  public static String requireText(String argument) {
    if (!UTF_8.newEncoder().canEncode(argument)) {
      throw undecodedArgument();
    }
    return argument;
  }

  /** Returns the file that an argument names. An empty one names none. */
  public static Path existing(String name) throws NoSuchFileException {
    if (name.isEmpty()) {
      throw new NoSuchFileException(name);
    }
    return path(name);
  }

  public static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      if (File.separatorChar != '/') {
        throw e;
      }
      // Only a URI can spell any bytes.
      String escaped =
          HexFormat.of().withPrefix("%").formatHex(bytes(name)).replaceAll("(%2f)+", "/");
      Path absolute = Path.of(URI.create("file:///" + escaped.replaceFirst("^/", "")));
      return name.startsWith("/") ? absolute : absolute.subpath(0, absolute.getNameCount());
    }
  }

  /** Returns the last part of a path. */
  public static String nameOf(Path file) {
    String name = String.valueOf(file.getFileName());
    if (name.indexOf(UNDECODED) < 0) {
      return name;
    }
    String escaped = file.toUri().getRawPath().replaceFirst(".*/([^/]+)/?", "$1");
    return decode(URLDecoder.decode(escaped.replace("+", "%2B"), ISO_8859_1).getBytes(ISO_8859_1));
  }

  public static byte[] bytes(String name) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int c : name.codePoints().toArray()) {
      bytes.writeBytes(
          isEscaped(c) ? new byte[] {(byte) c} : Character.toString(c).getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  static boolean isEscaped(int c) {
    return (c & ~0xFF) == ESCAPED;
  }

  private static String decode(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    while (UTF_8.newDecoder().decode(in, out, true).isError()) {
      out.put((char) (ESCAPED | (in.get() & 0xFF)));
    }
    return out.flip().toString();
  }
}
