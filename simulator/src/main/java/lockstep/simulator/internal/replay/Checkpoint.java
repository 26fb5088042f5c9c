package lockstep.simulator.internal.replay;

import lockstep.simulator.internal.inference.StateSpace;

/** A replay's state at some line, from which a {@link Rerun} can go on any number of times. */
public final class Checkpoint {
  private final Plan plan;
  private final Engine frozen;
  private final long delivered;
  private final long settled;

  Checkpoint(Plan plan, Engine engine, long delivered) {
    this.plan = plan;
    this.delivered = delivered;
    frozen = new Engine(plan, engine.space, engine);
    settled = engine.feed.settled(delivered);
  }

  /** The last line whose events have all happened; a rerun tells those of the later lines. */
  public long line() {
    return settled;
  }

  /** The line that a rerun reads first. Look-ahead may have taken it past {@link #line}. */
  long nextLine() {
    return delivered + 1;
  }

  synchronized Engine thaw(StateSpace space) {
    return new Engine(plan, space, frozen);
  }
}
