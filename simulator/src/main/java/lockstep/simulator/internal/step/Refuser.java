package lockstep.simulator.internal.step;

import java.util.Arrays;
import java.util.List;
import lockstep.model.internal.product.Tables;
import lockstep.model.internal.support.Wording;

/** An automaton that has an event in its alphabet and no transition for it in this state. */
public record Refuser(String automaton, String state) {
  /** The automata that refuse an event in a product state. */
  public static List<Refuser> of(Tables tables, int[] state, int event) {
    return Arrays.stream(tables.refusers(state, event))
        .mapToObj(
            a -> new Refuser(tables.automaton(a).name(), tables.automaton(a).stateName(state[a])))
        .toList();
  }

  /** Says who refuses an event; nobody does when it is in no alphabet. */
  public static String explain(String event, List<Refuser> refusers) {
    return refusers.isEmpty()
        ? event + " cannot happen: no automaton has it in its alphabet"
        : event
            + " is refused by "
            + Wording.list(refusers.stream().map(Refuser::toString).toList());
  }

  @Override
  public String toString() {
    return automaton + " in " + state;
  }
}
