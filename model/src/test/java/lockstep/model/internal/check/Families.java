package lockstep.model.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Edge;
import lockstep.model.internal.automata.Event;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.automata.State;

/** Models of any size whose figures are known by arithmetic. */
final class Families {
  private Families() {}

  /** Independent two-state automata, marked when off: 2^n states, each with n transitions. */
  static Model switches(int count) {
    List<Event> events = new ArrayList<>();
    List<Automaton> automata = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      String flip = "flip" + i;
      events.add(Event.named(flip));
      automata.add(
          Automaton.of(
              "switch" + i,
              Automaton.Kind.GENERATOR,
              List.of(State.named("off").withInitial(true).withMarked(true), State.named("on")),
              List.of(Edge.of("off", "on", flip), Edge.of("on", "off", flip))));
    }
    return Model.of(events, automata);
  }

  /**
   * Flags that are set together and cleared together: two states, both marked, though going by each
   * flag alone there are 2^n states that either event may have come from.
   */
  static Model flags(int count) {
    List<State> states =
        List.of(
            State.named("low").withInitial(true).withMarked(true),
            State.named("high").withMarked(true));
    List<Edge> edges =
        List.of(
            Edge.of("low", "high", "set"),
            Edge.of("high", "high", "set"),
            Edge.of("low", "low", "clear"),
            Edge.of("high", "low", "clear"));
    return Model.of(
        List.of(Event.named("set"), Event.named("clear")),
        IntStream.range(0, count)
            .mapToObj(i -> Automaton.of("flag" + i, Automaton.Kind.GENERATOR, states, edges))
            .toList());
  }
}
