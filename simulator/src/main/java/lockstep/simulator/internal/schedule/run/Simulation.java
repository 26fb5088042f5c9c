package lockstep.simulator.internal.schedule.run;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.LongSupplier;
import lockstep.simulator.internal.schedule.run.Happening.Kind;
import lockstep.simulator.internal.schedule.tasks.Arrivals;
import lockstep.simulator.internal.schedule.tasks.Policy;
import lockstep.simulator.internal.schedule.tasks.Processor;
import lockstep.simulator.internal.schedule.tasks.Task;
import lockstep.simulator.internal.schedule.tasks.TaskSet;
import org.jspecify.annotations.Nullable;

/**
 * Runs tasks by their scripts, from event to event. Within an instant, jobs finish first, then
 * releases come in row order, and then each processor chooses.
 */
public final class Simulation {
  private final TaskSet set;
  private final SortedMap<Integer, Lane> lanes = new TreeMap<>();
  private final List<PriorityQueue<Job>> ready = new ArrayList<>();
  private final @Nullable Job[] running;
  private final List<Job> jobs = new ArrayList<>();
  private final List<Happening> happenings = new ArrayList<>();
  private long now;

  /** Tasks without a script stay out of the run. */
  public Simulation(TaskSet set, Map<Integer, Script> scripts) {
    this.set = set;
    scripts.forEach((task, script) -> lanes.put(task, new Lane(task, script)));
    running = new Job[set.processors().size()];
    for (Processor processor : set.processors()) {
      ready.add(new PriorityQueue<>((a, b) -> compare(processor.policy(), a, b)));
    }
  }

  private int compare(Policy policy, Job a, Job b) {
    int order = Long.compare(urgency(policy, a), urgency(policy, b));
    order = order != 0 ? order : Long.compare(a.release(), b.release());
    order = order != 0 ? order : a.task() - b.task();
    return order != 0 ? order : a.number() - b.number();
  }

  private long urgency(Policy policy, Job job) {
    Task task = set.task(job.task());
    return policy == Policy.EDF ? job.release() + task.deadline() : task.rank();
  }

  /** Runs up to the completions at {@code end}, or stops sooner once it has {@code maxJobs}. */
  public Simulation runUntil(long end, int maxJobs) {
    while (now < end && jobs.size() < maxJobs) {
      long next = end;
      for (Lane lane : lanes.values()) {
        next = Math.min(next, lane.releaseDue());
      }
      for (int cpu = 0; cpu < running.length; cpu++) {
        Job job = dispatch(cpu);
        next = job == null ? next : Math.min(next, now + job.remaining);
      }
      advanceTo(next);
    }
    return this;
  }

  private @Nullable Job dispatch(int cpu) {
    PriorityQueue<Job> queue = ready.get(cpu);
    Processor processor = set.processors().get(cpu);
    Job old = running[cpu];
    if (queue.isEmpty()
        || (old != null
            && (!processor.preemptive()
                || compare(processor.policy(), old, queue.element()) < 0))) {
      return old;
    }
    Job chosen = queue.remove();
    if (old != null) {
      queue.add(old);
      note(Kind.PREEMPT, old);
    }
    note(chosen.remaining == chosen.cost ? Kind.START : Kind.RESUME, chosen);
    running[cpu] = chosen;
    return chosen;
  }

  private void advanceTo(long next) {
    long elapsed = next - now;
    now = next;
    for (int cpu = 0; cpu < running.length; cpu++) {
      Job job = running[cpu];
      if (job == null) {
        continue;
      }
      job.remaining -= elapsed;
      if (job.remaining == 0) {
        running[cpu] = null;
        job.finish = now;
        note(Kind.FINISH, job);
        Objects.requireNonNull(lanes.get(job.task())).finish();
      }
    }
  }

  private void note(Kind kind, Job job) {
    happenings.add(new Happening(now, kind, job));
  }

  public long now() {
    return now;
  }

  /** In order of release. */
  public List<Job> jobs() {
    return jobs;
  }

  /** All but the misses. */
  List<Happening> happenings() {
    return happenings;
  }

  /** One task's activations on their way to its processor. */
  private final class Lane {
    private final int index;
    private final Script script;
    private final LongSupplier environment;
    private final int[] followers;
    private final Deque<Job> coming = new ArrayDeque<>();
    private int activations;
    private int admitted;
    private int unfinished;

    Lane(int index, Script script) {
      this.index = index;
      this.script = script;
      environment = script.arrivals();
      followers = set.releasedBy(index);
      arrive(environment.getAsLong());
    }

    private void arrive(long time) {
      if (time < Arrivals.NEVER) {
        long release = script.release(activations++, time);
        coming.add(new Job(index, activations, time, release));
      }
    }

    /** Releases what is due now, and returns the time of the next release. */
    long releaseDue() {
      Task task = set.task(index);
      while (!coming.isEmpty() && coming.element().release() == now) {
        Job job = coming.remove();
        jobs.add(job);
        if (!task.dropsAt(unfinished)) {
          unfinished++;
          job.cost = script.cost(admitted++);
          job.remaining = job.cost;
          ready.get(task.cpu()).add(job);
        }
        note(job.isDropped() ? Kind.DROP : Kind.RELEASE, job);
        arrive(environment.getAsLong());
      }
      return coming.isEmpty() ? Arrivals.NEVER : coming.element().release();
    }

    void finish() {
      unfinished--;
      for (int follower : followers) {
        Lane lane = lanes.get(follower);
        if (lane != null) {
          lane.arrive(now);
        }
      }
    }
  }
}
