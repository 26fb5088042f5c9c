package lockstep.simulator.internal.schedule.tasks;

/** The densest that arrivals can be: {@code count} of them {@code gap} apart, in every cycle. */
public record Spacing(int count, long gap, long cycle) {
  /** The least time from an arrival to the one that is {@code later} places after it. */
  public long span(long later) {
    return later / count * cycle + later % count * gap;
  }

  /** The most arrivals in a stretch of so many ticks. */
  public long within(long ticks) {
    if (ticks <= 0) {
      return 0;
    }
    long last = ticks - 1;
    return last / cycle * count + (gap == 0 ? count : Math.min(count, last % cycle / gap + 1));
  }
}
