package dev.trawl.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.trawl.api.MatchKind;
import dev.trawl.compile.Layout;
import dev.trawl.compile.Options;
import dev.trawl.compile.Plan;
import dev.trawl.compile.Planner;
import dev.trawl.compile.Tuning;
import dev.trawl.input.Patterns;
import dev.trawl.spi.Footprint;
import dev.trawl.text.WordBoundaries;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.WritableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Version 1 of the file format, as {@code docs/file-format.md} specifies it. The options and the
 * patterns are all that a searcher needs, and every later release reads them. {@link SavedTables}
 * may follow, to save time.
 */
public final class SavedFormat {
  private static final byte[] MAGIC = {(byte) 0x89, 'T', 'R', 'A', 'W', 'L', '\r', '\n'};
  private static final int VERSION = 1;

  // A value is saved as its place in one of these lists, so they may only grow at the end.
  private static final List<MatchKind> KINDS =
      List.of(MatchKind.OVERLAPPING, MatchKind.LEFTMOST_LONGEST, MatchKind.LEFTMOST_FIRST);
  private static final List<Layout> ENGINES =
      List.of(Layout.AUTO, Layout.DENSE, Layout.SPARSE, Layout.DOUBLE_ARRAY);
  private static final List<WordBoundaries.Type> RULES =
      List.of(
          WordBoundaries.Type.STANDARD,
          WordBoundaries.Type.WHITESPACE_TOKENS,
          WordBoundaries.Type.MIXED_CJK,
          WordBoundaries.Type.CUSTOM);
  private static final List<Boolean> FLAGS = List.of(false, true);
  private static final List<Spelling> SPELLINGS =
      List.of(Spelling.LATIN_1, Spelling.UTF_16, Spelling.BYTES);

  private enum Spelling {
    LATIN_1,
    UTF_16,
    BYTES
  }

  private SavedFormat() {}

  public static void write(Plan plan, Path file) throws IOException {
    AtomicFile.write(file, channel -> write(plan, channel));
  }

  public static void write(Plan plan, OutputStream out) throws IOException {
    write(plan, PlainChannels.of(out));
  }

  private static void write(Plan plan, WritableByteChannel channel) throws IOException {
    SavedTables tables = SavedTables.of(plan);
    FormatWriter measure = new FormatWriter(null);
    write(plan, tables, 0, measure);
    write(plan, tables, measure.length(), new FormatWriter(channel));
  }

  private static void write(Plan plan, @Nullable SavedTables tables, long size, FormatWriter out)
      throws IOException {
    for (byte b : MAGIC) {
      out.writeByte(b);
    }
    out.writeInt(VERSION);
    out.writeLong(size);
    writeOptions(plan.options, out);
    writePatterns(plan.patterns, out);
    SavedTables.write(tables, out);
    out.finish();
  }

  public static Plan read(Path file, long limit) throws IOException {
    try (FileChannel channel = FileChannel.open(file)) {
      return read(
          new FormatReader(
              channel, Files.isRegularFile(file) ? channel.size() : FormatReader.UNKNOWN_SIZE),
          limit);
    }
  }

  public static Plan read(InputStream in, long limit) throws IOException {
    return read(new FormatReader(PlainChannels.of(in), FormatReader.UNKNOWN_SIZE), limit);
  }

