package lockstep.simulator.internal.debug;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import lockstep.model.internal.product.Tables;
import lockstep.simulator.internal.replay.Step;
import org.jspecify.annotations.Nullable;

/**
 * Which lines to show, or to stop at. A line must meet every part that is given.
 *
 * @param pid the running task, or the task whose instance has an event on the line
 * @param automaton the name of one that takes part in an event of the line
 */
public record Filter(
    OptionalInt cpu, OptionalInt pid, Optional<String> automaton, boolean modelEventsOnly) {

  public static final Filter ALL =
      new Filter(OptionalInt.empty(), OptionalInt.empty(), Optional.empty(), false);

  /** Whether a step is enough for the parts about model events; null if there are none. */
  @Nullable Predicate<Step> stepTest(Tables tables) {
    if (automaton.isEmpty()) {
      return modelEventsOnly ? step -> true : null;
    }
    int index = tables.automatonIndex(automaton.get());
    return step ->
        index >= 0
            && (step.event() == Step.TIMEOUT || tables.automaton(index).observes(step.event()));
  }
}
