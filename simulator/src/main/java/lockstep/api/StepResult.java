package lockstep.api;

import java.util.List;

/** Where a list of events led. */
public interface StepResult {
  boolean accepted();

  /** How many events were taken. */
  int steps();

  /** The events that can happen after those. */
  List<String> enabled();

  /** The automata that refuse the next event of the list; none if all were accepted. */
  List<String> blockedBy();
}
