package dev.trawl.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.trawl.ByteSearcher;
import dev.trawl.api.MatchKind;
import dev.trawl.cli.console.Failure;
import dev.trawl.cli.console.FileNames;
import dev.trawl.cli.console.Output;
import dev.trawl.cli.console.Terminal;
import dev.trawl.cli.lists.Entry;
import dev.trawl.cli.lists.PatternOptions;
import dev.trawl.cli.options.SearcherOptions;
import dev.trawl.cli.text.ReverseTranscoder;
import dev.trawl.cli.text.Text;
import dev.trawl.cli.text.TextOptions;
import dev.trawl.text.LetterCase;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code trawl replace}. */
@Command(
    mixinStandardHelpOptions = true,
    sortOptions = false,
    abbreviateSynopsis = true,
    description = {
      "Copy text to standard output, with its matches replaced, masked or redacted.",
      "Each -e, and each line of a list, is PATTERN<TAB>REPLACEMENT; with --mask or --redact, just PATTERN."
    },
    footer = {
      "",
      "Examples:",
      "  trawl replace -w -f spellings.tsv draft.txt > final.txt",
      "  trawl replace --mask -i -f banned.txt < chat.txt",
      "  trawl replace --redact '[hidden]' -f secrets.txt build.log"
    })
public final class ReplaceCommand implements Callable<Integer> {
  private static final Pattern BOTH_QUOTED = Pattern.compile("\".*\"\t\".*\"");

  @Mixin private final SearcherOptions options = new SearcherOptions();
  @Mixin private final TextOptions texts = new TextOptions();

  @Option(names = "--mask", description = "Put a mask in place of each character of any match.")
  private boolean mask;

  @Option(
      names = "--mask-char",
      paramLabel = "CHAR",
      description = "The mask, which implies --mask. Default: *")
  private @Nullable Character maskChar;

  @Option(
      names = "--redact",
      paramLabel = "MARKER",
      description = "Put one marker in place of each run of matches that overlap or touch.")
  private @Nullable String marker;

  @Option(
      names = "--keep-case",
      description = "Write each replacement in the case of its match: lower, Title or UPPER.")
  private boolean keepCase;

  @Parameters(paramLabel = "FILE", description = "Files to copy. Default: standard input.")
  private List<String> files = new ArrayList<>();

  private final List<byte[]> replacements = new ArrayList<>();
  private long matches;

  @Override
  public Integer call() {
    mask |= maskChar != null;
    if (mask && marker != null) {
      throw new Failure("give --mask or --redact, not both");
    }
    String standIn =
        mask
            ? String.valueOf(Objects.requireNonNullElse(maskChar, '*'))
            : marker == null ? null : FileNames.requireText(marker);
    if (keepCase && (standIn != null || options.hex)) {
      throw new Failure(
          "--keep-case is for replacements in text: leave out --mask, --redact and --hex");
    }
    options.patterns.lists.replaces = true;
    if (standIn != null) {
      Terminal.keepSecrets();
    }

    ByteSearcher searcher =
        standIn != null ? options.searcher(TextOptions.mayBeLarge(files)) : readReplacements();
    Output out = new Output();
    texts.prepare(searcher);
    texts.searchAll(
        files,
        out,
        text -> {
          OutputStream sink = out;
          if (!text.charset().equals(UTF_8)) {
            requireEncodable(
                text, standIn != null ? List.of(standIn.getBytes(UTF_8)) : replacements);
            sink = new ReverseTranscoder(out, text.charset());
            text.forgetAll();
          }
          if (standIn == null) {
            matches +=
                searcher.replace(
                    text,
                    sink,
                    (pattern, matched) -> replacement(pattern, matched, text.charset()));
          } else {
            matches +=
                mask
                    ? searcher.mask(text, sink, standIn.charAt(0))
                    : searcher.redact(text, sink, standIn);
          }
        });
    out.flush();
    return texts.exitStatus(matches > 0);
  }

  private ByteSearcher readReplacements() {
    if (options.saved != null) {
      throw new Failure(
          "a saved automaton has no replacements: add --mask or --redact, or give a list with -f");
    }
    List<Entry> entries =
        options.patterns.entries(true).stream().map(ReplaceCommand::withReplacement).toList();
    for (Entry entry : entries) {
      String replacement = Objects.requireNonNull(entry.replacement());
      replacements.add(
          options.hex ? PatternOptions.hex(replacement, entry) : FileNames.bytes(replacement));
    }
    // An overlapping searcher would replace the same matches.
    options.kind = options.kind == MatchKind.OVERLAPPING ? null : options.kind;
    ByteSearcher searcher =
        options.build(entries, MatchKind.LEFTMOST_LONGEST, TextOptions.mayBeLarge(files));
    options.forEachDuplicate(
        searcher,
        (first, again) -> {
          if (!Arrays.equals(replacements.get(first), replacements.get(again))) {
            Terminal.warnOnce(
                "replacements",
                entries.get(again).place()
                    + ": the pattern has another replacement at "
                    + entries.get(first).place()
                    + ", and that one is used");
          }
        });
    return searcher;
  }

  /** Cuts a line at its first tab. */
  private static Entry withReplacement(Entry line) {
    if (line.replacement() != null) {
      return line;
    }
    int tab = line.text().indexOf('\t');
    if (tab < 0) {
      throw new Failure(line.place() + ": no tab; write PATTERN<TAB>REPLACEMENT, or use --mask");
    }
    String replacement = line.text().substring(tab + 1);
    if (replacement.indexOf('\t') >= 0) {
      Terminal.warnOnce(
          "tabs",
          line.place() + ": more than one tab; all that follows the first is the replacement");
    }
    if (line.number() > 0 && BOTH_QUOTED.matcher(line.text()).matches()) {
      Terminal.warnOnce(
          "quotes", line.place() + ": quotes are part of a pattern and of its replacement");
    }
    return new Entry(line.source(), line.number(), line.text().substring(0, tab), replacement);
  }

  private byte[] replacement(int pattern, byte[] matched, Charset charset) {
    byte[] plain = replacements.get(pattern);
    if (!keepCase) {
      return plain;
    }
    String cased = LetterCase.copy(new String(matched, UTF_8), new String(plain, UTF_8));
    // An encoding may have a letter and lack its capital.
    return charset.equals(UTF_8) || charset.newEncoder().canEncode(cased)
        ? cased.getBytes(UTF_8)
        : plain;
  }

  private static void requireEncodable(Text text, List<byte[]> replacements) {
    CharsetEncoder encoder = text.charset().newEncoder();
    for (byte[] bytes : replacements) {
      String replacement = new String(bytes, UTF_8);
      if (!encoder.canEncode(replacement)) {
        throw new Failure(
            "'"
                + replacement
                + "' cannot be written in "
                + text.charset()
                + ", the encoding of "
                + text.name());
      }
    }
  }
}