  private static Plan read(FormatReader in, long limit) throws IOException {
    if (limit < 0) {
      throw new IllegalArgumentException("The memory limit is negative: " + limit);
    }
    in.expectMagic(MAGIC);
    long version = Integer.toUnsignedLong(in.readInt());
    if (version > VERSION) {
      throw new IOException(
          "The saved searcher is too new: it has format version "
              + version
              + ", and this release reads up to version "
              + VERSION
              + ". Upgrade Trawl.");
    }
    if (version == 0) {
      throw FormatReader.damaged("there is no format version 0");
    }
    long size = in.readLong();
    in.expectSize(size);
    if (size > limit) {
      throw new IOException(
          "The saved searcher cannot be built here. It has "
              + Footprint.describe(size)
              + ", and the limit is "
              + Footprint.describe(limit)
              + ".");
    }
    Options options;
    Patterns patterns;
    try {
      options = readOptions(in, Tuning.DEFAULT.withMemoryLimit(limit));
      patterns = readPatterns(in);
      SavedTables tables = SavedTables.read(in, patterns.count());
      in.finish();
      Plan restored = tables == null ? null : tables.restore(patterns, options);
      if (restored != null) {
        return restored;
      }
    } catch (IllegalArgumentException e) {
      throw FormatReader.damaged(String.valueOf(e.getMessage()));
    }
    try {
      return Planner.compile(patterns, options);
    } catch (IllegalArgumentException e) {
      throw new IOException("The saved searcher cannot be built here. " + e.getMessage(), e);
    }
  }

  private static void writeOptions(Options options, FormatWriter out) throws IOException {
    WordBoundaries rule = options.wordRule();
    out.writeByte(KINDS.indexOf(options.kind()));
    out.writeByte(ENGINES.indexOf(options.engine()));
    out.writeByte(FLAGS.indexOf(options.ignoreCase()));
    out.writeByte(FLAGS.indexOf(options.prefilter()));
    out.writeLong(options.memoryBudget());
    out.writeByte(FLAGS.indexOf(rule != null));
    if (rule != null) {
      long[] characters = rule.customCharacters().toLongArray();
      out.writeByte(RULES.indexOf(rule.type()));
      out.writeInt(characters.length);
      out.writeLongs(characters);
    }
  }

  private static Options readOptions(FormatReader in, Tuning tuning) throws IOException {
    MatchKind kind = readOneOf(KINDS, "match kind", in);
    Layout engine = readOneOf(ENGINES, "engine", in);
    boolean ignoreCase = readOneOf(FLAGS, "case flag", in);
    boolean prefilter = readOneOf(FLAGS, "prefilter flag", in);
    long budget = in.readLong();
    if (budget < 0) {
      throw FormatReader.damaged("its memory budget is negative");
    }
    WordBoundaries rule = null;
    if (readOneOf(FLAGS, "whole-word flag", in)) {
      WordBoundaries.Type type = readOneOf(RULES, "word rule", in);
      int words = in.readInt();
      Patterns.requireAtMost(
          "the size of the word rule", words, (Character.MAX_CODE_POINT + 1) / Long.SIZE);
      rule = WordBoundaries.restore(type, BitSet.valueOf(in.readLongs(words)));
    }
    return new Options(kind, ignoreCase, rule, engine, budget, prefilter, tuning);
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
      out.writeLatin1(patterns.pool());
    } else {
      out.writeUtf16(patterns.pool());
    }
  }

  private static Patterns readPatterns(FormatReader in) throws IOException {
    Spelling spelling = readOneOf(SPELLINGS, "pattern encoding", in);
    int count = in.readInt();
    Patterns.requireAtMost(
        "the number of patterns", Integer.toUnsignedLong(count), Patterns.MAX_TOTAL_LENGTH);
    int[] offsets = in.readInts(count + 1);
    if (offsets[0] != 0) {
      throw FormatReader.damaged("its first pattern starts at " + offsets[0]);
    }
    for (int index = 0; index < count; index++) {
      Patterns.checkLength(index, (long) offsets[index + 1] - offsets[index]);
    }
    int total = offsets[count];
    Patterns.requireAtMost("the total length of the patterns", total, Patterns.MAX_TOTAL_LENGTH);
    boolean latin1 = spelling != Spelling.UTF_16;
    String pool =
        latin1 ? new String(in.readBytes(total), ISO_8859_1) : new String(in.readChars(total));
    return new Patterns(pool, offsets, spelling == Spelling.BYTES, latin1);
  }

  private static <T> T readOneOf(List<T> values, String what, FormatReader in) throws IOException {
    int index = in.readByte();
    if (index >= values.size()) {
      throw FormatReader.damaged("there is no " + what + " " + index);
    }
    return values.get(index);
  }
}
