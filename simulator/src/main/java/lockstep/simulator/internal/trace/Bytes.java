package lockstep.simulator.internal.trace;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** Searches in byte arrays, eight bytes at a time. Arrays need {@link #SLACK} bytes to spare. */
final class Bytes {
  /** How far past the end of a range these methods and the parsers may read. */
  static final int SLACK = 64;

  private static final long ONES = 0x0101010101010101L;
  private static final long HIGH_BITS = 0x8080808080808080L;
  private static final long LOW_HALVES = ONES * 0x0F;
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private Bytes() {}

  static byte[] of(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  static long word(byte[] bytes, int at) {
    return (long) WORDS.get(bytes, at);
  }

  /** The first place of an ASCII character in a range, or the range's end. */
  static int find(byte[] bytes, int from, int to, char wanted) {
    long pattern = ONES * wanted;
    for (int at = from; at < to; at += Long.BYTES) {
      long hits = below(word(bytes, at) ^ pattern, 1);
      if (hits != 0) {
        return Math.min(to, at + firstByte(hits));
      }
    }
    return to;
  }

  /** The first line feed. One must follow. */
  static int endOfLine(byte[] bytes, int from) {
    for (int at = from; ; at += 2 * Long.BYTES) {
      long first = below(word(bytes, at) ^ (ONES * '\n'), 1);
      long second = below(word(bytes, at + Long.BYTES) ^ (ONES * '\n'), 1);
      if ((first | second) != 0) {
        return firstOf(at, first, second);
      }
    }
  }

  /** The first marked byte of two words, with no branch to mispredict. */
  private static int firstOf(int at, long first, long second) {
    int inFirst = firstByte(first);
    return at + inFirst + (-(inFirst >>> 3) & firstByte(second));
  }

  /** The first colon, opening parenthesis, quote, space or line end. One must follow. */
  static int endOfName(byte[] bytes, int from) {
    for (int at = from; ; at += 2 * Long.BYTES) {
      long first = nameEnders(word(bytes, at));
      long second = nameEnders(word(bytes, at + Long.BYTES));
      if ((first | second) != 0) {
        return firstOf(at, first, second);
      }
    }
  }

  private static long nameEnders(long word) {
    return below(word, '(' + 1) | below(word ^ (ONES * ':'), 1);
  }

  /** Marks the bytes below a bound. Only the first mark is sure to be right. */
  private static long below(long word, int bound) {
    return (word - ONES * bound) & ~word & HIGH_BITS;
  }

  private static int firstByte(long marks) {
    return Long.numberOfTrailingZeros(marks) >>> 3;
  }

  /** The first place of a text in a range, or -1. */
  static int find(byte[] bytes, int from, int to, byte[] wanted) {
    for (int at = from; at + wanted.length <= to; at++) {
      if (startsWith(bytes, at, to, wanted)) {
        return at;
      }
    }
    return -1;
  }

  static boolean startsWith(byte[] bytes, int from, int to, byte[] prefix) {
    if (to - from < prefix.length) {
      return false;
    }
    for (int i = 0; i < prefix.length; i++) {
      if (bytes[from + i] != prefix[i]) {
        return false;
      }
    }
    return true;
  }

  static boolean containsIgnoringCase(byte[] bytes, int from, int to, byte[] wanted) {
    for (int at = from; at + wanted.length <= to; at++) {
      int same = 0;
      while (same < wanted.length && lowerCase(bytes[at + same]) == lowerCase(wanted[same])) {
        same++;
      }
      if (same == wanted.length) {
        return true;
      }
    }
    return false;
  }

  private static int lowerCase(byte value) {
    return value >= 'A' && value <= 'Z' ? value + ('a' - 'A') : value;
  }

  static boolean equal(byte[] bytes, int from, int to, byte[] text) {
    return to - from == text.length && startsWith(bytes, from, to, text);
  }

  static boolean isDigit(byte value) {
    return value >= '0' && value <= '9';
  }

  /** The first place that holds no digit. A line's end stops it. */
  static int skipDigits(byte[] bytes, int from) {
    for (int at = from; ; at += Long.BYTES) {
      long values = word(bytes, at) ^ (ONES * '0');
      long others = (values | (values + ONES * 6)) & ~LOW_HALVES;
      if (others != 0) {
        return at + firstByte(others);
      }
    }
  }

  /** The first place that holds no space. A line's end stops it. */
  static int skipSpaces(byte[] bytes, int from) {
    for (int at = from; ; at += Long.BYTES) {
      long others = word(bytes, at) ^ (ONES * ' ');
      if (others != 0) {
        return at + firstByte(others);
      }
    }
  }

  /** The value of a range of decimal digits. */
  static long decimal(byte[] bytes, int from, int to) {
    if (to - from > Long.BYTES) {
      return decimal(bytes, from, to - Long.BYTES) * 100_000_000
          + decimal(bytes, to - Long.BYTES, to);
    }
    if (to == from) {
      return 0;
    }
    // Joins the digits in pairs, then fours, then all eight.
    long digits = (word(bytes, from) & LOW_HALVES) << (Long.SIZE - Byte.SIZE * (to - from));
    digits = (digits * 10 + (digits >>> 8)) & 0x00FF00FF00FF00FFL;
    digits = (digits * 100 + (digits >>> 16)) & 0x0000FFFF0000FFFFL;
    return (digits * 10_000 + (digits >>> 32)) & 0xFFFFFFFFL;
  }

  /** Decodes UTF-8, with a replacement character for whatever is not. */
  static String text(byte[] bytes, int from, int to) {
    return new String(bytes, from, to - from, StandardCharsets.UTF_8);
  }
}
