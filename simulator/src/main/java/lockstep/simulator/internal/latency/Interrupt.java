package lockstep.simulator.internal.latency;

import java.util.Arrays;
import java.util.Comparator;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/** One source of interrupts on one CPU, with every execution of it. */
public final class Interrupt {
  /** How a source is known, in the order that reports list them. */
  public enum Kind {
    NMI,
    /** By its x86 vector. */
    VECTOR,
    /** By its number in {@code /proc/interrupts}. */
    IRQ,
    /** Only the flags column showed that a handler ran. */
    UNKNOWN
  }

  private final Kind kind;
  private final long number;
  private final String name;
  private final Distribution durations = new Distribution();
  private long[] arrivals = new long[16];
  private long[] lengths = new long[16];
  private int count;
  private long shortestGap = Long.MAX_VALUE;

  Interrupt(Kind kind, long number, String name) {
    this.kind = kind;
    this.number = number;
    this.name = name;
  }

  void add(long arrival, long duration, Mark from, Mark to) {
    if (count == arrivals.length) {
      arrivals = Arrays.copyOf(arrivals, count + count / 2);
      lengths = Arrays.copyOf(lengths, arrivals.length);
    }
    arrivals[count] = arrival;
    lengths[count++] = duration;
    durations.add(duration, from, to);
  }

  /** Puts the executions in order of arrival, as all but joined or edited traces have them. */
  void finish() {
    if (IntStream.range(1, count).anyMatch(i -> arrivals[i] < arrivals[i - 1])) {
      int[] order =
          IntStream.range(0, count)
              .boxed()
              .sorted(Comparator.comparingLong(this::arrival))
              .mapToInt(i -> i)
              .toArray();
      arrivals = Arrays.stream(order).mapToLong(this::arrival).toArray();
      lengths = Arrays.stream(order).mapToLong(this::duration).toArray();
    }
    for (int i = 1; i < count; i++) {
      shortestGap = Math.min(shortestGap, arrivals[i] - arrivals[i - 1]);
    }
  }

  int count() {
    return count;
  }

  long arrival(int index) {
    return arrivals[index];
  }

  long duration(int index) {
    return lengths[index];
  }

  public Kind kind() {
    return kind;
  }

  /** The vector or the IRQ's number; 0 for the other kinds. */
  public long number() {
    return number;
  }

  /** "NMI", "vector 236 (local_timer)", "IRQ 10 (virtio0)". */
  public String title() {
    String id =
        switch (kind) {
          case NMI -> "NMI";
          case VECTOR -> "vector " + number;
          case IRQ -> "IRQ " + number;
          case UNKNOWN -> "unnamed IRQs";
        };
    return name.isEmpty() ? id : id + " (" + name + ")";
  }

  /** How long it ran, without the NMIs within. The maximum is the thesis's oWCET. */
  public Distribution durations() {
    return durations;
  }

  /** The shortest time between two arrivals, the thesis's oMIAT, if there were two. */
  public OptionalLong shortestGap() {
    return count < 2 ? OptionalLong.empty() : OptionalLong.of(shortestGap);
  }
}
