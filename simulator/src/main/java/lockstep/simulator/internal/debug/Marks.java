package lockstep.simulator.internal.debug;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import lockstep.simulator.internal.binding.InstanceKey;

/** The violations or the losses of a trace, in file order. They grow while it is replayed. */
public final class Marks {
  /** More are counted by the replay, but cannot be stepped to. */
  static final int LIMIT = 4_000_000;

  /**
   * One of them.
   *
   * @param instance an {@link InstanceKey}: the one that refused, or the CPU that lost events
   * @param cause a violation's place among the result's causes, or -1
   */
  public record Mark(long line, long instance, int cause) {}

  private long[] lines = new long[16];
  private long[] instances = new long[16];
  private short[] causes = new short[16];
  private int size;

  Marks() {}

  synchronized void add(long line, long instance, int cause) {
    if (size == LIMIT) {
      return;
    }
    if (size == lines.length) {
      lines = Arrays.copyOf(lines, 2 * size);
      instances = Arrays.copyOf(instances, 2 * size);
      causes = Arrays.copyOf(causes, 2 * size);
    }
    lines[size] = line;
    instances[size] = instance;
    causes[size++] = (short) cause;
  }

  synchronized void clear() {
    size = 0;
  }

  public synchronized int size() {
    return size;
  }

  public synchronized Mark get(int index) {
    Objects.checkIndex(index, size);
    return new Mark(lines[index], instances[index], causes[index]);
  }

  /** How many lie before a line, which is the index of the first at or after it. */
  public synchronized int countBefore(long line) {
    int low = 0;
    int high = size;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (lines[middle] < line) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The first after a line. */
  public synchronized Optional<Mark> next(long line) {
    int index = countBefore(line + 1);
    return index < size ? Optional.of(get(index)) : Optional.empty();
  }

  /** The last before a line. */
  public synchronized Optional<Mark> previous(long line) {
    int index = countBefore(line) - 1;
    return index >= 0 ? Optional.of(get(index)) : Optional.empty();
  }

  synchronized void forEach(long first, long last, Consumer<Mark> action) {
    for (int index = countBefore(first); index < size && lines[index] <= last; index++) {
      action.accept(get(index));
    }
  }
}
