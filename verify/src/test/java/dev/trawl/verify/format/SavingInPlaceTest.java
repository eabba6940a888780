package dev.trawl.verify.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.trawl.TextSearcher;
import dev.trawl.Trawl;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Saving leaves the caller's stream, and the file's surroundings, as they were. */
class SavingInPlaceTest {
  private static final TextSearcher SEARCHER = Trawl.builder().build("he", "she");

  @TempDir Path folder;

  @Test
  void anInterruptedThreadClosesNoStream() throws IOException {
    Path file = folder.resolve("words.trawl");
    try (OutputStream out = new FileOutputStream(file.toFile());
        InputStream in = new FileInputStream(file.toFile())) {
      Thread.currentThread().interrupt();
      SEARCHER.save(out);
      out.write(7);
      assertThat(Trawl.load(in).patternCount()).isEqualTo(2);
      assertThat(in.read()).isEqualTo(7);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void aDanglingLinkIsWrittenThrough() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("current"), Path.of("next.trawl"));
    SEARCHER.save(link);
    assertThat(link).isSymbolicLink();
    assertThat(Trawl.load(folder.resolve("next.trawl")).patternCount()).isEqualTo(2);
  }

  @Test
  void theOwnerAndGroupAreKept() throws IOException {
    assumeTrue(System.getProperty("user.name").equals("root"), "only root can give a file away");
    Path file = Files.createFile(folder.resolve("words.trawl"));
    Files.setAttribute(file, "unix:uid", 1234);
    Files.setAttribute(file, "unix:gid", 5678);
    SEARCHER.save(file);
    assertThat(Files.readAttributes(file, "unix:uid,gid"))
        .isEqualTo(Map.of("uid", 1234, "gid", 5678));
  }

  @Test
  void aFileInAZipIsSavedOver() throws IOException {
    try (FileSystem zip =
        FileSystems.newFileSystem(folder.resolve("a.zip"), Map.of("create", true))) {
      Path file = Files.writeString(zip.getPath("words.trawl"), "older");
      SEARCHER.save(file);

      assertThat(Trawl.load(file).patternCount()).isEqualTo(2);
    }
  }

  @Test
  void anErrorNamesTheCallersPath() {
    Path file = folder.resolve("missing/words.trawl");
    assertThatThrownBy(() -> SEARCHER.save(file)).hasMessage(file + ": No such directory");
  }
}
