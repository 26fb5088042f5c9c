package lockstep.simulator.internal.latency;

/** The longest of some durations, and the lines where it began and ended. */
public record Worst(long nanos, Place from, Place to) {
  /** "lines 120-134", or "line 7" for a duration that one line reports. */
  public String lines() {
    return from.line() == to.line()
        ? "line " + from.line()
        : "lines " + from.line() + "-" + to.line();
  }
}
