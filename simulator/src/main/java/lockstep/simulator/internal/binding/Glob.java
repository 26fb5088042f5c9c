package lockstep.simulator.internal.binding;

import lockstep.simulator.internal.trace.FieldValue;

/** Matches bytes against a pattern in which {@code *} is any run of them and {@code ?} any one. */
final class Glob {
  private interface Bytes<T> {
    byte at(T text, int index);
  }

  private Glob() {}

  static boolean matches(byte[] pattern, FieldValue value) {
    return matches(pattern, value, value.length(), FieldValue::byteAt);
  }

  static boolean matches(byte[] pattern, byte[] value) {
    return matches(pattern, value, value.length, (text, index) -> text[index]);
  }

  private static <T> boolean matches(byte[] pattern, T text, int length, Bytes<T> bytes) {
    int next = 0;
    int afterStar = -1;
    int retry = 0;
    for (int at = 0; at < length; ) {
      if (next < pattern.length && pattern[next] == '*') {
        afterStar = ++next;
        retry = at;
        if (next == pattern.length) {
          return true;
        }
      } else if (next < pattern.length
          && (pattern[next] == '?' || pattern[next] == bytes.at(text, at))) {
        next++;
        at++;
      } else if (afterStar >= 0) {
        next = afterStar;
        at = ++retry;
      } else {
        return false;
      }
    }
    while (next < pattern.length && pattern[next] == '*') {
      next++;
    }
    return next == pattern.length;
  }
}
