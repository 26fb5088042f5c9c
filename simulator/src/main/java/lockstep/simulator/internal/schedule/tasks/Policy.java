package lockstep.simulator.internal.schedule.tasks;

/** How a processor orders its ready jobs. Equals go by release, and then by row. */
public enum Policy {
  FP,
  RM,
  DM,
  EDF,
  FIFO;

  /** Whether all jobs of a task have the same priority. */
  public boolean isFixed() {
    return this != EDF && this != FIFO;
  }
}
