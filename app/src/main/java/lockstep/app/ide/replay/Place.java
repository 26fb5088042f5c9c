package lockstep.app.ide.replay;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lockstep.app.ide.board.Moment;
import lockstep.model.internal.product.AutomatonTable;
import lockstep.model.internal.product.Tables;
import lockstep.simulator.internal.debug.DebugSession;
import lockstep.simulator.internal.debug.Position;
import lockstep.simulator.internal.inference.StateSet;
import lockstep.simulator.internal.replay.Step;
import lockstep.simulator.internal.replay.Violation;
import lockstep.simulator.internal.step.Refuser;
import lockstep.simulator.internal.trace.TraceLine;
import org.jspecify.annotations.Nullable;

/**
 * Where the debugger stands: a line, and one of its model events if it has any.
 *
 * @param index which of the line's steps, or -1 for none
 */
record Place(DebugSession session, Position position, int index) {
  /** At the line's violation if it has one, and otherwise at its instance's last step. */
  static Place of(DebugSession session, Position position) {
    List<Step> steps = position.row().steps();
    int index = -1;
    for (int i = 0;
        i < steps.size() && (index < 0 || steps.get(index).outcome() != Step.Outcome.REFUSED);
        i++) {
      index = steps.get(i).instance() == position.instance() ? i : index;
    }
    return new Place(session, position, index);
  }

  static String eventName(Tables tables, Step step) {
    return step.event() == Step.TIMEOUT ? "timeout" : tables.eventName(step.event());
  }

  Place at(int stepIndex) {
    return new Place(session, position, stepIndex);
  }

  TraceLine line() {
    return position.row().line();
  }

  List<Step> steps() {
    return position.row().steps();
  }

  Optional<Step> step() {
    return index < 0 ? Optional.empty() : Optional.of(steps().get(index));
  }

  long instance() {
    return step().map(Step::instance).orElse(position.instance());
  }

  Optional<Violation> violation() {
    return step()
        .filter(step -> step.outcome() == Step.Outcome.REFUSED)
        .flatMap(
            step -> {
              String event =
                  step.event() == Step.TIMEOUT
                      ? Violation.TIMEOUT
                      : eventName(session.tables(), step);
              return position.violations().stream()
                  .filter(each -> each.instance() == step.instance())
                  .min(Comparator.comparing(each -> !each.event().equals(event)));
            });
  }

  /** The states to show: at a violation those before it, since there are none after. */
  @Nullable StateSet states() {
    if (index < 0) {
      return position.after();
    }
    Step step = steps().get(index);
    return step.outcome() == Step.Outcome.REFUSED ? step.before() : step.after();
  }

  Moment moment() {
    Moment here = Moment.at(names(states()));
    Optional<Violation> violation = violation();
    if (violation.isPresent()) {
      return here.refusing(
          eventName(session.tables(), step().orElseThrow()),
          violation.get().blockedBy().stream()
              .flatMap(
                  refusal ->
                      refusal.states().stream()
                          .map(state -> new Refuser(refusal.automaton(), state)))
              .toList());
    }
    return step()
        .map(
            step ->
                here.reachedBy(
                    eventName(session.tables(), step),
                    names(step.outcome() == Step.Outcome.ACCEPTED ? step.before() : null)))
        .orElse(here);
  }

  /** By automaton, in the model's order, the states that it may be in. */
  Map<String, List<String>> names(@Nullable StateSet states) {
    Map<String, List<String>> names = new LinkedHashMap<>();
    for (int a = 0; states != null && a < session.tables().automata().size(); a++) {
      AutomatonTable automaton = session.tables().automaton(a);
      names.put(
          automaton.name(),
          Arrays.stream(states.possible(a)).mapToObj(automaton::stateName).toList());
    }
    return names;
  }
}
