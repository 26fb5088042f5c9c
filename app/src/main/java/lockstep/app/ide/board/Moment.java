package lockstep.app.ide.board;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import lockstep.model.internal.product.Tables;
import lockstep.simulator.internal.step.Refuser;
import lockstep.simulator.internal.step.Run;
import lockstep.simulator.internal.step.Step;

/**
 * What the board shows: where each automaton is, and the event that matters there.
 *
 * @param states by automaton; several if it is uncertain, and none if it is unknown
 * @param event "" if there is none
 * @param sources by automaton, the states that the event was taken from or is refused in
 */
public record Moment(
    Map<String, List<String>> states, Kind kind, String event, Map<String, List<String>> sources) {
  /** No automaton's state is known. */
  public static final Moment UNKNOWN = at(Map.of());

  /** What became of the event. */
  public enum Kind {
    NO_EVENT,
    TAKEN,
    REFUSED,
    PREVIEWED
  }

  public static Moment at(Map<String, List<String>> states) {
    return new Moment(states, Kind.NO_EVENT, "", Map.of());
  }

  /** A run's current step, with the event that led to it. */
  public static Moment of(Run run) {
    return of(run.tables(), run.current());
  }

  /** Any step of a run, with the event that led to it. */
  public static Moment of(Tables tables, Step step) {
    Moment now = at(names(tables, step.state()));
    return step.previous()
        .map(before -> now.reachedBy(tables.eventName(step.event()), names(tables, before.state())))
        .orElse(now);
  }

  /** What trying an event now would do: a preview of the move, or its refusal. */
  public static Moment trying(Run run, int event) {
    Moment now = at(names(run.tables(), run.current().state()));
    String name = run.tables().eventName(event);
    return run.isEnabled(event)
        ? new Moment(now.states, Kind.PREVIEWED, name, now.states)
        : now.refusing(name, run.refusers(event));
  }

  /** These states, as the result of an event that was taken from {@code before}. */
  public Moment reachedBy(String taken, Map<String, List<String>> before) {
    return new Moment(states, Kind.TAKEN, taken, before);
  }

  /** These states, with an event that is refused in them. */
  public Moment refusing(String refused, List<Refuser> refusers) {
    return new Moment(
        states,
        Kind.REFUSED,
        refused,
        refusers.stream()
            .collect(
                Collectors.groupingBy(
                    Refuser::automaton, Collectors.mapping(Refuser::state, Collectors.toList()))));
  }

  List<String> statesOf(String automaton) {
    return states.getOrDefault(automaton, List.of());
  }

  List<String> sourcesOf(String automaton) {
    return sources.getOrDefault(automaton, List.of());
  }

  boolean isRefusedBy(String automaton) {
    return kind == Kind.REFUSED && sources.containsKey(automaton);
  }

  /** An automaton's state in a word or two. */
  String describe(String automaton) {
    List<String> possible = statesOf(automaton);
    return switch (possible.size()) {
      case 0 -> "?";
      case 1 -> possible.get(0);
      default -> "one of " + possible.size() + "?";
    };
  }

  private static Map<String, List<String>> names(Tables tables, int[] state) {
    Map<String, List<String>> names = new HashMap<>();
    for (int a = 0; a < state.length; a++) {
      names.put(tables.automaton(a).name(), List.of(tables.automaton(a).stateName(state[a])));
    }
    return names;
  }
}
