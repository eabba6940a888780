package dev.trawl.cli.console;

import java.io.EOFException;
import java.io.IOException;
import java.io.Serial;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** A problem that the user can fix, told in one line. */
public final class Failure extends RuntimeException {
  @Serial private static final long serialVersionUID = 1;

  /** Takes the line, without the program's name. */
  public Failure(String message) {
    super(message);
  }

  /** Says what went wrong with a file. */
  public Failure(Object file, IOException cause) {
    super(file + ": " + reason(cause), cause);
  }

  public static void refuseIf(boolean isWrong, String message) {
    if (isWrong) {
      throw new Failure(message);
    }
  }

  public static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "No such file or directory";
    }
    if (e instanceof AccessDeniedException) {
      return "Permission denied";
    }
    if (e instanceof EOFException && e.getMessage() == null) {
      return "the compressed data is cut short";
    }
    if (e instanceof CharacterCodingException) {
      return "has bytes that are not valid in its encoding; name the right one with --text-encoding";
    }
    String reason = e instanceof FileSystemException file ? file.getReason() : e.getMessage();
    return reason != null ? reason : e.getClass().getSimpleName();
  }
}
