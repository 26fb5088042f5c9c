package lockstep.app.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lockstep.app.diagram.geometry.Arrow;
import lockstep.app.diagram.geometry.Curve;
import lockstep.app.diagram.geometry.Obstacles;
import lockstep.app.diagram.geometry.Pill;
import lockstep.app.diagram.geometry.Rect;
import lockstep.app.diagram.geometry.Vec;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Edge;
import lockstep.model.internal.automata.Point;
import lockstep.model.internal.automata.State;
import org.jspecify.annotations.Nullable;

/** Works out one diagram: states, then edges, entry arrows, loops, and last the labels. */
final class DiagramBuilder {
  private static final double ENTRY_LENGTH = 32;

  /** Degrees clockwise from east, the most wanted first. */
  private static final int[] ENTRY_ANGLES = {180, 225, 135, 270, 90, 315, 45, 0};

  private static final int[] LOOP_ANGLES = {270, 90, 0, 180, 315, 225, 45, 135};
  private static final int STATE = LabelPlacer.STATE;

  private final Automaton automaton;
  private final Lettering lettering;
  private final Map<String, StateShape> states = new LinkedHashMap<>();
  private final Map<Integer, Arrow> arrows = new HashMap<>();
  private final Map<Integer, EdgeShape> shapes = new TreeMap<>();
  private final Map<Integer, TextBlock> texts = new HashMap<>();
  private final List<Rect> reserved = new ArrayList<>();
  private final Rect area;
  private final Obstacles obstacles;
  private final LabelPlacer placer;
  private Strain strain = Strain.NONE;

  /**
   * @param automaton one whose states all have positions
   * @param earlier a diagram whose edges are kept as they are if they and their states are
   *     unchanged
   */
  DiagramBuilder(Automaton automaton, Lettering lettering, @Nullable Diagram earlier) {
    this.automaton = automaton;
    this.lettering = lettering;
    Map<String, Integer> loops = new HashMap<>();
    automaton.edges().stream()
        .filter(Edge::isLoop)
        .forEach(loop -> loops.merge(loop.from(), 1, Integer::sum));
    for (State state : automaton.states()) {
      StateShape known = earlier == null ? null : earlier.state(state.name()).orElse(null);
      states.put(
          state.name(),
          known != null && known.state().equals(state)
              ? known
              : new StateShape(
                  state,
                  Vec.of(Objects.requireNonNull(state.position())),
                  loops.getOrDefault(state.name(), 0)));
    }
    area = Rect.enclosing(states.values().stream().map(state -> state.outline().box())).grown(250);
    obstacles = new Obstacles(area);
    placer = new LabelPlacer(obstacles, area.centre());
    for (StateShape state : states.values()) {
      if (!obstacles.isFree(state.outline().box().grown(10))) {
        strain = strain.plus(new Strain(4, 0));
      }
      obstacles.add(state.outline().box(), STATE);
    }
    if (earlier != null) {
      keepUnchanged(earlier);
    }
  }

  Diagram build() {
    routeEdges();
    Map<String, Arrow> entries = new LinkedHashMap<>();
    states.values().stream()
        .filter(state -> state.state().initial())
        .forEach(state -> entries.put(state.state().name(), entry(state)));
    List<Integer> loops = pending().filter(i -> edge(i).isLoop()).toList();
    for (int index : loops) {
      List<Point> via = edge(index).route().via();
      if (!via.isEmpty()) {
        Curve loop = EdgeCurves.loop(outline(edge(index).from()), Vec.of(via.get(via.size() / 2)));
        if (obstacles.contacts(loop, 2, owner -> owner >= 0 && edge(owner).isLoop()) > 0) {
          strain = strain.plus(Strain.FAULT);
        }
        claim(index, loop);
      }
    }
    loops.stream().filter(index -> !arrows.containsKey(index)).forEach(this::turnLoop);
    // Loops and short edges have the least choice, so they choose first.
    Map<Integer, Double> choice = new HashMap<>();
    pending()
        .forEach(
            i ->
                choice.put(
                    i,
                    edge(i).route().label() != null
                        ? -1
                        : edge(i).isLoop() ? 0 : arrow(i).curve().length()));
    pending()
        .sorted(Comparator.comparingDouble(i -> choice.getOrDefault(i, 0.0)))
        .toList()
        .forEach(this::label);
    return new Diagram(
        automaton,
        lettering,
        states,
        List.copyOf(shapes.values()),
        entries,
        obstacles,
        strain.plus(placer.strain()));
  }

  private void keepUnchanged(Diagram earlier) {
    for (int i = 0; i < Math.min(earlier.edges().size(), automaton.edges().size()); i++) {
      EdgeShape shape = earlier.edges().get(i);
      Edge edge = edge(i);
      if (shape.edge().equals(edge)
          && isUnmoved(edge.from(), earlier)
          && isUnmoved(edge.to(), earlier)) {
        shapes.put(i, shape);
        obstacles.add(shape.curve(), i);
        obstacles.add(shape.label(), Obstacles.NOBODY);
      }
    }
  }

  private boolean isUnmoved(String state, Diagram earlier) {
    return earlier.state(state).filter(shape -> shape.outline().equals(outline(state))).isPresent();
  }

