package lockstep.simulator.internal.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lockstep.simulator.internal.schedule.run.Job;
import lockstep.simulator.internal.schedule.run.Schedule;
import lockstep.simulator.internal.schedule.tasks.Arrivals;
import org.jspecify.annotations.Nullable;

/**
 * Replays a witness tick by tick from its releases and costs alone, and checks that it is legal.
 */
final class TickSimulator {
  private TickSimulator() {}

  static void replay(Spec spec, Schedule schedule) {
    Map<Job, Long> done = new LinkedHashMap<>();
    Map<Job, Long> finishes = new LinkedHashMap<>();
    for (long now = 0; now < schedule.end(); now++) {
      for (Job job : schedule.jobs()) {
        if (job.release() == now) {
          admit(spec.rows().get(job.task()), job, done);
        }
      }
      for (int cpu = 0; cpu < spec.policies().size(); cpu++) {
        Job job = chosen(spec, cpu, now, done);
        if (job != null && done.merge(job, 1L, Long::sum) == job.cost()) {
          done.remove(job);
          finishes.put(job, now + 1);
        }
      }
    }
    for (Job job : schedule.jobs()) {
      require(job.finish() == finishes.getOrDefault(job, Arrivals.NEVER), "finish", job);
    }
    for (int task = 0; task < spec.rows().size(); task++) {
      checkArrivals(spec.rows().get(task), jobsOf(task, schedule.jobs()), finishes, schedule.end());
    }
  }

  private static void admit(Spec.Row row, Job job, Map<Job, Long> done) {
    boolean full = row.buffer() > 0 && jobsOf(job.task(), done.keySet()).size() > row.buffer();
    require(job.isDropped() == full, "drop", job);
    if (!full) {
      require(job.cost() >= row.bcet() && job.cost() <= row.wcet(), "cost", job);
      done.put(job, 0L);
    }
  }

  private static @Nullable Job chosen(Spec spec, int cpu, long now, Map<Job, Long> done) {
    return done.keySet().stream()
        .filter(job -> spec.rows().get(job.task()).cpu() == cpu)
        .min(
            Comparator.comparing((Job job) -> spec.preempts(cpu) || done.getOrDefault(job, 0L) == 0)
                .thenComparing(
                    job -> spec.urgency(job.task(), now - job.release()), Arrays::compare))
        .orElse(null);
  }

  private static void checkArrivals(
      Spec.Row row, List<Job> jobs, Map<Job, Long> finishes, long end) {
    List<Long> sent = jobsOf(row.source(), finishes.keySet()).stream().map(Job::finish).toList();
    long due = row.offset();
    for (int index = 0; ; index++) {
      boolean free = row.sporadic() && index % row.burst() == 0;
      if (row.source() >= 0) {
        due = index < sent.size() ? sent.get(index) : end;
      }
      if (index == jobs.size()) {
        assertThat(free || due + row.lag() >= end).as("no release is left out").isTrue();
        return;
      }
      Job job = jobs.get(index);
      long lag = job.release() - job.arrival();
      require(free ? job.arrival() >= due : job.arrival() == due, "arrival", job);
      require(lag >= 0 && lag <= row.lag(), "release", job);
      due = job.arrival() + row.pauseAfter(index);
    }
  }

  private static List<Job> jobsOf(int task, Collection<Job> jobs) {
    return jobs.stream().filter(job -> job.task() == task).toList();
  }

  private static void require(boolean holds, String what, Job job) {
    if (!holds) {
      throw new AssertionError("wrong " + what + " of T" + job.task() + " #" + job.number());
    }
  }
}
