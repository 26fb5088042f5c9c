package lockstep.simulator.internal.schedule.run;

import lockstep.simulator.internal.schedule.tasks.TaskSet;

/** One step of a schedule. */
public record Happening(long time, Kind kind, Job job) {
  /** What happens to the job. */
  public enum Kind {
    RELEASE("is released"),
    DROP("is dropped: the buffer is full"),
    START("starts"),
    PREEMPT("is preempted"),
    RESUME("resumes"),
    FINISH("finishes"),
    MISS("misses its deadline");

    private final String words;

    Kind(String words) {
      this.words = words;
    }
  }

  /** "T2 #3 is preempted". */
  public String describe(TaskSet set) {
    String text = set.task(job.task()).name() + " #" + job.number() + " " + kind.words;
    return kind == Kind.FINISH
        ? text + ", " + set.scale().withUnit(time - job.release()) + " after its release"
        : text;
  }
}
