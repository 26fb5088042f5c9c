package lockstep.simulator.internal.schedule.zones;

/** What a search does with the uncertain cost of a job that starts while others are preempted. */
public enum Costs {
  /** Takes the whole range at once, which lets in runs that may not exist. */
  RANGE,
  /** Tries the shortest and the longest, which leaves runs out. */
  ENDS,
  /** Tries each one if they are few, and otherwise some that are evenly spread. */
  SPREAD;

  private static final int MOST_STEPS = 12;

  /** Into how many steps a range is cut; 0 to keep it whole. */
  long steps(long range) {
    return this == RANGE ? 0 : Math.min(range, this == ENDS ? 1 : MOST_STEPS);
  }
}
