package dev.trawl.format;

import dev.trawl.Engine;
import dev.trawl.Fold;
import dev.trawl.api.MatchKind;
import dev.trawl.patterns.Patterns;
import dev.trawl.terms.MemoryLimit;
import dev.trawl.terms.Options;
import dev.trawl.terms.RawTerm;
import dev.trawl.terms.TestHooks;
import dev.trawl.text.Folder;
import dev.trawl.text.WordBoundaries;
import java.io.IOException;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The options in a saved searcher. */
final class SavedOptions {
  // A value is saved as its place in one of these lists, so they may only grow at the end.
  private static final List<MatchKind> KINDS =
      List.of(MatchKind.OVERLAPPING, MatchKind.LEFTMOST_LONGEST, MatchKind.LEFTMOST_FIRST);
  private static final List<Engine> ENGINES = List.of(Engine.values());
  private static final List<WordBoundaries.Type> RULES =
      List.of(
          WordBoundaries.Type.STANDARD,
          WordBoundaries.Type.WHITESPACE_TOKENS,
          WordBoundaries.Type.MIXED_CJK,
          WordBoundaries.Type.CUSTOM,
          WordBoundaries.Type.PROSE,
          WordBoundaries.Type.HOSTS);
  private static final List<Fold> FOLDS = List.of(Fold.values());
  private static final List<Boolean> FLAGS = List.of(false, true);

  private static final int RULES_OF_VERSION_1 = 4;

  private SavedOptions() {}

  static void write(Options options, FormatWriter out) throws IOException {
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
    writeFolder(options.folder(), out);
    out.writeStrings(options.exceptions().stream().map(RawTerm::text).toList());
    for (RawTerm exception : options.exceptions()) {
      out.writeByte(exception.flags());
    }
  }

  private static void writeFolder(@Nullable Folder folder, FormatWriter out) throws IOException {
    out.writeByte(folder == null ? 0 : folder.steps().stream().mapToInt(SavedOptions::bitOf).sum());
    if (folder != null) {
      out.writeStrings(folder.groups());
      out.writeString(folder.noise());
    }
  }

  private static int bitOf(Fold fold) {
    return 1 << FOLDS.indexOf(fold);
  }

  static Options read(FormatReader in, long version, MemoryLimit limit) throws IOException {
    MatchKind kind = in.readOneOf(KINDS, "match kind");
    Engine engine = in.readOneOf(ENGINES, "engine");
    boolean ignoreCase = in.readOneOf(FLAGS, "case flag");
    boolean prefilter = in.readOneOf(FLAGS, "prefilter flag");
    long budget = in.readLong();
    if (budget < 0) {
      throw FormatReader.damaged("its memory budget is negative");
    }
    WordBoundaries rule = null;
    if (in.readOneOf(FLAGS, "whole-word flag")) {
      WordBoundaries.Type type =
          in.readOneOf(version > 1 ? RULES : RULES.subList(0, RULES_OF_VERSION_1), "word rule");
      int words = in.readInt();
      Patterns.requireAtMost(
          "the size of the word rule", words, (Character.MAX_CODE_POINT + 1) / Long.SIZE);
      rule = WordBoundaries.restore(type, BitSet.valueOf(in.readLongs(words)));
    }
    Folder folder = version > 1 ? readFolder(in, ignoreCase) : null;
    List<String> texts = version > 1 ? in.readStrings() : List.of();
    byte[] flags = version > 2 ? readFlags(in, texts.size()) : new byte[texts.size()];
    List<RawTerm> exceptions =
        IntStream.range(0, flags.length)
            .mapToObj(at -> new RawTerm(texts.get(at), flags[at]))
            .toList();
    return new Options(
        kind,
        ignoreCase,
        rule,
        folder,
        exceptions,
        engine,
        budget,
        prefilter,
        false,
        limit,
        TestHooks.NONE);
  }

  static byte[] readFlags(FormatReader in, int count) throws IOException {
    byte[] all = in.readBytes(count);
    for (byte flags : all) {
      if (!RawTerm.areValid(flags)) {
        throw FormatReader.damaged("there is no term with the options " + flags);
      }
    }
    return all;
  }

  private static @Nullable Folder readFolder(FormatReader in, boolean ignoreCase)
      throws IOException {
    int bits = in.readByte();
    if (bits >>> FOLDS.size() != 0) {
      throw FormatReader.damaged("it names a fold that there is not");
    }
    if (bits == 0) {
      return null;
    }
    Set<Fold> steps = EnumSet.allOf(Fold.class);
    steps.removeIf(step -> (bits & bitOf(step)) == 0);
    return SavedFolding.restore(steps, ignoreCase, in.readStrings(), in.readString());
  }
}
