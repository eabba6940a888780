package dev.trawl.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.trawl.ByteSearcher;
import dev.trawl.cli.console.Console;
import dev.trawl.cli.console.Failure;
import dev.trawl.cli.console.Subcommand;
import dev.trawl.cli.lists.Purpose;
import dev.trawl.cli.load.Loaded;
import dev.trawl.cli.load.Loader;
import dev.trawl.cli.load.Replacements;
import dev.trawl.cli.request.Request;
import dev.trawl.cli.request.SearcherFlags;
import dev.trawl.cli.text.FileTree;
import dev.trawl.cli.text.Text;
import dev.trawl.cli.text.TextFlags;
import dev.trawl.cli.text.Texts;
import dev.trawl.text.LetterCase;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code trawl replace}. */
@Command(
    mixinStandardHelpOptions = true,
    description = {
      "Copy text to standard output, with its matches replaced, masked or redacted.",
      "Each -e, and each row of a list, is PATTERN<TAB>REPLACEMENT; with --mask or --redact, just PATTERN."
    },
    footer = {
      "",
      "Examples:",
      "  trawl replace -w -f spellings.tsv draft.txt > final.txt",
      "  trawl replace --mask -i -f banned.txt < chat.txt",
      "  trawl replace --redact '[hidden]' -f secrets.txt build.log"
    })
public final class ReplaceCommand implements Subcommand {

  @Mixin private final SearcherFlags flags = new SearcherFlags();
  @Mixin private final TextFlags textFlags = new TextFlags();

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

  @Override
  public int run(Console console) {
    boolean masks = mask || maskChar != null;
    Failure.refuseIf(masks && marker != null, "give --mask or --redact, not both");
    String standIn = masks ? String.valueOf(Objects.requireNonNullElse(maskChar, '*')) : marker;
    Request request = flags.request(standIn == null ? Purpose.REPLACE : Purpose.HIDE, false);
    Failure.refuseIf(
        keepCase && (standIn != null || request.matching().hex()),
        "--keep-case is for replacements in text: leave out --mask, --redact and --hex");
    Loaded loaded = Loader.load(request, console);
    ByteSearcher searcher = loaded.searcher();
    Replacements replacements = standIn == null ? new Replacements(loaded, console.warnings) : null;
    Texts texts =
        new Texts(
            console,
            textFlags,
            searcher,
            standIn == null ? Texts.Policy.SEARCH : Texts.Policy.HIDE);
    new FileTree()
        .forEach(
            files,
            texts,
            text -> {
              if (replacements != null) {
                replace(text, searcher, replacements);
              } else if (standIn != null) {
                hide(text, searcher, standIn);
              }
              return true;
            });
    return texts.exitStatus(true);
  }

  private void replace(Text text, ByteSearcher searcher, Replacements replacements)
      throws IOException {
    requireEncodable(text, replacements.all);
    try (OutputStream out = text.copy()) {
      searcher.replace(
          text,
          out,
          (pattern, matched) -> inCase(replacements.of(pattern, matched), matched, text.charset));
    }
  }

  /** The stand-in is the mask or the marker. */
  private void hide(Text text, ByteSearcher searcher, String standIn) throws IOException {
    requireEncodable(text, List.of(standIn.getBytes(UTF_8)));
    try (OutputStream out = text.copy()) {
      if (marker == null) {
        searcher.mask(text, out, standIn.charAt(0));
      } else {
        searcher.redact(text, out, standIn);
      }
    }
  }

  private byte[] inCase(byte[] plain, byte[] matched, Charset charset) {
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
    for (byte[] bytes : text.isDecoded() ? replacements : List.<byte[]>of()) {
      String replacement = new String(bytes, UTF_8);
      if (!text.charset.canEncode() || !text.charset.newEncoder().canEncode(replacement)) {
        throw new Failure(
            "'%s' cannot be written in %s, the encoding of %s"
                .formatted(replacement, text.charset, text.name));
      }
    }
  }
}
