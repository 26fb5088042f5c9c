package lockstep.app.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import lockstep.app.diagram.geometry.Curve;
import lockstep.app.diagram.geometry.Obstacles;
import lockstep.app.diagram.geometry.Pill;
import lockstep.app.diagram.geometry.Rect;
import lockstep.app.diagram.geometry.Vec;
import lockstep.model.internal.automata.Edge;

/** Bends the edges that the user has not, so that they keep clear of states and of each other. */
final class EdgeRouter {
  private static final double CLEARANCE = 9;
  private static final double MIN_SEPARATION = 30;
  private static final int DETOURS = 6;

  private final Map<String, Integer> indexes = new HashMap<>();
  private final List<StateShape> states;
  private final Obstacles obstacles;
  private final Vec centre;
  private int blockedEdges;

  EdgeRouter(List<StateShape> states, Rect area) {
    this.states = states;
    obstacles = new Obstacles(area);
    centre = area.centre();
    for (int i = 0; i < states.size(); i++) {
      indexes.put(states.get(i).state().name(), i);
      obstacles.add(states.get(i).outline().box(), i);
    }
  }

  /** How many of the edges routed so far run through a state, or on top of another. */
  int blockedEdges() {
    return blockedEdges;
  }

  /** The curves of all the edges between one pair of different states, in the order given. */
  List<Curve> route(List<Edge> bundle, List<TextBlock> labels) {
    int first = index(bundle.get(0).from());
    int second = index(bundle.get(0).to());
    Vec chord = states.get(second).centre().minus(states.get(first).centre());
    double[] bends = fan(bundle, labels, chord);
    List<Double> taken = new ArrayList<>();
    List<Curve> curves = new ArrayList<>();
    for (int i = 0; i < bundle.size(); i++) {
      Edge edge = bundle.get(i);
      List<Vec> via = edge.route().via().stream().map(Vec::of).toList();
      Curve curve =
          via.isEmpty()
              ? detour(edge, chord, bends[i], taken)
              : EdgeCurves.between(outline(edge.from()), outline(edge.to()), via);
      boolean hidden =
          !via.isEmpty()
              && curves.stream().anyMatch(other -> other.distance(curve.middle()) < CLEARANCE);
      blockedEdges += hidden || contacts(curve, edge, 3) > 0 ? 1 : 0;
      curves.add(curve);
    }
    return curves;
  }

  /** How far each edge bows to the left of the chord: one way above, the other below. */
  private static double[] fan(List<Edge> bundle, List<TextBlock> labels, Vec chord) {
    String first = bundle.get(0).from();
    List<Integer> order =
        IntStream.range(0, bundle.size())
            .boxed()
            .sorted(Comparator.comparing(i -> !bundle.get(i).from().equals(first)))
            .toList();
    double[] bends = new double[bundle.size()];
    Vec normal = chord.unit().left();
    double middle = (bundle.size() - 1) / 2.0;
    double innermost =
        bundle.size() % 2 == 1 ? 0 : Math.max(20, Math.min(36, chord.length() * 0.11));
    for (int side : new int[] {1, -1}) {
      double bend = innermost;
      for (int rank = (int) (side > 0 ? Math.floor(middle) : Math.ceil(middle));
          rank >= 0 && rank < bends.length;
          rank -= side) {
        TextBlock label = labels.get(order.get(rank));
        bends[order.get(rank)] = side * bend;
        bend += 28 + Math.abs(normal.x()) * label.width() + Math.abs(normal.y()) * label.height();
      }
    }
    return bends;
  }

  private Curve detour(Edge edge, Vec chord, double wanted, List<Double> taken) {
    Pill from = outline(edge.from());
    Pill to = outline(edge.to());
    Vec middle = from.anchor(to.centre()).towards(to.anchor(from.centre()), 0.5);
    Vec normal = chord.unit().left();
    double outward =
        wanted != 0 ? Math.signum(wanted) : Math.copySign(1, middle.minus(centre).dot(normal) + 1);
    double step = Math.max(22, chord.length() / 22);
    Curve best = null;
    double bestBend = wanted;
    int bestCost = Integer.MAX_VALUE;
    for (int i = 0; i <= 2 * DETOURS && bestCost > 0; i++) {
      int steps = (i + 1) / 2;
      double bend = wanted + outward * step * (i % 2 == 1 ? steps : -steps);
      Curve curve =
          EdgeCurves.between(
              from, to, bend == 0 ? List.of() : List.of(middle.plus(normal.times(bend))));
      boolean crowded = taken.stream().anyMatch(other -> Math.abs(other - bend) < MIN_SEPARATION);
      int cost = contacts(curve, edge, i == 0 ? CLEARANCE : 2 * CLEARANCE) + (crowded ? 100 : 0);
      if (cost < bestCost) {
        best = curve;
        bestBend = bend;
        bestCost = cost;
      }
    }
    taken.add(bestBend);
    return Objects.requireNonNull(best);
  }

  private int contacts(Curve curve, Edge edge, double margin) {
    int from = index(edge.from());
    int to = index(edge.to());
    return obstacles.contacts(curve, margin, owner -> owner != from && owner != to);
  }

  private Pill outline(String state) {
    return states.get(index(state)).outline();
  }

  private int index(String state) {
    return Objects.requireNonNull(indexes.get(state));
  }
}
