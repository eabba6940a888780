package dev.trawl.prefilter;

import java.util.Arrays;

/** The shape of a {@link Sieve}: the lengths of its grams, and which pattern is in which bucket. */
final class SieveBuckets {
  static final int COUNT = 8;

  /** So few patterns are told apart well enough by pairs. */
  private static final int FEW = 64;

  /** Such a table stays in the second-level cache. */
  private static final int MOST_SLOTS = 1 << 15;

  final int q;
  final int shortQ;

  /** The most units of a pattern that are tested. */
  final int span;

  private final int[] lengths = new int[COUNT];
  private final int[] sizes = new int[COUNT];
  private final byte[] bucketOf;

  /** Takes the gram length that would suit the alphabet, and the longest that can be hashed. */
  SieveBuckets(Spellings spellings, int leastQ, int mostQ) {
    int shortest = spellings.shortest(mostQ + 2);
    int wanted = spellings.count() <= FEW ? Math.min(leastQ, Math.max(2, shortest)) : leastQ;
    int gram = Math.max(wanted, Math.min(mostQ, shortest - (mostQ > 4 ? 2 : 1)));
    shortQ = Math.min(shortest, gram);

    bucketOf = new byte[spellings.count()];
    int[] ofLength = new int[shortQ + Long.BYTES];
    for (int pattern = 0; pattern < bucketOf.length; pattern++) {
      bucketOf[pattern] = (byte) spellings.length(pattern, ofLength.length - 1);
      ofLength[bucketOf[pattern]]++;
    }
    int longest = 0;
    for (int length = 0, used = 0; length < ofLength.length; length++) {
      if (ofLength[length] > 0 && used++ < COUNT - 1) {
        longest = length;
      } else if (ofLength[length] > 0) {
        ofLength[longest] += ofLength[length];
      }
    }
    span = longest;
    q = Math.min(gram, span);
    deal(ofLength, share(ofLength));
  }

  /** Gives each length a bucket, and the spare ones to the most crowded that can use them. */
  private int[] share(int[] ofLength) {
    int[] shares = new int[span + 1];
    Arrays.setAll(shares, length -> Math.min(1, ofLength[length]));
    for (int spare = COUNT - Arrays.stream(shares).sum(); spare > 0; spare--) {
      int crowded = span;
      for (int length = 1; length < span; length++) {
        if (length > gramLength(length)
            && (long) ofLength[length] * shares[crowded]
                > (long) ofLength[crowded] * shares[length]) {
          crowded = length;
        }
      }
      shares[crowded]++;
    }
    return shares;
  }

  /** Neighbours stay together, since in a sorted list they have grams in common. */
  private void deal(int[] ofLength, int[] shares) {
    int[] first = new int[span + 1];
    for (int length = 1, bucket = 0; length <= span; bucket += shares[length++]) {
      first[length] = bucket;
      Arrays.fill(lengths, bucket, bucket + shares[length], length);
    }
    int[] dealt = new int[span + 1];
    for (int pattern = 0; pattern < bucketOf.length; pattern++) {
      int length = Math.min(span, bucketOf[pattern]);
      int bucket = first[length] + dealt[length]++ * shares[length] / ofLength[length];
      bucketOf[pattern] = (byte) bucket;
      sizes[bucket]++;
    }
  }

  int of(int pattern) {
    return bucketOf[pattern];
  }

  /** Returns how many units of a bucket's patterns are tested. */
  int length(int bucket) {
    return lengths[bucket];
  }

  int gramLength(int patternLength) {
    return patternLength < q ? shortQ : q;
  }

  /** A bucket that is tested by one gram needs the most room, since one collision is an alarm. */
  int slots() {
    int wanted = 1 << 10;
    for (int bucket = 0; bucket < COUNT; bucket++) {
      wanted = Math.max(wanted, sizes[bucket] * (grams(bucket) == 1 ? 256 : 16));
    }
    return Math.min(MOST_SLOTS, Integer.highestOneBit(2 * wanted - 1));
  }

  /** Estimates the share of positions that pass, in text of so many bits a unit. */
  double alarmRate(double bitsPerUnit) {
    double rate = 0;
    for (int bucket = 0; bucket < COUNT; bucket++) {
      double different = Math.min(slots(), Math.pow(2, bitsPerUnit * gramLength(lengths[bucket])));
      rate += Math.pow(1 - Math.exp(-sizes[bucket] / different), grams(bucket));
    }
    return rate;
  }

  private int grams(int bucket) {
    return lengths[bucket] - gramLength(lengths[bucket]) + 1;
  }
}
