package lockstep.simulator.internal.schedule.tasks;

/** A processor and its scheduler. */
public record Processor(String name, Policy policy, boolean preemptive) {
  /** Whether a running job can keep a more urgent one waiting. Under FIFO none is more urgent. */
  public boolean blocks() {
    return !preemptive && policy != Policy.FIFO;
  }

  /** "EDF", or "EDF, non-preemptive". */
  public String scheduler() {
    return policy + (blocks() ? ", non-preemptive" : "");
  }
}
