package dev.trawl.bench.contender;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** A temporary folder of files, removed on closing. */
public final class Scratch implements AutoCloseable {
  private final Path folder;

  /** Makes the folder. */
  public Scratch() {
    try {
      folder = Files.createTempDirectory("trawl");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Path folder() {
    return folder;
  }

  @Override
  public synchronized void close() {
    for (File file : Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
      file.delete();
    }
    folder.toFile().delete();
  }
}
