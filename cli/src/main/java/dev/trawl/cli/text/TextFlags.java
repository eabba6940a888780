package dev.trawl.cli.text;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag of each command that reads text. */
public final class TextFlags {
  @Option(
      names = "--text-encoding",
      paramLabel = "NAME",
      description =
          "Encoding of the text. By default, a UTF-16 byte-order mark is obeyed, and other text is searched as bytes.")
  public @Nullable Charset encoding;
}
