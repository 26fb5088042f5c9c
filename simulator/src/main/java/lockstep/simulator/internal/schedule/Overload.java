package lockstep.simulator.internal.schedule;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import lockstep.simulator.internal.schedule.tasks.TaskSet;

/** Finds, from long-run rates alone, the backlogs that can grow for ever. */
final class Overload {
  private final TaskSet set;

  /** The tasks that get a job for every arrival at the head of their chain. */
  private final BitSet lossless = new BitSet();

  /** The tasks whose sources surely pass on the full rate of those arrivals. */
  private final BitSet fullRate = new BitSet();

  Overload(TaskSet set) {
    this.set = set;
    for (int task = 0; task < set.size(); task++) {
      boolean sourcesLossless = true;
      boolean sourcesKeepUp = true;
      for (int up = set.task(task).source(); up >= 0; up = set.task(up).source()) {
        sourcesLossless &= set.task(up).buffer() == 0;
        sourcesKeepUp &= keepsUp(up);
      }
      boolean known = sourcesLossless && set.spacingOf(task) != null;
      lossless.set(task, known && set.task(task).buffer() == 0);
      fullRate.set(task, known && sourcesKeepUp);
    }
  }

  private boolean keepsUp(int task) {
    IntStream rivals =
        set.processorOf(task).blocks() ? set.on(set.task(task).cpu()) : set.rivalsOf(task);
    int[] all = rivals.toArray();
    return Arrays.stream(all).allMatch(rival -> set.spacingOf(rival) != null)
        && !Load.of(set, Arrays.stream(all)).exceedsAll();
  }

  /** Whether some of these tasks on the processor, or a source of theirs, must fall behind. */
  boolean swamps(int cpu, BitSet tasks) {
    return Load.of(set, set.on(cpu).filter(tasks::get).filter(lossless::get)).exceedsAll();
  }

  /** Whether the task's response time surely has no bound. */
  boolean isUnbounded(int task) {
    int rank = set.task(task).rank();
    return fullRate.get(task)
        && (sureLoad(set.rivalsOf(task)).exceedsAll()
            || sureLoad(set.rivalsOf(task).filter(rival -> set.task(rival).rank() < rank))
                .takesAll());
  }

  private Load sureLoad(IntStream tasks) {
    return Load.of(set, tasks.filter(task -> lossless.get(task) && fullRate.get(task)));
  }
}
