package lockstep.simulator.internal.latency;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Many durations in little memory: their count, mean, histogram and worst case. */
public final class Distribution {
  /** Each power of two is cut into this many bins. */
  private static final int STEPS = 4;

  private final long[] bins = new long[Long.SIZE * STEPS];
  private long count;
  private double total;
  private @Nullable Worst worst;
  private long longest = -1;

  /** How many durations lay from {@code from} up to, but not including, {@code to}. */
  public record Bin(long from, long to, long count) {}

  Distribution() {}

  void add(long nanos, Mark from, Mark to) {
    count++;
    total += (double) nanos;
    bins[binOf(nanos)]++;
    raise(nanos, from, to);
  }

  /** Takes a new maximum without counting it. */
  void raise(long nanos, Mark from, Mark to) {
    if (nanos > longest) {
      longest = nanos;
      worst = new Worst(nanos, from.place(), to.place());
    }
  }

  private static int binOf(long nanos) {
    if (nanos < STEPS) {
      return (int) nanos;
    }
    int shift = Long.SIZE - Long.numberOfLeadingZeros(nanos / STEPS) - 1;
    return shift * STEPS + (int) (nanos >> shift);
  }

  private static long startOf(int bin) {
    return bin < STEPS ? bin : (long) (STEPS + bin % STEPS) << (bin / STEPS - 1);
  }

  /** How many were counted. It can be 0 beside a worst case, when rtsl recorded only maxima. */
  public long count() {
    return count;
  }

  public long mean() {
    return count == 0 ? 0 : Math.round(total / (double) count);
  }

  /** The longest, or 0 if there was none. */
  public long max() {
    return Math.max(0, longest);
  }

  public Optional<Worst> worst() {
    return Optional.ofNullable(worst);
  }

  /** The bins that are not empty, in rising order. Their widths grow with their values. */
  public List<Bin> histogram() {
    return IntStream.range(0, bins.length)
        .filter(bin -> bins[bin] > 0)
        .mapToObj(bin -> new Bin(startOf(bin), startOf(bin + 1), bins[bin]))
        .toList();
  }
}
