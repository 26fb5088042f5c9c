package lockstep.model.internal.edit;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Edge;
import lockstep.model.internal.automata.Point;
import lockstep.model.internal.automata.Route;
import lockstep.model.internal.automata.State;
import org.jspecify.annotations.Nullable;

/** Edits of one automaton's states and edges. States go by name, and edges by their index. */
public final class GraphEdits {
  private GraphEdits() {}

  /** The first of s0, s1, ... that no state has. */
  public static String freeStateName(Automaton automaton) {
    Set<String> taken = stateNames(automaton);
    return IntStream.iterate(0, i -> i + 1)
        .mapToObj(i -> "s" + i)
        .filter(name -> !taken.contains(name))
        .findFirst()
        .orElseThrow();
  }

  public static Set<String> stateNames(Automaton automaton) {
    return automaton.states().stream()
        .map(State::name)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** The first state of an automaton is initial and marked, as nearly every one's is. */
  public static Automaton addState(Automaton automaton, String name, @Nullable Point position) {
    boolean first = automaton.states().isEmpty();
    State state = State.named(name).withPosition(position).withInitial(first).withMarked(first);
    return automaton.withGraph(Lists.plus(automaton.states(), state), automaton.edges());
  }

  public static Automaton renameState(Automaton automaton, String from, String to) {
    UnaryOperator<String> rename = name -> name.equals(from) ? to : name;
    return automaton.withGraph(
        Lists.map(automaton.states(), state -> state.withName(rename.apply(state.name()))),
        Lists.map(
            automaton.edges(),
            edge -> edge.withEnds(rename.apply(edge.from()), rename.apply(edge.to()))));
  }

  public static Automaton changeStates(
      Automaton automaton, Set<String> names, UnaryOperator<State> change) {
    return automaton.withGraph(
        Lists.map(
            automaton.states(),
            state -> names.contains(state.name()) ? change.apply(state) : state),
        automaton.edges());
  }

  /** Making states initial takes that from all others, since several are seldom meant. */
  public static Automaton setInitial(Automaton automaton, Set<String> names, boolean initial) {
    Automaton cleared =
        initial
            ? changeStates(automaton, stateNames(automaton), state -> state.withInitial(false))
            : automaton;
    return changeStates(cleared, names, state -> state.withInitial(initial));
  }

  public static Automaton addEdge(Automaton automaton, Edge edge) {
    return automaton.withGraph(automaton.states(), Lists.plus(automaton.edges(), edge));
  }

  /** The edge that new events between two states should join: one that has nothing but events. */
  public static OptionalInt plainEdge(Automaton automaton, String from, String to) {
    return IntStream.range(0, automaton.edges().size())
        .filter(
            i -> {
              Edge edge = automaton.edges().get(i);
              return edge.equals(Edge.of(from, to, edge.labels()).withRoute(edge.route()));
            })
        .findFirst();
  }

  public static Automaton changeEdges(
      Automaton automaton, Set<Integer> indexes, UnaryOperator<Edge> change) {
    List<Edge> edges = new ArrayList<>(automaton.edges());
    indexes.forEach(index -> edges.set(index, change.apply(edges.get(index))));
    return automaton.withGraph(automaton.states(), edges);
  }

  public static Automaton addLabels(Automaton automaton, int index, List<String> labels) {
    return changeEdges(
        automaton, Set.of(index), edge -> edge.withLabels(Lists.union(edge.labels(), labels)));
  }

  public static Automaton addToAlphabet(Automaton automaton, List<String> labels) {
    Set<String> known = automaton.labels();
    return automaton.withExtraLabels(
        Lists.union(
            automaton.extraLabels(),
            labels.stream().filter(label -> !known.contains(label)).toList()));
  }

  /** Gives an edge other ends. Its bends were made for the old ones, so they go. */
  public static Automaton reconnect(Automaton automaton, int index, String from, String to) {
    return changeEdges(
        automaton,
        Set.of(index),
        edge ->
            edge.from().equals(from) && edge.to().equals(to)
                ? edge
                : edge.withEnds(from, to).withRoute(Route.AUTOMATIC));
  }

  /** Removes edges, and states with all their edges. */
  public static Automaton remove(Automaton automaton, Set<String> states, Set<Integer> edges) {
    return automaton.withGraph(
        automaton.states().stream().filter(state -> !states.contains(state.name())).toList(),
        IntStream.range(0, automaton.edges().size())
            .filter(index -> !edges.contains(index))
            .mapToObj(automaton.edges()::get)
            .filter(edge -> !states.contains(edge.from()) && !states.contains(edge.to()))
            .toList());
  }

  /** Moves states. The bends of an edge go all the way if both its ends move, and half if one. */
  public static Automaton move(Automaton automaton, Set<String> states, Point by) {
    return automaton.withGraph(
        Lists.map(
            automaton.states(),
            state ->
                states.contains(state.name()) && state.position() != null
                    ? state.withPosition(shifted(state.position(), by, 2))
                    : state),
        Lists.map(
            automaton.edges(),
            edge -> {
              int ends =
                  (states.contains(edge.from()) ? 1 : 0) + (states.contains(edge.to()) ? 1 : 0);
              Route route = edge.route();
              return ends == 0
                  ? edge
                  : edge.withRoute(
                      new Route(
                          Lists.map(route.via(), point -> shifted(point, by, ends)),
                          route.label()));
            }));
  }

  private static Point shifted(Point point, Point by, int halves) {
    return new Point(point.x() + by.x() * halves / 2, point.y() + by.y() * halves / 2);
  }
}
