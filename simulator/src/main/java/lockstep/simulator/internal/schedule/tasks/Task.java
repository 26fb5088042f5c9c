package lockstep.simulator.internal.schedule.tasks;

/**
 * One row of the table.
 *
 * @param cpu an index into the processors
 * @param lag the most that a release can come after its arrival: jitter and delay together
 * @param rank its place in a fixed order of priority, 0 first; 0 under EDF and FIFO
 * @param buffer how many activations may wait behind the active job; 0 for any number
 * @param source the index of the task whose completion releases this one, or -1
 * @param activation how it is released, in words
 */
public record Task(
    String name,
    int cpu,
    long bcet,
    long wcet,
    long deadline,
    long lag,
    int rank,
    int buffer,
    int source,
    Arrivals arrivals,
    String activation) {
  public boolean hasSource() {
    return source >= 0;
  }

  /** Whether a release is dropped when so many of its jobs are unfinished. */
  public boolean dropsAt(int unfinished) {
    return buffer > 0 && unfinished > buffer;
  }
}
