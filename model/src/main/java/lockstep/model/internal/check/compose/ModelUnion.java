package lockstep.model.internal.check.compose;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Edge;
import lockstep.model.internal.automata.Event;
import lockstep.model.internal.automata.Labels;
import lockstep.model.internal.automata.Model;

/** Puts the automata of several models into one, in which events of the same name are one event. */
public final class ModelUnion {
  private ModelUnion() {}

  /**
   * An event is uncontrollable if any model says so. An automaton whose name is taken gets a number
   * after it. Groups are spelled out, since each model has its own, and bindings are left out.
   */
  public static Model of(List<Model> models) {
    if (models.size() == 1) {
      return models.get(0);
    }
    Map<String, Event> events = new LinkedHashMap<>();
    Map<String, Automaton> automata = new LinkedHashMap<>();
    for (Model model : models) {
      for (Event event : model.events()) {
        events.merge(event.name(), event, (first, next) -> next.controllable() ? first : next);
      }
      Labels labels = model.labels();
      for (Automaton automaton : model.automata()) {
        String name = automaton.name();
        for (int copy = 2; automata.containsKey(name); copy++) {
          name = automaton.name() + "_" + copy;
        }
        automata.put(name, withoutGroups(automaton, labels).withName(name));
      }
    }
    return Model.of(List.copyOf(events.values()), List.copyOf(automata.values()));
  }

  private static Automaton withoutGroups(Automaton automaton, Labels labels) {
    List<Edge> edges =
        automaton.edges().stream()
            .map(edge -> edge.withLabels(labels.events(edge.labels())))
            .toList();
    return automaton
        .withGraph(automaton.states(), edges)
        .withExtraLabels(labels.events(automaton.extraLabels()));
  }
}
