package lockstep.simulator.internal.binding;

import java.util.Arrays;
import lockstep.model.internal.automata.Binding;

/** What some lines mean, in file order and in arrays that are used again. */
public final class Entries {
  // A code of 0 or more is an event, shifted to make room for what kind of start it is.
  static final int START_BITS = 2;
  static final int MONITOR_LINE = 3;
  static final int TRANSLATE = -1;
  static final int LOSS = -2;
  static final int WRAP = -3;
  static final int TIME = -4;
  static final int NOTHING = -5;

  int count;
  int[] codes;

  /** Counted from {@link #firstLine}. */
  long[] lines;

  /** An instance, or a time. */
  long[] keys;

  /** A translator's note and its CPU, a monitor line's state, or a loss's CPU. */
  long[] details;

  long firstLine;

  Entries(int capacity) {
    codes = new int[capacity];
    lines = new long[capacity];
    keys = new long[capacity];
    details = new long[capacity];
  }

  @SuppressWarnings("EnumOrdinal")
  static int codeOf(int event, Binding.Start start) {
    return event << START_BITS | start.ordinal();
  }

  static boolean isMonitorLine(int code) {
    return (code & MONITOR_LINE) == MONITOR_LINE;
  }

  /** The entry's event, or a negative number if it is anything but a plain event. */
  public int event(int index) {
    return isMonitorLine(codes[index]) ? -1 : codes[index] >> START_BITS;
  }

  public long line(int index) {
    return firstLine + lines[index];
  }

  public long instance(int index) {
    return keys[index];
  }

  void add(long line, int code, long key, long detail) {
    if (count == codes.length) {
      grow();
    }
    lines[count] = line;
    codes[count] = code;
    keys[count] = key;
    details[count++] = detail;
  }

  private void grow() {
    int capacity = 2 * count + 1;
    lines = Arrays.copyOf(lines, capacity);
    codes = Arrays.copyOf(codes, capacity);
    keys = Arrays.copyOf(keys, capacity);
    details = Arrays.copyOf(details, capacity);
  }

  /** Makes it hold the entries of {@code source}, which may be itself, from an index on. */
  void keep(Entries source, int from) {
    int end = source.count;
    count = 0;
    for (int i = from; i < end; i++) {
      add(source.lines[i], source.codes[i], source.keys[i], source.details[i]);
    }
  }

  /** How many different events it holds from a kernel monitor's lines, or from all others. */
  long distinctEvents(boolean ofMonitor) {
    return Arrays.stream(codes, 0, count)
        .filter(code -> code >= 0 && isMonitorLine(code) == ofMonitor)
        .map(code -> code >> START_BITS)
        .distinct()
        .count();
  }
}
