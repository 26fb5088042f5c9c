package lockstep.model.internal.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import lockstep.model.internal.check.Finding.Kind;
import lockstep.model.internal.product.AutomatonTable;
import lockstep.model.internal.product.Tables;
import lockstep.model.internal.support.Wording;

/** What is wrong with single automata, whatever they are composed with. */
final class LocalFindings {
  private LocalFindings() {}

  static List<Finding> of(Tables tables) {
    List<Finding> findings = new ArrayList<>();
    for (AutomatonTable automaton : tables.automata()) {
      String name = automaton.name();
      for (String defect : automaton.automaton().defects()) {
        findings.add(Finding.of(Kind.DEFECT, name, null, null, name + ": " + defect));
      }
      addStartFaults(automaton, findings);
      for (int state = 0; state < automaton.stateCount(); state++) {
        addChoices(tables, automaton, state, findings);
      }
      addUnreachable(automaton, findings);
    }
    return findings;
  }

  private static void addStartFaults(AutomatonTable automaton, List<Finding> findings) {
    String name = automaton.name();
    int[] starts = automaton.initialStates();
    if (starts.length == 0) {
      String message = name + " has no initial state, so the model cannot start.";
      findings.add(Finding.of(Kind.DEFECT, name, null, null, message));
    } else if (starts.length > 1) {
      String message = name + " has several initial states: " + names(automaton, starts) + ".";
      findings.add(
          Finding.of(Kind.NONDETERMINISM, name, automaton.stateName(starts[1]), null, message));
    }
  }

  private static void addChoices(
      Tables tables, AutomatonTable automaton, int state, List<Finding> findings) {
    int[] events = automaton.transitionEvents(state);
    for (int i = 1; i < events.length; i++) {
      if (events[i] == events[i - 1] && (i == 1 || events[i] != events[i - 2])) {
        String event = tables.eventName(events[i]);
        String from = automaton.stateName(state);
        String message =
            "In %s, %s leads from %s to several states: %s."
                .formatted(
                    automaton.name(),
                    event,
                    from,
                    names(automaton, automaton.targets(state, events[i])));
        findings.add(Finding.of(Kind.NONDETERMINISM, automaton.name(), from, event, message));
      }
    }
  }

  private static void addUnreachable(AutomatonTable automaton, List<Finding> findings) {
    BitSet reachable = reachable(automaton, automaton.initialStates());
    for (int s = 0; !reachable.isEmpty() && s < automaton.stateCount(); s++) {
      if (!reachable.get(s)) {
        String state = automaton.stateName(s);
        String message =
            "No path in " + automaton.name() + " leads from its initial state to " + state + ".";
        findings.add(Finding.of(Kind.UNREACHABLE_STATE, automaton.name(), state, null, message));
      }
    }
  }

  /** The states that an automaton can reach on its own. */
  static BitSet reachable(AutomatonTable automaton, int... starts) {
    var reached = new BitSet();
    Deque<int[]> pending = new ArrayDeque<>();
    pending.push(starts);
    while (!pending.isEmpty()) {
      for (int state : pending.pop()) {
        if (!reached.get(state)) {
          reached.set(state);
          pending.push(automaton.transitionTargets(state));
        }
      }
    }
    return reached;
  }

  private static String names(AutomatonTable automaton, int[] states) {
    return Wording.list(Arrays.stream(states).mapToObj(automaton::stateName).toList());
  }
}
