package lockstep.model.internal.check;

import lockstep.model.internal.support.LimitException;

/** A check that ran out of time or memory, with what it knew by then. */
public final class IncompleteCheck extends LimitException {
  private final transient CheckReport known;
  private final boolean counted;

  IncompleteCheck(String limit, CheckReport known, boolean counted) {
    super(limit + ", after " + CheckReport.count(known.states(), "state"));
    this.known = known;
    this.counted = counted;
  }

  /**
   * Its findings are true, but others may be missing, so only a verdict of "no" holds. A blocking
   * trace may not be the shortest.
   */
  public CheckReport known() {
    return known;
  }

  /** Whether the known states and transitions are exact; if not, the states are a lower bound. */
  public boolean isCounted() {
    return counted;
  }
}
