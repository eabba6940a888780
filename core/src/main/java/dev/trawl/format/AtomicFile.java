package dev.trawl.format;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file beside its final place, and renames it there only once it is whole on disk. */
public final class AtomicFile {
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** As many as Linux follows. */
  private static final int MOST_LINKS = 40;

  private AtomicFile() {}

  public static void write(Path file, Content content) throws IOException {
    try {
      replace(behindLinks(file), content);
    } catch (IOException e) {
      throw naming(file, e);
    }
  }

  /** Follows links by hand, since the last may lead to a file that is yet to be made. */
  private static Path behindLinks(Path file) throws IOException {
    Path target = file.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MOST_LINKS) {
        throw new IOException("Too many levels of symbolic links");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  private static void replace(Path target, Content content) throws IOException {
    boolean exists = Files.exists(target);
    if (exists && !Files.isRegularFile(target)) {
      throw new IOException("Not a regular file");
    }
    if (!Files.isDirectory(Objects.requireNonNull(target.getParent()))) {
      throw new NoSuchFileException(target.toString(), null, "No such directory");
    }
    Path draft =
        target.resolveSibling(
            ".trawl-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    try {
      try (FileChannel channel =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        if (exists) {
          copyOwnership(target, draft);
        }
        content.writeTo(Channels.newOutputStream(channel));
        channel.force(true);
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void copyOwnership(Path from, Path to) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    if (view == null) {
      return;
    }
    PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
    view.setPermissions(old.permissions());
    try {
      view.setGroup(old.group());
      view.setOwner(old.owner());
    } catch (FileSystemException e) {
      // Only a member may give a file to a group, and only root to a user. It is still saved.
    }
  }

  /** The user knows nothing of the draft, so an error names the path that was given. */
  private static IOException naming(Path file, IOException e) {
    if (e instanceof ClosedByInterruptException) {
      return e;
    }
    String name = file.toString();
    String reason = e instanceof FileSystemException known ? known.getReason() : e.getMessage();
    IOException named =
        e instanceof NoSuchFileException
            ? new NoSuchFileException(name, null, reason)
            : e instanceof AccessDeniedException
                ? new AccessDeniedException(name, null, reason)
                : new FileSystemException(name, null, reason);
    named.initCause(e);
    return named;
  }
}
