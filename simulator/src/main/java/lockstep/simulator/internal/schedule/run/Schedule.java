package lockstep.simulator.internal.schedule.run;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import lockstep.simulator.internal.schedule.run.Happening.Kind;
import lockstep.simulator.internal.schedule.tasks.Task;
import lockstep.simulator.internal.schedule.tasks.TaskSet;

/**
 * A run from time 0 to {@code end}.
 *
 * @param worst the job that it was made to show
 * @param focus the happening from which its processor is busy until that job is done
 */
public record Schedule(
    TaskSet set,
    List<Job> jobs,
    List<Happening> happenings,
    List<Slice> slices,
    Job worst,
    int focus,
    long end) {
  /** A stretch in which a job runs. */
  public record Slice(Job job, long start, long end, boolean preempted) {}

  /** "How T2 #5 takes 118", or "How T2 #1 misses its deadline". */
  public String title() {
    Task task = set.task(worst.task());
    long response = worst.responseBy(end);
    return ("How " + task.name() + " #" + worst.number())
        + (response > task.deadline()
            ? " misses its deadline"
            : " takes " + set.scale().withUnit(response));
  }

  static Schedule of(TaskSet set, int task, Simulation run) {
    long end = run.now();
    List<Happening> happenings = new ArrayList<>(run.happenings());
    Job worst = null;
    for (Job job : run.jobs()) {
      long deadline = set.task(job.task()).deadline();
      if (job.responseBy(end) > deadline) {
        happenings.add(new Happening(job.release() + deadline, Kind.MISS, job));
      }
      if (job.task() == task && (worst == null || job.responseBy(end) > worst.responseBy(end))) {
        worst = job;
      }
    }
    happenings.sort(Comparator.comparingLong(Happening::time));
    Job shown = Objects.requireNonNull(worst);
    int focus = focus(set, happenings, shown);
    return new Schedule(set, run.jobs(), happenings, slices(happenings, end), shown, focus, end);
  }

  private static List<Slice> slices(List<Happening> happenings, long end) {
    List<Slice> slices = new ArrayList<>();
    Map<Job, Long> since = new LinkedHashMap<>();
    for (Happening each : happenings) {
      if (each.kind() == Kind.START || each.kind() == Kind.RESUME) {
        since.put(each.job(), each.time());
      } else if (each.kind() == Kind.PREEMPT || each.kind() == Kind.FINISH) {
        long start = Objects.requireNonNull(since.remove(each.job()));
        slices.add(new Slice(each.job(), start, each.time(), each.kind() == Kind.PREEMPT));
      }
    }
    since.forEach((job, start) -> slices.add(new Slice(job, start, end, false)));
    return slices;
  }

  private static int focus(TaskSet set, List<Happening> happenings, Job worst) {
    BitSet relevant = set.influencesOn(worst.task());
    int focus = 0;
    int unfinished = 0;
    for (int index = 0; ; index++) {
      Happening each = happenings.get(index);
      int task = each.job().task();
      if (relevant.get(task) && set.task(task).cpu() == set.task(worst.task()).cpu()) {
        focus = unfinished == 0 ? index : focus;
        unfinished += each.kind() == Kind.RELEASE ? 1 : each.kind() == Kind.FINISH ? -1 : 0;
      }
      if (each.job().equals(worst)) {
        return focus;
      }
    }
  }
}
