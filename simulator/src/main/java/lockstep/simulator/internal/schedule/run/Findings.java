package lockstep.simulator.internal.schedule.run;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import lockstep.simulator.internal.schedule.tasks.Arrivals;
import lockstep.simulator.internal.schedule.tasks.TaskSet;
import org.jspecify.annotations.Nullable;

/** What is known of each task's worst response: real runs raise it from below, proofs cap it. */
public final class Findings {
  private final TaskSet set;
  private final long[] reached;
  private final long[] bounds;
  private final BitSet drops = new BitSet();
  private final Map<Integer, Supplier<Witness>> witnesses = new HashMap<>();
  private boolean missed;

  public Findings(TaskSet set) {
    this.set = set;
    reached = new long[set.size()];
    bounds = new long[set.size()];
    Arrays.fill(bounds, Arrivals.NEVER);
  }

  /**
   * Notes a response of a real run. If it is the longest yet, says so and expects {@link #show}.
   */
  public boolean reach(int task, long response) {
    if (response <= reached[task]) {
      return false;
    }
    reached[task] = response;
    missed |= response > set.task(task).deadline();
    return true;
  }

  public void show(int task, Supplier<Witness> witness) {
    witnesses.put(task, witness);
  }

  /** Notes that no response is longer. */
  public void bound(int task, long response) {
    bounds[task] = Math.min(bounds[task], response);
  }

  public void drop(int task) {
    drops.set(task);
  }

  public long reached(int task) {
    return reached[task];
  }

  /** {@link Arrivals#NEVER} if none is known. */
  public long boundOf(int task) {
    return bounds[task];
  }

  public boolean drops(int task) {
    return drops.get(task);
  }

  public @Nullable Supplier<Witness> witness(int task) {
    return witnesses.get(task);
  }

  public boolean isSettled(int task) {
    return reached[task] >= bounds[task];
  }

  public boolean areSettled(BitSet tasks) {
    return tasks.stream().allMatch(this::isSettled);
  }

  /** Whether a closer look at these tasks can no longer change the verdict. */
  public boolean decide(BitSet tasks) {
    return missed || tasks.stream().allMatch(task -> bounds[task] <= set.task(task).deadline());
  }
}
