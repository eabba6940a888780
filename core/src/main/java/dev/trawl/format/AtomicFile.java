package dev.trawl.format;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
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
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** Writes a file beside its final place, and renames it there only once it is whole on disk. */
public final class AtomicFile {
  /** What is to be in the file. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** As many as Linux follows. */
  private static final int MOST_LINKS = 40;

  private AtomicFile() {}

  /** Takes the files that it is made from, and lets in nobody whom one of those keeps out. */
  public static void write(Path file, List<Path> sources, Content content) throws IOException {
    Path target = file.toAbsolutePath();
    // The last link may lead to a file that is yet to be made.
    for (int links = 0; links < MOST_LINKS && Files.isSymbolicLink(target); links++) {
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    if (Files.exists(target, NOFOLLOW_LINKS) && !Files.isRegularFile(target, NOFOLLOW_LINKS)) {
      throw new FileSystemException(file.toString(), null, "Not a regular file");
    }
    Path draft =
        target.resolveSibling(".trawl-" + Long.toHexString(new Random().nextLong()) + ".tmp");
    try {
      try (FileChannel channel =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        restrict(draft, target, sources);
        content.writeTo(Channels.newOutputStream(channel));
        channel.force(true);
      }
      Files.move(
          draft, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
    } catch (NoSuchFileException e) { // The user knows nothing of the draft.
      throw new NoSuchFileException(file.toString(), null, "No such directory");
    } catch (AccessDeniedException e) {
      throw new AccessDeniedException(file.toString());
    } catch (FileSystemException e) {
      throw new FileSystemException(file.toString(), null, e.getReason());
    } finally {
      if (Files.exists(draft)) {
        Files.delete(draft);
      }
    }
  }

  private static void restrict(Path draft, Path replaced, List<Path> sources) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
    if (view == null) {
      return;
    }
    List<Path> limits = new ArrayList<>(sources);
    Set<PosixFilePermission> granted = view.readAttributes().permissions();
    if (Files.exists(replaced)) {
      PosixFileAttributes old = Files.readAttributes(replaced, PosixFileAttributes.class);
      granted = old.permissions();
      limits.add(replaced);
      try {
        view.setGroup(old.group());
        view.setOwner(old.owner());
      } catch (FileSystemException e) {
        // Only a member may give a file to a group, and only root to a user. It is still saved.
      }
    }
    for (Path limit : limits) {
      PosixFileAttributes of = Files.readAttributes(limit, PosixFileAttributes.class);
      String forGroup = of.group().equals(view.readAttributes().group()) ? "GROUP" : "OTHERS";
      granted.removeIf(
          each ->
              !each.name().startsWith("OWNER")
                  && !of.permissions()
                      .contains(
                          PosixFilePermission.valueOf(each.name().replace("GROUP", forGroup))));
    }
    if (!limits.isEmpty()) {
      view.setPermissions(granted);
    }
  }
}
