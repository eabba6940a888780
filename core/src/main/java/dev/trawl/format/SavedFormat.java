package dev.trawl.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.trawl.compile.Plan;
import dev.trawl.compile.Planner;
import dev.trawl.patterns.Patterns;
import dev.trawl.spi.Footprint;
import dev.trawl.terms.MemoryLimit;
import dev.trawl.terms.Options;
import dev.trawl.terms.TermList;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The file format, as {@code docs/file-format.md} specifies it. The options and the patterns are
 * all that a searcher needs, and every later release reads them. {@link SavedTables} may follow, to
 * save time.
 */
public final class SavedFormat {
  private static final byte[] MAGIC = {(byte) 0x89, 'T', 'R', 'A', 'W', 'L', '\r', '\n'};
  private static final int VERSION = 3;

  // A spelling is saved as its place in this list.
  private static final List<Spelling> SPELLINGS = List.of(Spelling.values());

  private enum Spelling {
    LATIN_1,
    UTF_16,
    BYTES
  }

  private SavedFormat() {}

  public static void write(Plan plan, Path file) throws IOException {
    AtomicFile.write(file, List.of(), out -> write(plan, out));
  }

  public static void write(Plan plan, OutputStream out) throws IOException {
    SavedTables tables = SavedTables.of(plan);
    FormatWriter measure = new FormatWriter(null);
    write(plan, tables, 0, measure);
    write(plan, tables, measure.length(), new FormatWriter(out));
  }

  private static void write(Plan plan, @Nullable SavedTables tables, long size, FormatWriter out)
      throws IOException {
    out.writeBytes(MAGIC);
    TermList terms = plan.terms();
    out.writeInt(VERSION);
    out.writeLong(size);
    SavedOptions.write(plan.options(), out);
    writePatterns(terms.texts(), out);
    out.writeBytes(Arrays.copyOf(terms.flags(), terms.count()));
    SavedTables.write(tables, out);
    out.finish();
  }

  public static Plan read(Path file, long limit) throws IOException {
    try (FileChannel channel = FileChannel.open(file)) {
      long size = Files.isRegularFile(file) ? channel.size() : FormatReader.UNKNOWN_SIZE;
      return read(new FormatReader(Channels.newInputStream(channel), size), limit);
    }
  }

  public static Plan read(InputStream in, long limit) throws IOException {
    return read(new FormatReader(in, FormatReader.UNKNOWN_SIZE), limit);
  }

  private static Plan read(FormatReader in, long limit) throws IOException {
    if (limit < 0) {
      throw new IllegalArgumentException("The memory limit is negative: " + limit);
    }
    in.expectMagic(MAGIC);
    long version = Integer.toUnsignedLong(in.readInt());
    if (version > VERSION) {
      throw new IOException(
          ("The saved searcher is too new: it has format version %s, and this release reads up to"
                  + " version %s. Upgrade Trawl.")
              .formatted(version, VERSION));
    }
    if (version == 0) {
      throw FormatReader.damaged("there is no format version 0");
    }
    long size = in.readLong();
    in.expectSize(size);
    if (size > limit) {
      throw new IOException(
          "The saved searcher cannot be built here. It has %s, and the limit is %s."
              .formatted(Footprint.describe(size), Footprint.describe(limit)));
    }
    Options options;
    TermList terms;
    Supplier<Plan> restored;
    try {
      options = SavedOptions.read(in, version, new MemoryLimit(limit));
      Patterns patterns = readPatterns(in);
      terms =
          new TermList(patterns, SavedOptions.readFlags(in, version > 2 ? patterns.count() : 0));
      // Before version 3, the exceptions were in the tables.
      SavedTables tables =
          version > 2 || options.exceptions().isEmpty()
              ? SavedTables.read(in, patterns.count())
              : null;
      in.finish();
      restored = tables == null ? null : tables.restore(terms, options);
    } catch (IllegalArgumentException e) {
      throw FormatReader.damaged(String.valueOf(e.getMessage()));
    }
    try {
      return restored != null ? restored.get() : Planner.compile(terms, options);
    } catch (IllegalArgumentException e) {
      throw new IOException("The saved searcher cannot be built here. " + e.getMessage(), e);
    }
  }

  private static void writePatterns(Patterns patterns, FormatWriter out) throws IOException {
    Spelling spelling =
        patterns.isBinary()
            ? Spelling.BYTES
            : patterns.isLatin1() ? Spelling.LATIN_1 : Spelling.UTF_16;
    out.writeByte(SPELLINGS.indexOf(spelling));
    out.writeInt(patterns.count());
    out.writeInts(patterns.offsets());
    if (patterns.isLatin1()) {
      out.writeBytes(patterns.pool().getBytes(ISO_8859_1));
    } else {
      out.writeUtf16(patterns.pool());
    }
  }

  private static Patterns readPatterns(FormatReader in) throws IOException {
    Spelling spelling = in.readOneOf(SPELLINGS, "pattern encoding");
    int count = in.readInt();
    Patterns.requireAtMost(
        "the number of patterns", Integer.toUnsignedLong(count), Patterns.MAX_TOTAL_LENGTH);
    int[] offsets = in.readInts(count + 1);
    if (offsets[0] != 0) {
      throw FormatReader.damaged("its first pattern starts at " + offsets[0]);
    }
    for (int index = 0; index < count; index++) {
      Patterns.checkLength(Patterns.PATTERN, index, (long) offsets[index + 1] - offsets[index]);
    }
    int total = offsets[count];
    Patterns.requireAtMost("the total length of the patterns", total, Patterns.MAX_TOTAL_LENGTH);
    boolean latin1 = spelling != Spelling.UTF_16;
    String pool =
        latin1 ? new String(in.readBytes(total), ISO_8859_1) : new String(in.readChars(total));
    return Patterns.adopt(pool, offsets, spelling == Spelling.BYTES, latin1, Patterns.PATTERN);
  }
}
