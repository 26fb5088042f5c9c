package lockstep.simulator.internal.latency;

/** A run of one source's arrivals that fit in a window, ends included. Each counts in full. */
final class Burst {
  private final Interrupt source;
  private final boolean atWorst;
  private int first;
  private int end;
  private long time;

  /** With {@code atWorst}, every arrival counts as the source's longest. */
  Burst(Interrupt source, boolean atWorst) {
    this.source = source;
    this.atWorst = atWorst;
  }

  /** Slides the window over all arrivals, and stays where they take the most time. */
  void moveToBusiest(long window) {
    long sum = 0;
    int to = 0;
    for (int from = 0; to < source.count(); from++) {
      while (to < source.count() && source.arrival(to) - source.arrival(from) <= window) {
        sum += cost(to++);
      }
      if (sum > time) {
        first = from;
        end = to;
        time = sum;
      }
      sum -= cost(from);
    }
  }

  /** Widens the window from its first arrival on, and returns the time taken in it. */
  long growTo(long window) {
    while (end < source.count() && source.arrival(end) - source.arrival(first) <= window) {
      time += cost(end++);
    }
    return time;
  }

  long time() {
    return time;
  }

  private long cost(int arrival) {
    return atWorst ? source.durations().max() : source.duration(arrival);
  }
}
