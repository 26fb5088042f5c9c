package lockstep.simulator.internal.step;

import java.util.Arrays;
import java.util.Map;
import lockstep.model.internal.product.AutomatonTable;
import lockstep.model.internal.product.Tables;

/** Decides where a nondeterministic automaton goes. */
@FunctionalInterface
public interface Chooser {
  Chooser FIRST = (automaton, options) -> options[0];

  /** One of {@code options}, which are two or more states of the automaton. */
  int choose(int automaton, int[] options);

  /** Picks the state that is named for an automaton if it is on offer, and otherwise the first. */
  static Chooser preferring(Tables tables, Map<String, String> stateByAutomaton) {
    return (automaton, options) -> {
      AutomatonTable table = tables.automaton(automaton);
      String wanted = stateByAutomaton.get(table.name());
      return Arrays.stream(options)
          .filter(state -> table.stateName(state).equals(wanted))
          .findFirst()
          .orElse(options[0]);
    };
  }
}
