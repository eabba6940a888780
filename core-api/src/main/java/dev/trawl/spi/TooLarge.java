package dev.trawl.spi;

import java.io.Serial;

/** Refuses a table, or a build, that is past a limit. */
public final class TooLarge extends IllegalArgumentException {
  @Serial private static final long serialVersionUID = 1;

  private final String reason;
  private final long bytes;

  /** Takes a sentence on why, and the bytes that it would need. */
  public TooLarge(String reason, long bytes) {
    this(reason, reason, bytes);
  }

  private TooLarge(String message, String reason, long bytes) {
    super(message);
    this.reason = reason;
    this.bytes = bytes;
  }

  /** Returns the same refusal, with a message that names the engine to use instead. */
  public TooLarge advising(String engine) {
    return new TooLarge(reason + " Use the " + engine + " engine.", reason, bytes);
  }

  /** Returns the sentence on why, without any advice. */
  public String reason() {
    return reason;
  }

  /** Returns the bytes that it would need, at least. */
  public long bytes() {
    return bytes;
  }
}
