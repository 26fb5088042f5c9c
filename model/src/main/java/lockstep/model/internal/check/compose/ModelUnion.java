package lockstep.model.internal.check.compose;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Edge;
import lockstep.model.internal.automata.Event;
import lockstep.model.internal.automata.Group;
import lockstep.model.internal.automata.Labels;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.support.InputException;

/** Puts the automata of several models into one, in which events of the same name are one event. */
public final class ModelUnion {
  private ModelUnion() {}

  /**
   * An event is uncontrollable if any model says so. An automaton whose name is taken gets a number
   * after it. Groups are spelled out, since each model has its own, and bindings are left out.
   * Throws {@link InputException} if they share an event that guards have split into cases in one
   * of them.
   */
  public static Model of(List<Model> models) {
    if (models.size() == 1) {
      return models.get(0);
    }
    Map<String, Event> events = new LinkedHashMap<>();
    List<Group> splitEvents = splitEvents(models);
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
    return new Model(
        "", List.copyOf(events.values()), splitEvents, List.copyOf(automata.values()), null);
  }

  /** The cases of one model mean nothing to another, so it would not keep in step with them. */
  private static List<Group> splitEvents(List<Model> models) {
    Map<String, Integer> users = new HashMap<>();
    List<Group> split = new ArrayList<>();
    for (Model model : models) {
      Labels labels = model.labels();
      model.events().stream()
          .map(event -> labels.whole(event.name()))
          .distinct()
          .forEach(
              whole -> {
                users.merge(whole, 1, Integer::sum);
                if (labels.isGroup(whole)) {
                  split.add(new Group(whole, labels.events(List.of(whole))));
                }
              });
    }
    for (Group group : split) {
      if (users.getOrDefault(group.name(), 0) > 1) {
        throw new InputException(
            "the models share the event '"
                + group.name()
                + "', which has guards in one of them; put their automata into one file");
      }
    }
    return split;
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
