package lockstep.simulator.internal.trace;

import java.util.Arrays;

/** Finds fields in a line's payload, and gives each the same value in every form. */
final class Payload {
  /** The kernel's longest task name. */
  private static final int NAME_BYTES = 15;

  private static final byte[] COMM = Bytes.of("comm");
  private static final byte[] PID = Bytes.of("pid=");
  private static final byte[] ARRAY = Bytes.of("ARRAY[");
  private static final String STATE_LETTERS = "SDTtXZPI";
  private static final byte[] STATES = Arrays.copyOf(Bytes.of(STATE_LETTERS + "R+"), Bytes.SLACK);

  private final TraceLine line;
  private final FieldValue value = new FieldValue();

  Payload(TraceLine line) {
    this.line = line;
  }

  FieldValue find(Field field) {
    byte[] bytes = line.bytes;
    int from = Math.min(line.end, Bytes.skipSpaces(bytes, line.payloadStart));
    int to = line.end;
    while (to > from && (bytes[to - 1] == ' ' || bytes[to - 1] == '\t')) {
      to--;
    }
    value.clear();
    if (field.known == Field.Known.PAYLOAD) {
      return value.set(bytes, from, to);
    }
    if (field.word > 0) {
      return word(bytes, from, to, field.word, value);
    }
    if (field.known == Field.Known.OTHER
        || !PositionalPayloads.find(line, from, to, field.known, value)) {
      findNamed(field, from, to);
    }
    return field.known == Field.Known.PREV_STATE ? stateInLetters() : value;
  }

  /** Sets {@code value} to a range's n-th word, from 1, if it has that many. */
  static FieldValue word(byte[] bytes, int from, int to, int n, FieldValue value) {
    int at = from;
    for (int i = 1; i < n && at < to; i++) {
      at = Bytes.skipSpaces(bytes, Bytes.find(bytes, at, to, ' '));
    }
    return at < to ? value.set(bytes, at, Bytes.find(bytes, at, to, ' ')) : value.clear();
  }

  /** Walks the key=value pairs, stepping over task names, which may look like pairs. */
  private void findNamed(Field field, int from, int to) {
    byte[] bytes = line.bytes;
    for (int at = from; ; ) {
      int equals = Bytes.find(bytes, at, to, '=');
      if (equals == to) {
        return;
      }
      int key = equals - field.key.length;
      boolean wanted =
          key >= at
              && (key == from || isKeyBoundary(bytes[key - 1]))
              && Bytes.startsWith(bytes, key, to, field.key);
      at = equals + 1;
      if (equals - from >= COMM.length && Bytes.startsWith(bytes, equals - COMM.length, to, COMM)) {
        int end = endOfTaskName(from, equals, to);
        if (wanted) {
          taskName(at, end);
          return;
        }
        at = end;
      } else if (wanted) {
        int end =
            field.known == Field.Known.NAME ? nextKey(at, to) : Bytes.find(bytes, at, to, ' ');
        boolean closed =
            bytes[end - 1] == ',' || (bytes[end - 1] == ']' && key > from && bytes[key - 1] == '[');
        value.set(bytes, at, closed ? end - 1 : end);
        return;
      }
    }
  }

  private static boolean isKeyBoundary(byte before) {
    return before == ' ' || before == '[' || before == ',';
  }

  /** The value of "next_comm" ends at the last " next_pid=" that a name's length allows. */
  private int endOfTaskName(int from, int equals, int to) {
    byte[] bytes = line.bytes;
    int prefixEnd = equals - COMM.length;
    int prefix = prefixEnd;
    while (prefix > from && bytes[prefix - 1] != ' ') {
      prefix--;
    }
    int end = -1;
    for (int space = Bytes.find(bytes, equals, to, ' ');
        space < to && (end < 0 || space - equals - 1 <= NAME_BYTES);
        space = Bytes.find(bytes, space + 1, to, ' ')) {
      int pid = space + 1 + prefixEnd - prefix;
      if (Bytes.startsWith(bytes, pid, to, PID)
          && Arrays.equals(bytes, prefix, prefixEnd, bytes, space + 1, pid)) {
        end = space;
      }
    }
    return end < 0 ? nextKey(equals + 1, to) : end;
  }

  /** The space before the next "key=", or the end. */
  private int nextKey(int from, int to) {
    byte[] bytes = line.bytes;
    int at = Bytes.find(bytes, Bytes.find(bytes, from, to, ' '), to, '=');
    while (at < to && bytes[at] != ' ') {
      at--;
    }
    return at;
  }

  /** {@code trace-cmd report -R} prints a name that is not ASCII as "ARRAY[74, c3, ...]". */
  private void taskName(int from, int to) {
    byte[] bytes = line.bytes;
    if (to - from <= NAME_BYTES || !Bytes.startsWith(bytes, from, to, ARRAY)) {
      value.set(bytes, from, to);
      return;
    }
    byte[] name = new byte[NAME_BYTES + Bytes.SLACK];
    int length = 0;
    for (int at = from + ARRAY.length; at + 2 < to && length < NAME_BYTES; at += "00, ".length()) {
      int next = Character.digit(bytes[at], 16) * 16 + Character.digit(bytes[at + 1], 16);
      if (next <= 0) {
        break;
      }
      name[length++] = (byte) next;
    }
    value.set(name, 0, length);
  }

  /** Raw reports give the state's bits, and trace-cmd's plugin calls the idle state W. */
  private FieldValue stateInLetters() {
    long bits = value.length() == 1 && value.byteAt(0) == 'W' ? 1 << 7 : value.number();
    if (bits < 0) {
      return value;
    }
    int running = STATE_LETTERS.length();
    int lowest = Long.numberOfTrailingZeros(bits);
    if (lowest < running) {
      return value.set(STATES, lowest, lowest + 1);
    }
    return value.set(STATES, running, running + (bits == 0 ? 1 : 2));
  }
}
