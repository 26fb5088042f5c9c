package lockstep.model.internal.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Binding;
import lockstep.model.internal.automata.Edge;
import lockstep.model.internal.automata.Event;
import lockstep.model.internal.automata.Group;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.support.InputException;

/** Edits of a model's events and groups, which reach everywhere that these are used. */
public final class EventEdits {
  private EventEdits() {}

  /** The names of all events, and then of all groups. */
  public static List<String> labels(Model model) {
    return Stream.concat(
            model.events().stream().map(Event::name), model.groups().stream().map(Group::name))
        .toList();
  }

  /** Those of the names that are neither an event nor a group. */
  public static List<String> unknown(Model model, Collection<String> names) {
    Set<String> known = Set.copyOf(labels(model));
    return names.stream().distinct().filter(name -> !known.contains(name)).toList();
  }

  /** Makes an event of each name that is unknown. */
  public static Model declare(Model model, Collection<String> names) {
    return model.withEvents(
        Lists.union(model.events(), unknown(model, names).stream().map(Event::named).toList()));
  }

  public static Model add(Model model, String name) {
    return model.withEvents(Lists.plus(model.events(), Event.named(name)));
  }

  public static Model change(Model model, String name, UnaryOperator<Event> change) {
    return model.withEvents(
        Lists.map(
            model.events(), event -> event.name().equals(name) ? change.apply(event) : event));
  }

  /** Renames an event or a group in edges, alphabets, groups and the binding. */
  public static Model rename(Model model, String from, String to) {
    UnaryOperator<String> rename = name -> name.equals(from) ? to : name;
    Binding binding = model.binding();
    return new Model(
        model.note(),
        Lists.map(model.events(), event -> event.withName(rename.apply(event.name()))),
        Lists.map(
            model.groups(),
            group -> new Group(rename.apply(group.name()), Lists.map(group.members(), rename))),
        Lists.map(
            model.automata(),
            automaton -> relabelled(automaton, labels -> Lists.map(labels, rename))),
        binding == null
            ? null
            : binding.withRules(
                Lists.map(binding.rules(), rule -> rule.withEvent(rename.apply(rule.event())))));
  }

  /**
   * Removes an event from everywhere, with the edges that had no other. A group's members take its
   * place, so that the behaviour stays.
   */
  public static Model remove(Model model, String name) {
    List<String> heirs =
        model.groups().stream()
            .filter(group -> group.name().equals(name))
            .flatMap(group -> group.members().stream())
            .toList();
    UnaryOperator<List<String>> replace =
        labels ->
            labels.contains(name)
                ? labels.stream()
                    .flatMap(label -> label.equals(name) ? heirs.stream() : Stream.of(label))
                    .distinct()
                    .toList()
                : labels;
    Binding binding = model.binding();
    return new Model(
        model.note(),
        Lists.without(model.events(), event -> event.name().equals(name)),
        Lists.map(
            Lists.without(model.groups(), group -> group.name().equals(name)),
            group -> new Group(group.name(), replace.apply(group.members()))),
        Lists.map(model.automata(), automaton -> relabelled(automaton, replace)),
        binding == null ? null : withoutRulesFor(binding, name));
  }

  /** Creates a group or gives it new members, and makes events of those that are unknown. */
  public static Model setGroup(Model model, String name, List<String> members) {
    Map<String, Group> groups = new LinkedHashMap<>();
    model.groups().forEach(group -> groups.put(group.name(), group));
    groups.put(name, new Group(name, members));
    Map<String, Group> ordered = new LinkedHashMap<>();
    // A group may only name those before it, so one that now names a later one has to wait.
    while (!groups.isEmpty()) {
      Group next =
          groups.values().stream()
              .filter(group -> group.members().stream().noneMatch(groups::containsKey))
              .findFirst()
              .orElseThrow(
                  () -> new InputException("the group '" + name + "' would contain itself"));
      ordered.put(next.name(), groups.remove(next.name()));
    }
    return declare(model, members).withGroups(List.copyOf(ordered.values()));
  }

  static Automaton relabelled(Automaton automaton, UnaryOperator<List<String>> change) {
    List<Edge> edges = new ArrayList<>();
    for (Edge edge : automaton.edges()) {
      List<String> labels = change.apply(edge.labels());
      if (!labels.isEmpty() || edge.labels().isEmpty()) {
        edges.add(edge.withLabels(labels));
      }
    }
    return automaton
        .withGraph(automaton.states(), edges)
        .withExtraLabels(change.apply(automaton.extraLabels()));
  }

  private static Binding withoutRulesFor(Binding binding, String event) {
    List<Binding.Rule> rules = binding.rules();
    for (int i = 0; i + 1 < rules.size(); i++) {
      if (rules.get(i).event().equals(event) && rules.get(i + 1).otherwise()) {
        throw new InputException(
            "an 'else' of the binding depends on the rule for '"
                + event
                + "'; change the binding first");
      }
    }
    return binding.withRules(Lists.without(rules, rule -> rule.event().equals(event)));
  }
}
