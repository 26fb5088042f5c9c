package lockstep.model.internal.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Labels;
import lockstep.model.internal.check.Finding.Kind;
import lockstep.model.internal.check.search.Answers;
import lockstep.model.internal.check.search.Run;
import lockstep.model.internal.product.AutomatonTable;
import lockstep.model.internal.product.Tables;
import org.jspecify.annotations.Nullable;

/** Puts into words what only the composition shows: blocking, and what it never does. */
final class ProductFindings {
  private ProductFindings() {}

  static List<Finding> of(Tables tables, Answers answers) {
    List<Finding> findings = new ArrayList<>();
    answers.blocking().ifPresent(run -> findings.add(blocking(tables, run, answers.isDeadlock())));
    // With no initial state nothing is reached, and one defect says why.
    if (answers.isCounted() && answers.states().signum() > 0) {
      for (int a = 0; a < tables.automata().size(); a++) {
        addUnreached(tables.automaton(a), a, answers, findings);
      }
      addDeadEvents(tables, answers, findings);
    }
    return findings;
  }

  private static Finding blocking(Tables tables, Run run, boolean deadlock) {
    int[] end = run.endState();
    int suspect = suspects(tables, end).get(0);
    AutomatonTable automaton = tables.automaton(suspect);
    String state = automaton.stateName(end[suspect]);
    String what;
    if (!deadlock) {
      what =
          "Livelock: events can go on for ever, but the model can no longer reach a marked state";
    } else if (tables.enabledEvents(end).length == 0) {
      what = "Deadlock: no event is possible, and the model is not in a marked state";
    } else {
      what = "Deadlock ahead: the model can no longer reach a marked state, and can come to a stop";
    }
    String where =
        IntStream.range(0, automaton.stateCount()).anyMatch(s -> automaton.state(s).marked())
            ? " is in the unmarked state " + state
            : " has no marked state at all";
    String message = what + ". " + automaton.name() + where + ".";
    return Finding.of(
            deadlock ? Kind.DEADLOCK : Kind.LIVELOCK, automaton.name(), state, null, message)
        .after(run, tables);
  }

  /**
   * The automata, those likeliest to cause a blocking state first: stuck even on their own, then
   * unmarked specifications, unmarked generators and the rest.
   */
  static List<Integer> suspects(Tables tables, int[] state) {
    int[] ranks = new int[state.length];
    Arrays.setAll(ranks, a -> rank(tables.automaton(a), state[a]));
    return IntStream.range(0, state.length)
        .boxed()
        .sorted(Comparator.comparing(a -> ranks[a]))
        .toList();
  }

  private static int rank(AutomatonTable automaton, int state) {
    if (automaton.state(state).marked()) {
      return 3;
    }
    if (LocalFindings.reachable(automaton, state).stream()
        .noneMatch(s -> automaton.state(s).marked())) {
      return 0;
    }
    return automaton.isGenerator() ? 2 : 1;
  }

  private static void addUnreached(
      AutomatonTable automaton, int number, Answers answers, List<Finding> findings) {
    BitSet alone = LocalFindings.reachable(automaton, automaton.initialStates());
    for (int s = alone.nextSetBit(0); s >= 0; s = alone.nextSetBit(s + 1)) {
      // Keeping the model out of a forbidden state is what the others are for.
      if (!answers.reaches(number, s) && !automaton.state(s).forbidden()) {
        String state = automaton.stateName(s);
        String message =
            "The other automata never let " + automaton.name() + " reach its state " + state + ".";
        findings.add(Finding.of(Kind.UNREACHABLE_STATE, automaton.name(), state, null, message));
      }
    }
  }

  private static void addDeadEvents(Tables tables, Answers answers, List<Finding> findings) {
    Labels labels = tables.model().labels();
    Set<String> switchedOff = new HashSet<>();
    for (Automaton automaton : tables.model().automata()) {
      if (!automaton.enabled()) {
        switchedOff.addAll(labels.alphabet(automaton));
      }
    }
    Map<String, List<Integer>> casesByWhole = new LinkedHashMap<>();
    for (int event = 0; event < tables.eventCount(); event++) {
      String whole = labels.whole(tables.eventName(event));
      casesByWhole.computeIfAbsent(whole, unused -> new ArrayList<>()).add(event);
    }
    casesByWhole.forEach(
        (name, cases) -> {
          if (cases.stream().allMatch(event -> tables.participants(event).length == 0)) {
            if (!switchedOff.contains(tables.eventName(cases.get(0)))) {
              findings.add(dead(null, name, "no automaton uses it"));
            }
          } else if (cases.stream().noneMatch(answers::occurs)) {
            findings.add(
                tables.eventIndex(name) >= 0
                    ? deadEvent(tables, tables.eventIndex(name), answers)
                    : dead(null, name, "its guards and automata never all allow it at once"));
          }
        });
  }

  private static Finding dead(@Nullable String automaton, String event, String reason) {
    return Finding.of(
        Kind.DEAD_EVENT, automaton, null, event, event + " can never occur: " + reason + ".");
  }

  private static Finding deadEvent(Tables tables, int event, Answers answers) {
    String name = tables.eventName(event);
    String automaton = null;
    String reason = "the automata that share it never all allow it at once";
    for (int a : tables.participants(event)) {
      AutomatonTable table = tables.automaton(a);
      int[] allowing =
          IntStream.range(0, table.stateCount())
              .filter(s -> table.target(s, event) != AutomatonTable.REFUSED)
              .toArray();
      if (allowing.length == 0) {
        automaton = table.name();
        reason = "it is in the alphabet of " + automaton + " but on none of its edges";
        break;
      }
      if (automaton == null && Arrays.stream(allowing).noneMatch(s -> answers.reaches(a, s))) {
        automaton = table.name();
        reason = automaton + " never reaches a state that allows it";
      }
    }
    return dead(automaton, name, reason);
  }
}
