package lockstep.model.internal.format.dot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Condition;
import lockstep.model.internal.automata.Edge;
import lockstep.model.internal.automata.Event;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.automata.Point;
import lockstep.model.internal.automata.Route;
import lockstep.model.internal.automata.State;
import lockstep.model.internal.format.Coordinates;
import lockstep.model.internal.format.Reading;
import lockstep.model.internal.format.dot.DotGraph.Arrow;
import lockstep.model.internal.format.dot.DotGraph.Node;
import lockstep.model.internal.format.dot.DotGraph.Part;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Location;
import lockstep.model.internal.support.Source;
import lockstep.model.internal.support.Wording;

/**
 * Reads a DOT graph as one specification, named after its file. A graph with an {@code __init_}
 * node is read by the kernel's rules, and any other by those of the textbook.
 */
public final class DotReader {
  private static final Pattern POINT =
      Pattern.compile("\\s*+([-+.\\deE]++)\\s*+,\\s*+([-+.\\deE]++)(?:,[-+.\\deE]++)?!?\\s*+");

  private final Source source;
  private final DotGraph graph;
  private final boolean kernelDialect;
  private final List<String> warnings = new ArrayList<>();

  private DotReader(Source source) {
    this.source = source;
    graph = DotParser.parse(source);
    kernelDialect =
        graph.nodes().keySet().stream().anyMatch(id -> id.startsWith(DotGraph.INITIAL_PREFIX));
  }

  public static Reading read(Source source) {
    return new DotReader(source).reading();
  }

  private Reading reading() {
    List<Arrow> arrows =
        graph.arrows().stream()
            .filter(
                arrow -> !arrow.isInvisible() || !arrow.label().isBlank() || isUnseen(arrow.from()))
            .toList();
    Set<String> starts = startNodes(arrows);
    Set<String> initial = initialStates(starts, arrows);
    List<Arrow> transitions =
        arrows.stream().filter(arrow -> !starts.contains(arrow.from())).toList();
    Set<String> used = new HashSet<>(initial);
    transitions.forEach(arrow -> used.addAll(List.of(arrow.from(), arrow.to())));
    List<Node> nodes =
        graph.nodes().values().stream()
            .filter(
                node ->
                    !starts.contains(node.id())
                        && (!node.isInvisible() || used.contains(node.id())))
            .toList();
    Map<String, String> names = stateNames(nodes);
    List<Edge> edges = transitions.stream().flatMap(arrow -> edges(arrow, names)).toList();
    List<State> states =
        nodes.stream()
            .map(
                node ->
                    state(node, Objects.requireNonNull(names.get(node.id())))
                        .withInitial(initial.contains(node.id())))
            .toList();
    if (states.stream().noneMatch(State::marked)) {
      warn(
          Location.of(source.name()),
          "no state is a doublecircle, so the initial state counts as marked, as it does in the kernel");
      states = states.stream().map(state -> state.withMarked(state.initial())).toList();
    }
    var automaton = Automaton.of(source.baseName(), Automaton.Kind.SPECIFICATION, states, edges);
    List<Event> events = automaton.labels().stream().sorted().map(Event::named).toList();
    return new Reading(Model.of(events, List.of(automaton)), warnings);
  }

  private boolean isUnseen(String id) {
    Node node = Objects.requireNonNull(graph.nodes().get(id));
    return node.isInvisible() || node.shape().equals("point");
  }

  /** The nodes that are there only for the arrow into the initial state to come from. */
  private Set<String> startNodes(List<Arrow> arrows) {
    Set<String> starts = new LinkedHashSet<>();
    if (kernelDialect) {
      graph.nodes().keySet().stream()
          .filter(id -> id.startsWith(DotGraph.INITIAL_PREFIX))
          .forEach(starts::add);
      return starts;
    }
    for (Arrow arrow : arrows) {
      Node from = Objects.requireNonNull(graph.nodes().get(arrow.from()));
      boolean bare =
          Set.of("none", "plain", "plaintext").contains(from.shape()) || labelLines(from).isEmpty();
      if (isUnseen(from.id()) || (bare && arrow.label().isBlank())) {
        starts.add(from.id());
      }
    }
    arrows.forEach(arrow -> starts.remove(arrow.to()));
    return starts;
  }

  private Set<String> initialStates(Set<String> starts, List<Arrow> arrows) {
    Set<String> initial = new HashSet<>();
    for (Arrow arrow : arrows) {
      if (starts.contains(arrow.to())) {
        throw new InputException(
            arrow.place(), "'" + arrow.to() + "' is no state, so no edge can lead to it");
      }
      if (!starts.contains(arrow.from())) {
        continue;
      }
      if (kernelDialect && !arrow.from().equals(DotGraph.INITIAL_PREFIX + arrow.to())) {
        throw new InputException(
            arrow.place(),
            "'%s' names one initial state but points to another, '%s'"
                .formatted(arrow.from(), arrow.to()));
      }
      if (!arrow.label().isBlank()) {
        warn(arrow.place(), "the label of the arrow into the initial state is not an event");
      }
      initial.add(arrow.to());
    }
    for (String start : kernelDialect ? starts : Set.<String>of()) {
      String name = start.substring(DotGraph.INITIAL_PREFIX.length());
      if (!graph.nodes().containsKey(name) || starts.contains(name)) {
        throw new InputException(
            Objects.requireNonNull(graph.nodes().get(start)).place(),
            "the initial state '"
                + name
                + "' is not in the graph"
                + Wording.didYouMean(name, graph.nodes().keySet()));
      }
      initial.add(name);
    }
    if (initial.isEmpty()) {
      throw new InputException(
          graph.nodes().values().stream()
              .findFirst()
              .map(Node::place)
              .orElse(Location.of(source.name(), 1)),
          "no initial state; to start in NAME, add the edge \"__init_NAME\" -> \"NAME\"");
    }
    return initial;
  }