  private void routeEdges() {
    Map<Set<String>, List<Integer>> bundles = new LinkedHashMap<>();
    for (int i = 0; i < automaton.edges().size(); i++) {
      if (!edge(i).isLoop()) {
        bundles
            .computeIfAbsent(Set.of(edge(i).from(), edge(i).to()), key -> new ArrayList<>())
            .add(i);
      }
    }
    var router = new EdgeRouter(List.copyOf(states.values()), area);
    for (List<Integer> bundle : bundles.values()) {
      if (!shapes.keySet().containsAll(bundle)) {
        List<Curve> curves =
            router.route(
                bundle.stream().map(this::edge).toList(), bundle.stream().map(this::text).toList());
        for (int i = 0; i < bundle.size(); i++) {
          if (!shapes.containsKey(bundle.get(i))) {
            claim(bundle.get(i), curves.get(i));
          }
        }
      }
    }
    strain = strain.plus(new Strain(router.blockedEdges(), 0));
  }

  private Arrow entry(StateShape state) {
    List<Curve> ownLoops =
        automaton.edges().stream()
            .filter(
                edge ->
                    edge.isLoop()
                        && edge.from().equals(state.state().name())
                        && !edge.route().via().isEmpty())
            .map(edge -> EdgeCurves.loop(state.outline(), Vec.of(edge.route().via().get(0))))
            .toList();
    Arrow arrow =
        Arrow.along(
            cheapest(
                ENTRY_ANGLES,
                direction -> {
                  Vec tip = state.outline().grown(1).rim(direction);
                  return Curve.line(tip.plus(direction.times(ENTRY_LENGTH)), tip);
                },
                line ->
                    obstacles.contacts(line, 9, owner -> owner != STATE)
                        + (obstacles.touches(
                                Rect.around(line.start(), 48, 48), owner -> owner != STATE)
                            ? 2
                            : 0)
                        + (obstacles.isFree(Rect.around(line.start(), 16, 16)) ? 0 : 3)
                        + 5
                            * ownLoops.stream()
                                .filter(loop -> loop.distance(line.at(0.5)) < 24)
                                .count()));
    obstacles.add(arrow.curve(), Obstacles.NOBODY);
    obstacles.add(arrow.headBounds(), Obstacles.NOBODY);
    return arrow;
  }

  /** Turns a loop to where it and its label have most room. */
  private void turnLoop(int index) {
    Pill state = outline(edge(index).from());
    Rect text = text(index).box();
    Curve loop =
        cheapest(
            LOOP_ANGLES,
            direction -> EdgeCurves.loopFacing(state, direction),
            curve -> {
              Rect label = LabelPlacer.beyondLoop(curve, text);
              boolean facesInwards =
                  curve
                          .middle()
                          .minus(state.centre())
                          .unit()
                          .dot(area.centre().minus(state.centre()))
                      > 30;
              return 3 * obstacles.contacts(curve, 6, owner -> owner != STATE)
                  + (obstacles.isFree(Rect.around(curve.middle(), 16, 16)) ? 0 : 10)
                  + (obstacles.isFree(label.grown(LabelPlacer.MARGIN)) ? 0 : 4)
                  + (obstacles.isFree(label.grown(16)) ? 0 : 2)
                  + (reserved.stream().anyMatch(label.union(curve.bounds())::intersects) ? 6 : 0)
                  + (facesInwards ? 1 : 0);
            });
    claim(index, loop);
    // Later loops must not be turned onto the room that this label counts on.
    reserved.add(LabelPlacer.beyondLoop(loop, text));
  }

  private static Curve cheapest(
      int[] angles, Function<Vec, Curve> shape, ToDoubleFunction<Curve> cost) {
    Curve best = null;
    double least = Double.MAX_VALUE;
    for (int i = 0; i < angles.length && least > 0; i++) {
      Curve curve = shape.apply(Vec.heading(Math.toRadians(angles[i])));
      double price = cost.applyAsDouble(curve);
      if (price < least) {
        best = curve;
        least = price;
      }
    }
    return Objects.requireNonNull(best);
  }

  private void claim(int index, Curve curve) {
    Arrow arrow = Arrow.along(curve);
    arrows.put(index, arrow);
    obstacles.add(curve, index);
    obstacles.add(arrow.headBounds(), index);
    if (!edge(index).isLoop() && curve.length() < 56) {
      strain = strain.plus(curve.length() < 32 ? Strain.FAULT : Strain.BLEMISH);
    }
  }

  private void label(int index) {
    shapes.put(index, placer.place(index, edge(index), arrow(index), text(index)));
  }

  private Stream<Integer> pending() {
    return IntStream.range(0, automaton.edges().size()).boxed().filter(i -> !shapes.containsKey(i));
  }

  private Edge edge(int index) {
    return automaton.edges().get(index);
  }

  private Arrow arrow(int index) {
    return Objects.requireNonNull(arrows.get(index));
  }

  private TextBlock text(int index) {
    return texts.computeIfAbsent(index, key -> lettering.of(edge(key)));
  }

  private Pill outline(String state) {
    return Objects.requireNonNull(states.get(state)).outline();
  }
}
