package lockstep.simulator.internal.schedule;

import java.math.BigInteger;
import java.util.stream.IntStream;
import lockstep.simulator.internal.schedule.tasks.Spacing;
import lockstep.simulator.internal.schedule.tasks.TaskSet;

/** The share of a processor that some tasks ask for in the long run, as an exact fraction. */
record Load(BigInteger work, BigInteger time) {
  /** Tasks whose rate is unknown count for nothing. */
  static Load of(TaskSet set, IntStream tasks) {
    BigInteger work = BigInteger.ZERO;
    BigInteger time = BigInteger.ONE;
    for (int task : tasks.toArray()) {
      Spacing spacing = set.spacingOf(task);
      if (spacing != null) {
        BigInteger cycle = BigInteger.valueOf(spacing.cycle());
        BigInteger common = time.gcd(cycle);
        BigInteger own = BigInteger.valueOf(set.task(task).wcet() * spacing.count());
        work = work.multiply(cycle).add(own.multiply(time)).divide(common);
        time = time.multiply(cycle).divide(common);
      }
    }
    return new Load(work, time);
  }

  boolean exceedsAll() {
    return work.compareTo(time) > 0;
  }

  boolean takesAll() {
    return work.compareTo(time) >= 0;
  }

  double share() {
    return work.shiftLeft(40).divide(time).doubleValue() / (1L << 40);
  }
}
