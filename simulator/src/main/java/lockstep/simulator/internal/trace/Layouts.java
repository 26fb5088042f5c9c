package lockstep.simulator.internal.trace;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A short cut past {@link Columns}. Nearly every line has its columns just where an earlier line
 * had them, with other digits and flags, and a few comparisons of eight bytes prove it. Besides its
 * own speed, this keeps the general parser too cold for the JIT to spend a second on. For one
 * thread.
 */
final class Layouts {
  private static final int SLOT_BITS = 7;
  private static final int MAX_WORDS = 7;

  /** The bit that digits have, and spaces and dashes lack. */
  private static final long DIGIT_BITS = 0x1010101010101010L;

  private final @Nullable Layout[] slots = new Layout[1 << SLOT_BITS];

  /** The width of the task names in this trace. */
  private int nameWidth = Columns.PADDED_NAME;

  /**
   * What lay between the task's name and the tracepoint in one line, counted from the name's end.
   */
  private static final class Layout {
    /** For each eight bytes: the bits that matter, their values, and a 6 on every digit. */
    final long[] words = new long[3 * MAX_WORDS];

    int length;
    int pidStart;
    int pidEnd;
    int cpuStart;
    int cpuEnd;
    int flagsStart;
    int flagsEnd;
    int timeStart;
    int timeEnd;

    boolean fits(byte[] bytes, int base) {
      // Written out, since the JIT makes a loop this short twice as slow.
      long wrong =
          mismatch(bytes, base, 0)
              | mismatch(bytes, base, 1)
              | mismatch(bytes, base, 2)
              | mismatch(bytes, base, 3)
              | mismatch(bytes, base, 4);
      if (length > 5 * Long.BYTES) {
        wrong |= mismatch(bytes, base, 5) | mismatch(bytes, base, 6);
      }
      return wrong == 0
          && (flagsStart == flagsEnd
              || Columns.endOfFlags(bytes, base + flagsStart) == base + flagsEnd);
    }

    /** A digit differs from '0' by less than 16, even with 6 added. */
    private long mismatch(byte[] bytes, int base, int word) {
      long difference = Bytes.word(bytes, base + word * Long.BYTES) ^ words[3 * word + 1];
      return (difference | (difference + words[3 * word + 2])) & words[3 * word];
    }

    void expect(int at, int mask, int value, int addend) {
      int i = 3 * (at / Long.BYTES);
      int shift = Byte.SIZE * (at % Long.BYTES);
      words[i] |= (long) mask << shift;
      words[i + 1] |= (long) (value & mask) << shift;
      words[i + 2] |= (long) addend << shift;
    }
  }

  /** Gives just what {@link LineParser#parse} does. */
  void parse(TraceLine line, byte[] bytes, int from, int to, TraceForm form) {
    if (!parseKnown(line, bytes, from, to)) {
      LineParser.parse(line, bytes, from, to, form);
      learn(line);
    }
  }

  private static int slotOf(byte[] bytes, int base) {
    long digits =
        (Bytes.word(bytes, base) & DIGIT_BITS)
            | ((Bytes.word(bytes, base + Long.BYTES) & DIGIT_BITS) >>> 1);
    return (int) ((digits * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - SLOT_BITS));
  }

  private boolean parseKnown(TraceLine line, byte[] bytes, int from, int to) {
    int base = from + nameWidth;
    Layout layout = slots[slotOf(bytes, base)];
    if (layout == null || base + layout.length >= to || !layout.fits(bytes, base)) {
      return false;
    }
    line.setRange(bytes, from, to);
    line.taskEnd = base;
    line.pidStart = base + layout.pidStart;
    line.pidEnd = base + layout.pidEnd;
    line.cpu = (int) Bytes.decimal(bytes, base + layout.cpuStart, base + layout.cpuEnd);
    line.flagsStart = base + layout.flagsStart;
    line.flagsEnd = base + layout.flagsEnd;
    line.timeStart = base + layout.timeStart;
    line.timeEnd = base + layout.timeEnd;
    return Columns.parseTracepoint(line, Bytes.skipSpaces(bytes, base + layout.length));
  }

  private void learn(TraceLine line) {
    byte[] bytes = line.bytes;
    int base = line.taskEnd;
    int width = base - line.start;
    if (line.kind != TraceLine.Kind.TRACEPOINT
        || (width != Columns.PADDED_NAME && width != Columns.SHORT_NAME)
        || line.pidStart == line.pidEnd
        || line.cpu == TraceLine.ABSENT
        || line.timeStart == line.timeEnd) {
      return;
    }
    int colon = bytes[line.timeEnd + 1] == ':' ? line.timeEnd + 1 : line.timeEnd;
    int length = colon + ": ".length() - base;
    if (length > MAX_WORDS * Long.BYTES) {
      return;
    }
    if (width != nameWidth) {
      Arrays.fill(slots, null);
      nameWidth = width;
    }
    int slot = slotOf(bytes, base);
    Layout layout = Objects.requireNonNullElseGet(slots[slot], Layout::new);
    slots[slot] = layout;
    Arrays.fill(layout.words, 0);
    for (int at = base; at < base + length; at++) {
      boolean delayMark = at >= line.timeEnd && at < colon;
      if (!delayMark && (at < line.flagsStart || at >= line.flagsEnd)) {
        // A time's first digit must stay, since it decides whether the time can overflow.
        boolean anyDigit = Bytes.isDigit(bytes[at]) && at != line.timeStart;
        layout.expect(at - base, anyDigit ? 0xF0 : 0xFF, bytes[at], anyDigit ? 6 : 0);
      }
    }
    boolean flagged = line.flagsStart < line.flagsEnd;
    layout.length = length;
    layout.pidStart = line.pidStart - base;
    layout.pidEnd = line.pidEnd - base;
    layout.cpuStart = line.cpuStart - base;
    layout.cpuEnd = Bytes.skipDigits(bytes, line.cpuStart) - base;
    layout.flagsStart = flagged ? line.flagsStart - base : 0;
    layout.flagsEnd = flagged ? line.flagsEnd - base : 0;
    layout.timeStart = line.timeStart - base;
    layout.timeEnd = line.timeEnd - base;
  }
}
