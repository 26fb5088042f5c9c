package lockstep.simulator.internal.latency;

import java.util.List;
import java.util.stream.Stream;

/** The latency bound of one CPU under one characterization of its interrupts. */
public sealed interface Bound {
  Characterization characterization();

  /** What one variable or interrupt adds to a bound. */
  record Share(String title, long nanos) {}

  /** The least solution: the sum of the threads' shares and the interrupts'. */
  record Solved(Characterization characterization, List<Share> threads, List<Share> interrupts)
      implements Bound {
    public List<Share> shares() {
      return Stream.concat(threads.stream(), interrupts.stream()).toList();
    }

    public long nanos() {
      return shares().stream().mapToLong(Share::nanos).sum();
    }
  }

  /** There is no solution. {@code cause} is the source that would take the most of the CPU. */
  record Diverges(Characterization characterization, Interrupt cause, String reason)
      implements Bound {}
}
