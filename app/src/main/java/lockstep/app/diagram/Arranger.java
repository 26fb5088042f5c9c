package lockstep.app.diagram;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import lockstep.app.diagram.geometry.Obstacles;
import lockstep.app.diagram.geometry.Rect;
import lockstep.app.diagram.geometry.Vec;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Edge;
import lockstep.model.internal.automata.Point;
import lockstep.model.internal.automata.Route;
import lockstep.model.internal.automata.State;

/** Gives states their positions, and a cramped drawing the room that its names and labels need. */
final class Arranger {
  private static final int GRID = 10;
  private static final double GROWTH = 1.18;
  private static final int MAX_GROWTH_STEPS = 10;

  /** Above this many edges, too few drawings can be tried to stretch each axis on its own. */
  private static final int LARGE = 120;

  private Arranger() {}

  /** Places the states that have no position, and spreads the whole if that helps. */
  static Diagram settle(Automaton automaton, Lettering lettering) {
    Diagram diagram = build(placed(withoutPiles(automaton), lettering), lettering);
    boolean drawnByHand = automaton.states().stream().anyMatch(state -> state.position() != null);
    if (drawnByHand && diagram.strain().faults() == 0) {
      return diagram;
    }
    diagram = spread(diagram);
    return diagram.strain().faults() == 0 ? diagram : build(separated(diagram), lettering);
  }

  /** Places the states that have no position, and moves no other. */
  static Diagram complete(Automaton automaton, Lettering lettering) {
    return automaton.states().stream().allMatch(state -> state.position() == null)
        ? settle(automaton, lettering)
        : build(placed(automaton, lettering), lettering);
  }

  private static Diagram build(Automaton automaton, Lettering lettering) {
    return new DiagramBuilder(automaton, lettering, null).build();
  }

  /** States on the very same spot were never placed, and no spreading would part them. */
  private static Automaton withoutPiles(Automaton automaton) {
    Set<Point> used = new HashSet<>();
    List<State> states =
        automaton.states().stream()
            .map(
                state ->
                    state.position() == null || used.add(state.position())
                        ? state
                        : state.withPosition(null))
            .toList();
    return used.size() == 1
            && states.size() > 2
            && automaton.states().stream().allMatch(state -> state.position() != null)
        ? automaton.withoutLayout()
        : automaton.withGraph(states, automaton.edges());
  }

  private static Automaton placed(Automaton automaton, Lettering lettering) {
    long unplaced = automaton.states().stream().filter(state -> state.position() == null).count();
    if (unplaced == 0) {
      return automaton;
    }
    Vec pitch = pitch(automaton, lettering);
    if (unplaced < automaton.states().size()) {
      return Newcomers.place(automaton, pitch);
    }
    List<Vec> places = StressLayout.of(automaton);
    List<State> states = new ArrayList<>();
    for (int i = 0; i < places.size(); i++) {
      Vec place = places.get(i);
      states.add(
          automaton
              .states()
              .get(i)
              .withPosition(onGrid(new Vec(place.x() * pitch.x(), place.y() * pitch.y()))));
    }
    return automaton.withGraph(states, automaton.edges());
  }

  /** How far apart neighbours should be, across and down. */
  private static Vec pitch(Automaton automaton, Lettering lettering) {
    Rect state =
        typical(
            automaton.states().stream()
                .map(each -> new StateShape(each, Vec.ZERO).outline().box())
                .toList());
    Rect label =
        typical(
            automaton.edges().stream()
                .filter(edge -> !edge.isLoop())
                .map(edge -> lettering.of(edge).box())
                .toList());
    double across = state.width() + Math.max(90, label.width() + 44);
    double down = Math.max(across * 0.55, state.height() + label.height() + 74);
    return new Vec(Math.max(across, down), down);
  }

  /** A size that three quarters of them fit in. */
  private static Rect typical(List<Rect> boxes) {
    int skipped = boxes.size() * 3 / 4;
    return new Rect(
        0,
        0,
        boxes.stream().mapToDouble(Rect::width).sorted().skip(skipped).findFirst().orElse(0),
        boxes.stream().mapToDouble(Rect::height).sorted().skip(skipped).findFirst().orElse(0));
  }

  static Point onGrid(Vec place) {
    return new Vec(Math.rint(place.x() / GRID) * GRID, Math.rint(place.y() / GRID) * GRID)
        .rounded();
  }

  /** Keeps the user's bends, unless the drawing is clearly better without them. */
  private static Diagram spread(Diagram cramped) {
    Automaton automaton = cramped.automaton();
    Diagram bent = stretch(cramped);
    if (bent.strain().faults() == 0
        || automaton.edges().stream().allMatch(edge -> edge.route().via().isEmpty())) {
      return bent;
    }
    List<Edge> unbent =
        automaton.edges().stream().map(edge -> edge.withRoute(Route.AUTOMATIC)).toList();
    Diagram plain =
        stretch(build(automaton.withGraph(automaton.states(), unbent), cramped.lettering()));
    return plain.strain().total() < 0.7 * bent.strain().total() ? plain : bent;
  }

  /** Stretches step by step until nothing is cramped, or more room is no longer worth it. */
  private static Diagram stretch(Diagram cramped) {
    Automaton automaton = cramped.automaton();
    boolean large = automaton.edges().size() > LARGE;
    double pricePerStep = 0.1 + automaton.edges().size() / 120.0;
    Diagram best = cramped;
    double least = best.strain().total();
    for (int steps = 0; steps <= 2 * MAX_GROWTH_STEPS && steps * pricePerStep < least; steps++) {
      for (int lead : large ? new int[] {0} : new int[] {0, 1, -1, 2, 3, 4}) {
        int down = (steps - lead) / 2;
        if ((steps - lead) % 2 != 0 || down < 0 || down > steps || (large && steps % 4 != 0)) {
          continue;
        }
        Diagram tried =
            build(
                stretched(automaton, Math.pow(GROWTH, steps - down), Math.pow(GROWTH, down)),
                cramped.lettering());
        double cost = tried.strain().total() + steps * pricePerStep;
        if (cost < least) {
          best = tried;
          least = cost;
        }
      }
    }
    return best;
  }

  /** Labels that were placed for the cramped drawing are placed afresh. */
  private static Automaton stretched(Automaton automaton, double across, double down) {
    UnaryOperator<Point> stretch = point -> new Vec(point.x() * across, point.y() * down).rounded();
    List<State> states =
        automaton.states().stream()
            .map(
                state ->
                    state.withPosition(stretch.apply(Objects.requireNonNull(state.position()))))
            .toList();
    List<Edge> edges =
        automaton.edges().stream()
            .map(
                edge ->
                    edge.withRoute(
                        edge.isLoop()
                            ? Route.AUTOMATIC
                            : new Route(edge.route().via().stream().map(stretch).toList(), null)))
            .toList();
    return automaton.withGraph(states, edges);
  }

  /** Moves each state that still overlaps an earlier one to the nearest free place. */
  private static Automaton separated(Diagram diagram) {
    var obstacles = new Obstacles(diagram.bounds());
    List<State> states = new ArrayList<>();
    for (StateShape shape : diagram.states()) {
      Rect box = shape.outline().box();
      Rect free = obstacles.isFree(box) ? box : obstacles.nearestFree(box, 30);
      obstacles.add(free, Obstacles.NOBODY);
      states.add(shape.state().withPosition(free.centre().rounded()));
    }
    return diagram.automaton().withGraph(states, diagram.automaton().edges());
  }
}
