package lockstep.simulator.internal.schedule.run;

import java.util.HashMap;
import java.util.Map;
import lockstep.simulator.internal.schedule.tasks.TaskSet;

/**
 * How to make a task take as long as was found. It is small until its schedule is asked for.
 *
 * @param scripts of the tasks that can affect it, at least
 * @param end when the job in question finishes, or is seen to be late
 */
public record Witness(TaskSet set, int task, Map<Integer, Script> scripts, long end) {
  private static final int MOST_JOBS_WITH_BYSTANDERS = 100_000;

  /** The run from time 0. Tasks that cannot affect it are in it too, unless they would swamp it. */
  public Schedule schedule() {
    Map<Integer, Script> all = new HashMap<>(scripts);
    set.all().stream()
        .forEach(other -> all.putIfAbsent(other, new EagerScript(set.task(other), 0)));
    Simulation run = new Simulation(set, all).runUntil(end, MOST_JOBS_WITH_BYSTANDERS);
    if (run.now() < end) {
      run = new Simulation(set, scripts).runUntil(end, Integer.MAX_VALUE);
    }
    return Schedule.of(set, task, run);
  }
}
