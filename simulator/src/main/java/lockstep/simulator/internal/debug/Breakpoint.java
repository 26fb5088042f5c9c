package lockstep.simulator.internal.debug;

import java.util.Collection;
import java.util.function.Predicate;
import lockstep.model.internal.product.Tables;
import lockstep.simulator.internal.inference.StateSet;
import lockstep.simulator.internal.replay.Step;
import org.jspecify.annotations.Nullable;

/** Where running stops. It holds names, so that it outlives an edit of the model. */
public sealed interface Breakpoint {
  /** The test of a step, which nothing passes if the model lacks the names. */
  Predicate<Step> test(Tables tables);

  /** The event happens, whatever becomes of it. */
  record OnEvent(String event) implements Breakpoint {
    @Override
    public Predicate<Step> test(Tables tables) {
      int index = tables.eventIndex(event);
      return step -> index >= 0 && step.event() == index;
    }
  }

  /** The automaton is sure to be in the state, and was not before. */
  record OnState(String automaton, String state) implements Breakpoint {
    @Override
    public Predicate<Step> test(Tables tables) {
      int index = tables.automatonIndex(automaton);
      int wanted = index < 0 ? -1 : tables.automaton(index).stateIndex(state);
      return step ->
          wanted >= 0 && isIn(step.after(), index, wanted) && !isIn(step.before(), index, wanted);
    }

    private static boolean isIn(@Nullable StateSet states, int automaton, int state) {
      return states != null && states.known(automaton) == state;
    }
  }

  static Predicate<Step> anyOf(Collection<Breakpoint> breakpoints, Tables tables) {
    return breakpoints.stream().map(each -> each.test(tables)).reduce(step -> false, Predicate::or);
  }
}
