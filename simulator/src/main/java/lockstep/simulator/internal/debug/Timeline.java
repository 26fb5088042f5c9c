package lockstep.simulator.internal.debug;

import java.util.List;

/**
 * A run of lines cut into equal buckets, with a lane for each of the busiest instances.
 *
 * @param buckets never more than there are lines
 * @param lanes in order of their keys
 * @param violations by bucket, those of all instances, with or without a lane
 * @param exact false if events and states are only right to some thousands of lines
 */
public record Timeline(
    long firstLine,
    long lastLine,
    int buckets,
    List<Lane> lanes,
    List<Integer> violations,
    boolean exact) {

  /** The first line of a bucket. */
  public long lineOf(int bucket) {
    return firstLine + (bucket * (lastLine - firstLine + 1) + buckets - 1) / buckets;
  }

  public int bucketOf(long line) {
    return (int) ((line - firstLine) * buckets / (lastLine - firstLine + 1));
  }
}
