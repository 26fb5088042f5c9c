package lockstep.simulator.internal.schedule.run;

import lockstep.simulator.internal.schedule.tasks.Arrivals;

/** One activation of a task in a run. */
public final class Job {
  private final int task;
  private final int number;
  private final long arrival;
  private final long release;
  long cost;
  long remaining;
  long finish = Arrivals.NEVER;

  Job(int task, int number, long arrival, long release) {
    this.task = task;
    this.number = number;
    this.arrival = arrival;
    this.release = release;
  }

  public int task() {
    return task;
  }

  /** Counts from 1 within its task. */
  public int number() {
    return number;
  }

  /** When the environment or its source asked for it, before jitter and delay. */
  public long arrival() {
    return arrival;
  }

  public long release() {
    return release;
  }

  /** The processor time that it needs. */
  public long cost() {
    return cost;
  }

  public boolean isDropped() {
    return cost == 0;
  }

  /** {@link Arrivals#NEVER} if the run ends first. */
  public long finish() {
    return finish;
  }

  /** Its response time, or the least that can be if it is still unfinished at the given time. */
  public long responseBy(long time) {
    return isDropped() ? 0 : Math.min(finish, time + 1) - release;
  }
}
