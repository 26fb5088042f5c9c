package lockstep.model.internal.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Edge;
import lockstep.model.internal.automata.Event;
import lockstep.model.internal.automata.Group;
import lockstep.model.internal.automata.Labels;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.automata.Names;
import lockstep.model.internal.automata.Point;
import lockstep.model.internal.automata.State;

/**
 * Copied states and edges, with the events and groups that they need.
 *
 * @param model holds them as its first automaton
 */
public record Fragment(Model model) {
  /** The model after a paste, with the states and edges that are new in it. */
  public record Pasted(Model model, Set<String> states, Set<Integer> edges) {}

  /** Copies states with the edges among them, and edges with their ends. */
  public static Fragment copy(
      Model model, Automaton automaton, Set<String> states, Set<Integer> edges) {
    Set<String> kept = new HashSet<>(states);
    List<Edge> copied = new ArrayList<>();
    for (int i = 0; i < automaton.edges().size(); i++) {
      Edge edge = automaton.edges().get(i);
      if (edges.contains(i) || (states.contains(edge.from()) && states.contains(edge.to()))) {
        copied.add(edge);
        Collections.addAll(kept, edge.from(), edge.to());
      }
    }
    Automaton part =
        Automaton.of(
            automaton.name(),
            automaton.kind(),
            Lists.without(automaton.states(), state -> !kept.contains(state.name())),
            copied);
    Set<String> needed = new HashSet<>(part.labels());
    for (int i = model.groups().size() - 1; i >= 0; i--) {
      Group group = model.groups().get(i);
      if (needed.contains(group.name())) {
        needed.addAll(group.members());
      }
    }
    return new Fragment(
        new Model(
            "",
            Lists.without(model.events(), event -> !needed.contains(event.name())),
            Lists.without(model.groups(), group -> !needed.contains(group.name())),
            List.of(part),
            null));
  }

  public Automaton automaton() {
    return model.automata().get(0);
  }

  /**
   * Adds it to an automaton of any model. States whose names are taken get new ones, missing events
   * are created, and a group that does not mean the same there is spelled out.
   */
  public Pasted pasteInto(Model target, Automaton host, Point offset) {
    Labels here = model.labels();
    Labels there = target.labels();
    Predicate<String> same =
        label ->
            Set.copyOf(here.events(List.of(label)))
                .equals(Set.copyOf(there.events(List.of(label))));
    Automaton part =
        EventEdits.relabelled(
            GraphEdits.move(automaton(), GraphEdits.stateNames(automaton()), offset),
            labels ->
                labels.stream()
                    .flatMap(
                        label ->
                            same.test(label)
                                ? Stream.of(label)
                                : here.events(List.of(label)).stream())
                    .distinct()
                    .toList());
    Set<String> taken = GraphEdits.stateNames(host);
    Map<String, String> names = new HashMap<>();
    for (State state : part.states()) {
      names.put(state.name(), Names.fresh(state.name(), name -> !taken.add(name)));
    }
    UnaryOperator<String> renamed = name -> names.getOrDefault(name, name);
    boolean hasInitial = host.states().stream().anyMatch(State::initial);
    List<State> states = new ArrayList<>(host.states());
    part.states()
        .forEach(
            state ->
                states.add(
                    state
                        .withName(renamed.apply(state.name()))
                        .withInitial(state.initial() && !hasInitial)));
    List<Edge> edges = new ArrayList<>(host.edges());
    part.edges()
        .forEach(
            edge -> edges.add(edge.withEnds(renamed.apply(edge.from()), renamed.apply(edge.to()))));
    Set<String> present = target.events().stream().map(Event::name).collect(Collectors.toSet());
    List<Event> missing = Lists.without(model.events(), event -> present.contains(event.name()));
    return new Pasted(
        target
            .withEvents(Lists.union(target.events(), missing))
            .replacing(host.name(), host.withGraph(states, edges)),
        Set.copyOf(names.values()),
        IntStream.range(host.edges().size(), edges.size()).boxed().collect(Collectors.toSet()));
  }
}
