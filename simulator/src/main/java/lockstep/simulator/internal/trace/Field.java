package lockstep.simulator.internal.trace;

import java.util.Locale;

/**
 * The name of a payload's field, made once and used on many lines. It is the name in the kernel's
 * event format ({@code prev_pid}), whichever tool printed the line. For payloads without names,
 * {@code word1} to {@code word9} are the words, and {@code payload} is the whole.
 */
public final class Field {
  static final Field PAYLOAD = named("payload");

  /** The fields that some payloads give by position. */
  enum Known {
    PREV_COMM,
    PREV_PID,
    PREV_PRIO,
    PREV_STATE,
    NEXT_COMM,
    NEXT_PID,
    NEXT_PRIO,
    COMM,
    PID,
    PRIO,
    TARGET_CPU,
    ID,
    STATE,
    EVENT,
    NEXT_STATE,
    PAYLOAD,
    NAME,
    OTHER
  }

  final byte[] key;
  final Known known;

  /** Which word it is, from 1, or 0. */
  final int word;

  private Field(String name) {
    key = Bytes.of(name);
    word = name.length() == 5 && name.startsWith("word") ? Character.digit(name.charAt(4), 10) : 0;
    Known found = Known.OTHER;
    for (Known each : Known.values()) {
      found = each.name().toLowerCase(Locale.ROOT).equals(name) ? each : found;
    }
    known = found;
  }

  public static Field named(String name) {
    return new Field(name);
  }

  @Override
  public String toString() {
    return Bytes.text(key, 0, key.length);
  }
}