  private static List<String> labelLines(Node node) {
    return node.attributes().containsKey("label")
        ? DotLabels.lines(node.get("label"), node.id())
        : List.of(node.id());
  }

  /** The kernel names a state by its node. Elsewhere the labels do, if they tell states apart. */
  private Map<String, String> stateNames(List<Node> nodes) {
    Map<String, String> names = new HashMap<>();
    for (Node node : nodes) {
      String label =
          labelLines(node).stream()
              .filter(line -> DotLabels.condition(line).isEmpty())
              .collect(Collectors.joining(" "));
      names.put(node.id(), label.isEmpty() ? node.id() : label);
    }
    if (kernelDialect || Set.copyOf(names.values()).size() < nodes.size()) {
      names.replaceAll((id, label) -> id);
    }
    return names;
  }

  private State state(Node node, String name) {
    if (name.isEmpty()) {
      throw new InputException(node.place(), "this state has no name");
    }
    boolean marked =
        node.shape().startsWith("double")
            || node.get("peripheries").equals("2")
            || (kernelDialect && node.shape().equals("ellipse"));
    if (!marked && node.get(DotGraph.LATE_SHAPE).equals("doublecircle")) {
      warn(
          node.placeOf(DotGraph.LATE_SHAPE),
          "'"
              + name
              + "' is not marked: as in Graphviz and rvgen, a node keeps the shape that it had when first mentioned");
    }
    Point position = node.get("pos").isEmpty() ? null : point(node.get("pos"), node, "pos");
    return State.named(name)
        .withMarked(marked)
        .withInvariant(invariant(node))
        .withPosition(position);
  }

  private Condition invariant(Node node) {
    List<String> lines = labelLines(node);
    Location place = node.placeOf("label");
    String problem = "malformed label of the state '" + node.id() + "': ";
    if (kernelDialect && !lines.isEmpty() && !lines.get(0).equals(node.id())) {
      if (lines.get(0).contains(";") || lines.get(0).contains("<")) {
        throw new InputException(place, problem + "an invariant follows the name after \\n");
      }
      warn(
          place,
          "the state '%s' keeps that name, not its label '%s'".formatted(node.id(), lines.get(0)));
    }
    Condition invariant = Condition.ALWAYS;
    for (String line : lines.stream().skip(1).toList()) {
      Optional<Condition> condition = DotLabels.condition(line);
      if (condition.isEmpty() && kernelDialect) {
        throw new InputException(
            place, problem + "'" + line + "' is not an invariant such as 'clk < 5ms'");
      }
      if (condition.isPresent() && !invariant.isAlways()) {
        throw new InputException(place, problem + "it has two invariants");
      }
      invariant = condition.orElse(invariant);
    }
    return invariant;
  }

  private Stream<Edge> edges(Arrow arrow, Map<String, String> names) {
    var events = DotLabels.events(arrow.label(), arrow.placeOf("label"));
    String which = "the edge from '%s' to '%s' ".formatted(arrow.from(), arrow.to());
    if (events.isEmpty()) {
      throw new InputException(arrow.place(), which + "has no label to name its event");
    }
    if (!Set.of("", "forward").contains(arrow.get("dir"))) {
      throw new InputException(
          arrow.place(),
          which
              + "has dir="
              + arrow.get("dir")
              + ", which is not supported; write each edge in its own direction");
    }
    List<Edge> edges = new ArrayList<>();
    events.forEach(
        (constraint, labels) ->
            edges.add(
                new Edge(
                    Objects.requireNonNull(names.get(arrow.from())),
                    Objects.requireNonNull(names.get(arrow.to())),
                    List.copyOf(labels),
                    constraint.guard(),
                    constraint.resets(),
                    "",
                    edges.isEmpty() ? route(arrow) : Route.AUTOMATIC)));
    return edges.stream();
  }

  private static Route route(Arrow arrow) {
    List<Point> via =
        Arrays.stream(arrow.get(DotGraph.VIA).split(" "))
            .filter(text -> !text.isEmpty())
            .map(text -> point(text, arrow, DotGraph.VIA))
            .toList();
    String offset = arrow.get(DotGraph.LABEL_OFFSET);
    return new Route(via, offset.isEmpty() ? null : point(offset, arrow, DotGraph.LABEL_OFFSET));
  }

  /** In DOT, y grows upwards. */
  private static Point point(String text, Part owner, String attribute) {
    Matcher parts = POINT.matcher(text);
    Location place = owner.placeOf(attribute);
    if (!parts.matches()) {
      throw new InputException(place, "'" + text + "' is not a position such as \"10,20\"");
    }
    return new Point(
        Coordinates.parse(parts.group(1), place), -Coordinates.parse(parts.group(2), place));
  }

  private void warn(Location place, String message) {
    warnings.add(place + ": " + message);
  }
}
