package lockstep.model.internal.format.lks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Edge;
import lockstep.model.internal.automata.Point;
import lockstep.model.internal.automata.Route;
import lockstep.model.internal.automata.State;

/**
 * Reads and writes an automaton's layout block. A line about a state or an edge that is gone is a
 * warning rather than an error, so that editing the logic by hand never needs a visit to the
 * layout.
 */
final class LayoutSyntax {
  /** The nth edge, from 1, between two states. */
  private record EdgeKey(String from, String to, int nth) {}

  private LayoutSyntax() {}

  /** The automaton with the block's layout in place of its own. */
  static Automaton read(
      String file, Outline.Block block, Automaton automaton, List<String> warnings) {
    Set<String> stateNames =
        automaton.states().stream().map(State::name).collect(Collectors.toSet());
    List<EdgeKey> edgeKeys = keys(automaton);
    Set<EdgeKey> knownEdges = new HashSet<>(edgeKeys);
    Map<String, Point> positions = new HashMap<>();
    Map<EdgeKey, Route> routes = new HashMap<>();
    for (Statement statement : block.body()) {
      var cursor = new Cursor(file, statement);
      boolean known;
      boolean repeated;
      if (statement.isEdge()) {
        EdgeKey key = readKey(cursor);
        known = knownEdges.contains(key);
        repeated = routes.put(key, readRoute(cursor)) != null;
      } else if (cursor.accept("state")) {
        String name = cursor.name("a state").text();
        cursor.expect("at");
        known = stateNames.contains(name);
        repeated = positions.put(name, readPoint(cursor)) != null;
      } else {
        throw LksParser.strayStatement(cursor, statement, "an edge such as 'a -> b via 10 20'");
      }
      cursor.end();
      if (repeated) {
        throw cursor.error(statement.first(), "this is placed twice in the layout");
      }
      if (!known) {
        warnings.add(
            cursor.location(statement.first())
                + ": layout ignored: "
                + automaton.name()
                + " has no such "
                + (statement.isEdge() ? "edge" : "state"));
      }
    }
    return automaton.withGraph(
        automaton.states().stream().map(s -> s.withPosition(positions.get(s.name()))).toList(),
        IntStream.range(0, edgeKeys.size())
            .mapToObj(
                i ->
                    automaton
                        .edges()
                        .get(i)
                        .withRoute(routes.getOrDefault(edgeKeys.get(i), Route.AUTOMATIC)))
            .toList());
  }

  private static EdgeKey readKey(Cursor cursor) {
    String from = cursor.name("a state").text();
    cursor.expect("->");
    String to = cursor.name("a state").text();
    return new EdgeKey(from, to, cursor.accept("nth") ? cursor.number() : 1);
  }

  private static Route readRoute(Cursor cursor) {
    List<Point> via = new ArrayList<>();
    if (cursor.accept("via")) {
      do {
        via.add(readPoint(cursor));
      } while (cursor.atNumber());
    }
    return new Route(via, cursor.accept("label") ? readPoint(cursor) : null);
  }

  private static Point readPoint(Cursor cursor) {
    return new Point(cursor.number(), cursor.number());
  }

  static void write(Automaton automaton, Lines out) {
    out.open("layout " + Syntax.name(automaton.name()));
    for (State state : automaton.states()) {
      Point position = state.position();
      if (position != null) {
        out.inner("state " + Syntax.name(state.name()) + " at" + format(position));
      }
    }
    List<EdgeKey> keys = keys(automaton);
    for (int i = 0; i < keys.size(); i++) {
      Edge edge = automaton.edges().get(i);
      Route route = edge.route();
      if (!route.equals(Route.AUTOMATIC)) {
        Point label = route.label();
        out.inner(
            AutomatonSyntax.ends(edge)
                + (keys.get(i).nth() == 1 ? "" : " nth " + keys.get(i).nth())
                + (route.via().isEmpty() ? "" : " via")
                + route.via().stream().map(LayoutSyntax::format).collect(Collectors.joining())
                + (label == null ? "" : " label" + format(label)));
      }
    }
  }

  private static String format(Point point) {
    return " " + point.x() + " " + point.y();
  }

  private static List<EdgeKey> keys(Automaton automaton) {
    Map<List<String>, Integer> seen = new HashMap<>();
    List<EdgeKey> keys = new ArrayList<>();
    for (Edge edge : automaton.edges()) {
      int nth = seen.merge(List.of(edge.from(), edge.to()), 1, Integer::sum);
      keys.add(new EdgeKey(edge.from(), edge.to(), nth));
    }
    return keys;
  }
}
