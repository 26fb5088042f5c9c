package lockstep.simulator.internal.schedule.zones;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import lockstep.simulator.internal.schedule.run.RecordedScript;
import lockstep.simulator.internal.schedule.run.Witness;
import lockstep.simulator.internal.schedule.tasks.Arrivals;
import lockstep.simulator.internal.schedule.tasks.TaskSet;
import lockstep.simulator.internal.schedule.zones.Situation.Fact;
import lockstep.simulator.internal.schedule.zones.Situation.Pending;
import org.jspecify.annotations.Nullable;

/**
 * A path from the start, as the number of the successor taken at each step.
 *
 * @param real false if a step on it was widened, so that no run may follow it
 */
record Trail(@Nullable Trail before, int successor, boolean real) {
  /** A step with all its points, and those of them that the next step begins with. */
  private record Step(Situation state, List<At> kept) {}

  /**
   * Takes the path again, and then fixes its times from the last step backwards so that the task's
   * oldest job is as old as it can be.
   */
  Witness witness(TaskSet set, BitSet tasks, Costs costs, int task) {
    var network = new Network(set, tasks, costs);
    var packer = new Packer(set, tasks);
    Deque<Integer> path = new ArrayDeque<>();
    for (Trail trail = this; trail != null; trail = trail.before) {
      path.push(trail.successor);
    }
    Deque<Step> steps = new ArrayDeque<>();
    Situation state = network.origin();
    Situation previous = state;
    for (int taken : path) {
      List<Situation> successors = new ArrayList<>();
      if (steps.isEmpty()) {
        network.start(successors::add);
      } else {
        network.step(state, successors::add);
      }
      Packer.Packed packed = packer.pack(successors.get(taken));
      steps.push(new Step(successors.get(taken), packed.points()));
      previous = state;
      state = packed.state();
    }
    Situation last = steps.element().state;
    Pending oldest =
        previous.queues.get(set.task(task).cpu()).stream()
            .filter(job -> job.task() == task)
            .findFirst()
            .orElseThrow();
    last.zone.order(oldest.release().plus(last.zone.most(last.now, oldest.release())), last.now);
    return solve(set, tasks, task, steps);
  }

  private static Witness solve(TaskSet set, BitSet tasks, int task, Deque<Step> latestFirst) {
    Deque<long[]> solved = new ArrayDeque<>();
    for (Step step : latestFirst) {
      long[] values = new long[step.state.zone.size()];
      Arrays.fill(values, Arrivals.NEVER);
      for (int point = 0; !solved.isEmpty() && point < step.kept.size(); point++) {
        At time = step.kept.get(point);
        values[time.point()] = solved.element()[point] - time.offset();
      }
      step.state.zone.complete(values);
      solved.push(values);
    }
    Map<Integer, RecordedScript> scripts = new HashMap<>();
    for (int each : tasks.stream().toArray()) {
      scripts.put(
          each,
          new RecordedScript(
              set.task(each), new ArrayList<>(), new ArrayList<>(), new ArrayList<>()));
    }
    long zero = solved.element()[0];
    long now = 0;
    for (long[] values : solved) {
      Situation state = latestFirst.removeLast().state;
      now = values[state.now.point()] + state.now.offset() - zero;
      for (Fact fact : state.facts) {
        long time = values[fact.time().point()] + fact.time().offset() - zero;
        RecordedScript script = Objects.requireNonNull(scripts.get(fact.task()));
        switch (fact.kind()) {
          case ARRIVAL -> script.arrived().add(time);
          case RELEASE, DROP -> script.released().add(time);
          case COST -> script.costs().add(time - now);
        }
      }
    }
    return new Witness(set, task, Map.copyOf(scripts), now);
  }
}
