package lockstep.simulator.internal.trace;

import java.util.Arrays;
import java.util.List;

/** Finds a line's tracepoint or event among some names, without allocating. Thread-safe. */
public final class NameTable {
  private final byte[][] keys;
  private final long[] heads;
  private final long[] tails;
  private final int[] positions;
  private final int shift;

  /** Names must be as {@link TraceLine#name} gives them: with no "subsystem:" prefix. */
  public NameTable(List<String> names) {
    int size = Integer.highestOneBit(Math.max(16, names.size() * 16));
    keys = new byte[size][];
    heads = new long[size];
    tails = new long[size];
    positions = new int[size];
    shift = Long.numberOfLeadingZeros(size - 1L);
    Arrays.fill(positions, TraceLine.ABSENT);
    for (int i = 0; i < names.size(); i++) {
      add(Bytes.of(names.get(i)), i);
    }
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      if (Bytes.of(name).length > name.length()
          && EventLines.latin().newEncoder().canEncode(name)) {
        add(name.getBytes(EventLines.latin()), i);
      }
    }
  }

  private void add(byte[] name, int position) {
    byte[] padded = Arrays.copyOf(name, name.length + Bytes.SLACK);
    int slot = slotOf(padded, 0, name.length);
    if (positions[slot] == TraceLine.ABSENT) {
      keys[slot] = name;
      heads[slot] = head(padded, 0, name.length);
      tails[slot] = tail(padded, 0, name.length);
      positions[slot] = position;
    }
  }

  /** The first position of the line's name in the list, or {@link TraceLine#ABSENT}. */
  public int indexOf(TraceLine line) {
    return positions[slotOf(line.bytes, line.nameStart, line.nameEnd)];
  }

  /** The same for a field's value, such as the {@code event} of an {@code rv:event_NAME} line. */
  public int indexOf(FieldValue value) {
    return positions[slotOf(value.bytes, value.from, value.to)];
  }

  /** The slot that holds a name, or the free one where it belongs. */
  private int slotOf(byte[] bytes, int from, int to) {
    long head = head(bytes, from, to);
    long tail = tail(bytes, from, to);
    int length = to - from;
    int slot = (int) (((head * 31 + tail + length) * 0x9E3779B97F4A7C15L) >>> shift);
    while (positions[slot] != TraceLine.ABSENT) {
      if (heads[slot] == head
          && tails[slot] == tail
          && keys[slot].length == length
          && (length <= 2 * Long.BYTES || Arrays.equals(keys[slot], 0, length, bytes, from, to))) {
        break;
      }
      slot = (slot + 1) & (positions.length - 1);
    }
    return slot;
  }

  private static long head(byte[] bytes, int from, int to) {
    long word = Bytes.word(bytes, from);
    return to - from >= Long.BYTES ? word : word & ((1L << ((to - from) * Byte.SIZE)) - 1);
  }

  private static long tail(byte[] bytes, int from, int to) {
    return to - from > Long.BYTES ? Bytes.word(bytes, to - Long.BYTES) : 0;
  }
}
