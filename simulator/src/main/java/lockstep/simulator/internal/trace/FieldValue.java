package lockstep.simulator.internal.trace;

/**
 * A view of one field's value; empty if the line lacks the field. {@code prev_state} is always in
 * the kernel's letters (R, R+, S, D, I...), though trace-cmd prints a mere R for R+.
 */
public final class FieldValue {
  /** What {@link #number} gives for a value that is absent or no number. */
  public static final long NOT_A_NUMBER = Long.MIN_VALUE;

  private static final byte[] NOTHING = new byte[Bytes.SLACK];
  private static final int MAX_DECIMAL_DIGITS = 19;
  private static final int MAX_HEX_DIGITS = 16;

  byte[] bytes = NOTHING;
  int from;
  int to;

  FieldValue() {}

  FieldValue set(byte[] newBytes, int newFrom, int newTo) {
    bytes = newBytes;
    from = newFrom;
    to = newTo;
    return this;
  }

  FieldValue clear() {
    return set(NOTHING, 0, 0);
  }

  @SuppressWarnings("ReferenceEquality")
  public boolean isPresent() {
    return bytes != NOTHING;
  }

  /** The value as a decimal or 0x number, or {@link #NOT_A_NUMBER}. */
  public long number() {
    boolean negative = from < to && bytes[from] == '-';
    int at = negative ? from + 1 : from;
    boolean hex = to - at > 2 && bytes[at] == '0' && bytes[at + 1] == 'x';
    at += hex ? 2 : 0;
    if (at == to || to - at > (hex ? MAX_HEX_DIGITS : MAX_DECIMAL_DIGITS)) {
      return NOT_A_NUMBER;
    }
    int radix = hex ? 16 : 10;
    long value = 0;
    for (; at < to; at++) {
      int digit = Character.digit(bytes[at], radix);
      if (digit < 0) {
        return NOT_A_NUMBER;
      }
      value = value * radix + digit;
    }
    if (!hex && value < 0) {
      return NOT_A_NUMBER;
    }
    return negative ? -value : value;
  }

  /** Leaves off the last character if it is this one, and returns this view. */
  public FieldValue withoutSuffix(char suffix) {
    to -= to > from && bytes[to - 1] == suffix ? 1 : 0;
    return this;
  }

  /** Whether the value is this UTF-8 text. */
  public boolean is(byte[] text) {
    return isPresent() && Bytes.equal(bytes, from, to, text);
  }

  public boolean startsWith(byte[] text) {
    return isPresent() && Bytes.startsWith(bytes, from, to, text);
  }

  public boolean contains(byte[] text) {
    return isPresent() && Bytes.find(bytes, from, to, text) >= 0;
  }

  public int length() {
    return to - from;
  }

  public byte byteAt(int index) {
    return bytes[from + index];
  }

  @Override
  public String toString() {
    return Bytes.text(bytes, from, to);
  }
}
