package dev.trawl.input;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Work on byte arrays, eight bytes at a time. */
public final class Bytes {
  /** Repeats a byte that it is multiplied by. */
  public static final long EACH_BYTE = 0x0101010101010101L;

  static final long TOP_BITS = EACH_BYTE << 7;

  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private static final VarHandle CHARS =
      MethodHandles.byteArrayViewVarHandle(char[].class, ByteOrder.LITTLE_ENDIAN);

  private Bytes() {}

  public static int pairAt(byte[] bytes, int at) {
    return (char) CHARS.get(bytes, at);
  }

  public static long longAt(byte[] bytes, int at) {
    return (long) LONGS.get(bytes, at);
  }

  static void setLong(byte[] bytes, int at, long value) {
    LONGS.set(bytes, at, value);
  }

  /** Sets the top bit of the lowest byte that is zero, and perhaps of some above it. */
  public static long markZero(long eight) {
    return (eight - EACH_BYTE) & ~eight & TOP_BITS;
  }

  /** Returns the first position after another that has a different byte. There must be one. */
  static int endOfRun(byte[] bytes, int at) {
    long same = (bytes[at] & 0xFFL) * EACH_BYTE;
    while (longAt(bytes, at) == same) {
      at += Long.BYTES;
    }
    return at + (Long.numberOfTrailingZeros(longAt(bytes, at) ^ same) >>> 3);
  }

  /** Returns the top bits of 64 bytes, the first one lowest. */
  public static long topBits(byte[] bytes, int at) {
    long bits = 0;
    for (int i = 0; i < Long.SIZE; i += Long.BYTES) {
      bits |= (((longAt(bytes, at + i) & TOP_BITS) * 0x2040810204081L) >>> 56) << i;
    }
    return bits;
  }

  /** Returns the bits of the first bytes of a long. */
  public static long firstBytes(int count) {
    return count <= 0 ? 0 : count >= Long.BYTES ? -1L : (1L << (count * Byte.SIZE)) - 1;
  }

  /** The array must have room for two longs after the length. */
  static boolean isAscii(byte[] bytes, int length) {
    int at = 0;
    for (; at < length - 2 * Long.BYTES; at += 2 * Long.BYTES) {
      if (((longAt(bytes, at) | longAt(bytes, at + Long.BYTES)) & TOP_BITS) != 0) {
        return false;
      }
    }
    long first = longAt(bytes, at) & firstBytes(length - at);
    long second = longAt(bytes, at + Long.BYTES) & firstBytes(length - at - Long.BYTES);
    return ((first | second) & TOP_BITS) == 0;
  }

  public static void reverse(byte[] bytes, int length) {
    int half = length / (2 * Long.BYTES) * Long.BYTES;
    for (int low = 0; low < half; low += Long.BYTES) {
      int high = length - Long.BYTES - low;
      long first = longAt(bytes, low);
      LONGS.set(bytes, low, Long.reverseBytes(longAt(bytes, high)));
      LONGS.set(bytes, high, Long.reverseBytes(first));
    }
    for (int low = half, high = length - 1 - half; low < high; low++, high--) {
      byte first = bytes[low];
      bytes[low] = bytes[high];
      bytes[high] = first;
    }
  }
}
