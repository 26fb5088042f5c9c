package lockstep.simulator.internal.replay;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import lockstep.model.internal.product.AutomatonTable;
import lockstep.model.internal.product.Tables;
import lockstep.simulator.internal.binding.InstanceKey;
import lockstep.simulator.internal.trace.TraceLine;
import org.jspecify.annotations.Nullable;

/** The part of a violation that follows from the states, the event and the flags alone. */
final class Diagnosis {
  /** An automaton that refuses, and the states in which it does. */
  record Refuser(int automaton, int[] states, boolean certain) {}

  /** What violations of one cause have in common. */
  record CauseKey(String event, List<Integer> automata, boolean gap, boolean guard) {}

  final String event;
  final List<Refuser> refusers;
  final String contradiction;
  final String reason;
  final CauseKey cause;
  private final Supplier<List<String>> search;
  private @Nullable List<String> missing;

  Diagnosis(
      String event,
      List<Refuser> refusers,
      String contradiction,
      String reason,
      Supplier<List<String>> search) {
    this.event = event;
    this.refusers = refusers;
    this.contradiction = contradiction;
    this.reason = reason;
    this.search = search;
    List<Integer> automata = refusers.stream().map(Refuser::automaton).toList();
    cause = new CauseKey(event, automata, !contradiction.isEmpty(), !reason.isEmpty());
  }

  /** The whole story. The search for missing events waits until this is first asked. */
  Violation explain(Tables tables, Instance instance, TraceLine line) {
    if (missing == null) {
      missing = search.get();
    }
    return new Violation(
        line.number(),
        line.timestamp(),
        line.cpu(),
        InstanceKey.isTask(instance.key) && line.pid() != TraceLine.ABSENT
            ? InstanceKey.pid(instance.key)
            : line.pid(),
        instance.key,
        event,
        line.text(),
        refusers.stream().map(refuser -> refusal(tables, instance, refuser)).toList(),
        missing,
        contradiction,
        reason);
  }

  private static Violation.Refusal refusal(Tables tables, Instance instance, Refuser refuser) {
    AutomatonTable table = tables.automaton(refuser.automaton());
    return new Violation.Refusal(
        table.name(),
        Arrays.stream(refuser.states()).mapToObj(table::stateName).toList(),
        refuser.certain(),
        instance.since(refuser.automaton()),
        Arrays.stream(refuser.states())
            .flatMap(state -> Arrays.stream(table.transitionEvents(state)))
            .distinct()
            .sorted()
            .mapToObj(tables::eventName)
            .toList(),
        instance.recent(tables, refuser.automaton()));
  }
}
