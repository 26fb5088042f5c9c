package lockstep.model.internal.check;

import java.util.ArrayList;
import java.util.List;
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
}
