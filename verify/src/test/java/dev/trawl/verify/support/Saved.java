package dev.trawl.verify.support;

import dev.trawl.CompiledSearcher;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32C;

/** Saved searchers as bytes. */
public final class Saved {
  private Saved() {}

  public static byte[] bytes(CompiledSearcher searcher) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    searcher.save(out);
    return out.toByteArray();
  }

  /** Makes the checksum right again, as a forger would. */
  public static byte[] resealed(byte[] file) {
    CRC32C checksum = new CRC32C();
    checksum.update(file, 0, file.length - 4);
    ByteBuffer.wrap(file)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putInt(file.length - 4, (int) checksum.getValue());
    return file;
  }
}
