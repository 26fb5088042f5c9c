package lockstep.simulator.internal.schedule;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import lockstep.simulator.internal.schedule.run.EagerScript;
import lockstep.simulator.internal.schedule.run.Findings;
import lockstep.simulator.internal.schedule.run.Job;
import lockstep.simulator.internal.schedule.run.Script;
import lockstep.simulator.internal.schedule.run.Simulation;
import lockstep.simulator.internal.schedule.run.Witness;
import lockstep.simulator.internal.schedule.tasks.Arrivals;
import lockstep.simulator.internal.schedule.tasks.Spacing;
import lockstep.simulator.internal.schedule.tasks.TaskSet;

/**
 * Tries the runs that theory suspects. Where one reaches the classical bound, the answer is exact
 * with no search, however long the hyperperiod.
 */
final class Probes {
  private static final int MOST_JOBS = 50_000;

  private final TaskSet set;
  private final Findings findings;
  private final BitSet unbounded;

  Probes(TaskSet set, Findings findings, BitSet unbounded) {
    this.set = set;
    this.findings = findings;
    this.unbounded = unbounded;
  }

  /** Everything as early and as long as it can be, until the pattern has repeated. */
  void earliest(BitSet tasks) {
    Map<Integer, Script> scripts = new HashMap<>();
    tasks.stream().forEach(task -> scripts.put(task, new EagerScript(set.task(task), 0)));
    BigInteger hyperperiod = Load.of(set, tasks.stream()).time();
    boolean repeats =
        hyperperiod.bitLength() < 56
            && !tasks.intersects(unbounded)
            && tasks.stream().allMatch(task -> set.spacingOf(task) != null);
    long end = repeats ? allStarted(tasks) + 2 * hyperperiod.longValue() : Arrivals.NEVER / 2;
    var run = new Simulation(set, scripts);
    for (int jobs = 64; jobs < 2 * MOST_JOBS && run.now() < end; jobs *= 2) {
      learn(run.runUntil(end, jobs), scripts);
      if (tasks.stream().allMatch(task -> findings.isSettled(task) || isShownLate(task))) {
        return;
      }
    }
  }

  /** The scenario behind a task's classical bound, as far as the arrivals allow it. */
  void critical(int task, BitSet tasks, ClassicalBounds.Bound bound) {
    Spacing spacing = set.spacingOf(task);
    if (bound.response() == Arrivals.NEVER || spacing == null) {
      return;
    }
    long start = allStarted(tasks) + (bound.blocker() < 0 ? 0 : 1);
    long lag = set.task(task).lag();
    long lastDensest = spacing.span(spacing.within(bound.offset() + 1 + lag) - 1) - lag;
    long phase = bound.offset() - Math.max(0, lastDensest);
    Map<Integer, Script> scripts = new HashMap<>();
    for (int other : tasks.stream().toArray()) {
      boolean rival = set.task(other).rank() <= set.task(task).rank();
      long shift = other == task ? phase : other == bound.blocker() ? -1 : rival ? 0 : 1;
      scripts.put(other, new EagerScript(set.task(other), start + shift));
    }
    long end = start + bound.offset() + bound.response();
    learn(new Simulation(set, scripts).runUntil(end, MOST_JOBS), scripts);
  }

  /** The first time at which every task can have had a release with its full lag. */
  private long allStarted(BitSet tasks) {
    return tasks.stream()
        .mapToObj(set::task)
        .flatMapToLong(
            task ->
                task.arrivals().places().get(0).moves().stream()
                    .mapToLong(move -> move.earliest() + task.lag()))
        .max()
        .orElse(0);
  }

  /** A task with no bound has no worst case: its first miss is what there is to show. */
  private boolean isShownLate(int task) {
    return unbounded.get(task) && findings.reached(task) > set.task(task).deadline();
  }

  private void learn(Simulation run, Map<Integer, Script> scripts) {
    for (Job job : run.jobs()) {
      int task = job.task();
      long longest = unbounded.get(task) ? set.task(task).deadline() + 1 : Arrivals.NEVER;
      long end = Math.min(Math.min(job.finish(), run.now()), job.release() + longest);
      if (job.isDropped()) {
        findings.drop(task);
      } else if (findings.reach(task, end - job.release())) {
        findings.show(task, () -> new Witness(set, task, scripts, end));
      }
    }
  }
}
