package lockstep.simulator.internal.trace;

/**
 * A client's work on one {@link Chunk} at a time. A scan makes a few batches and uses each again
 * and again: {@link #add} for every line of a chunk, then {@link #deliver}. No two threads use a
 * batch at once.
 */
public interface Batch {

  /**
   * Notes what a line means. Runs on a worker thread, beside other batches, so it must touch only
   * this batch and what never changes. Gets lines of every kind.
   */
  void add(TraceLine line);

  /**
   * Uses what was noted, and forgets it. Runs on the thread that called the scan, in file order.
   *
   * @return false to end the scan here
   */
  boolean deliver(Chunk chunk);
}
