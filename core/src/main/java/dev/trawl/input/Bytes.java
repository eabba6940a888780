package dev.trawl.input;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Work on byte arrays, eight bytes at a time. */
public final class Bytes {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private Bytes() {}

  public static long longAt(byte[] bytes, int at) {
    return (long) LONGS.get(bytes, at);
  }

  public static boolean isAscii(byte[] bytes, int length) {
    long allBits = 0;
    int words = length / Long.BYTES;
    for (int word = 0; word < words; word++) {
      allBits |= longAt(bytes, word * Long.BYTES);
    }
    for (int i = words * Long.BYTES; i < length; i++) {
      allBits |= bytes[i];
    }
    return (allBits & 0x8080808080808080L) == 0;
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
