package lockstep.app.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lockstep.app.diagram.geometry.Curve;
import lockstep.app.diagram.geometry.Obstacles;
import lockstep.app.diagram.geometry.Rect;
import lockstep.app.diagram.geometry.Vec;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Edge;
import lockstep.model.internal.automata.Point;
import lockstep.model.internal.automata.State;

/** Places the states that have no position near their neighbours, without moving any other. */
final class Newcomers {
  private static final int[] ANGLES = {0, 90, 270, 180, 45, 135, 315, 225};

  private Newcomers() {}

  /** The pitch is how far apart neighbours should be, across and down. */
  static Automaton place(Automaton automaton, Vec pitch) {
    Map<String, StateShape> placed = new HashMap<>();
    for (State state : automaton.states()) {
      if (state.position() != null) {
        placed.put(state.name(), new StateShape(state, Vec.of(state.position())));
      }
    }
    Rect area = Rect.enclosing(placed.values().stream().map(shape -> shape.outline().box()));
    var obstacles = new Obstacles(area.grown(1000));
    placed.values().forEach(shape -> obstacles.add(shape.outline().box(), Obstacles.NOBODY));
    Map<String, List<String>> neighbours = new HashMap<>();
    for (Edge edge : automaton.edges()) {
      neighbours.computeIfAbsent(edge.from(), key -> new ArrayList<>()).add(edge.to());
      neighbours.computeIfAbsent(edge.to(), key -> new ArrayList<>()).add(edge.from());
      StateShape from = placed.get(edge.from());
      StateShape to = placed.get(edge.to());
      if (from != null && to != null) {
        obstacles.add(Curve.line(from.centre(), to.centre()), Obstacles.NOBODY);
      }
    }
    List<State> states = new ArrayList<>();
    for (State state : automaton.states()) {
      if (state.position() != null) {
        states.add(state);
        continue;
      }
      List<Vec> near =
          neighbours.getOrDefault(state.name(), List.of()).stream()
              .flatMap(name -> Stream.ofNullable(placed.get(name)))
              .map(StateShape::centre)
              .toList();
      Vec home =
          near.isEmpty()
              ? new Vec(area.centre().x(), area.bottom())
              : near.stream().reduce(Vec.ZERO, Vec::plus).times(1.0 / near.size());
      Point position =
          Arranger.onGrid(freePlace(new StateShape(state, home).outline().box(), pitch, obstacles));
      var shape = new StateShape(state, Vec.of(position));
      placed.put(state.name(), shape);
      obstacles.add(shape.outline().box(), Obstacles.NOBODY);
      states.add(state.withPosition(position));
    }
    return automaton.withGraph(states, automaton.edges());
  }

  private static Vec freePlace(Rect box, Vec pitch, Obstacles obstacles) {
    for (int degrees : ANGLES) {
      Vec direction = Vec.heading(Math.toRadians(degrees));
      Vec place = box.centre().plus(direction.x() * pitch.x(), direction.y() * pitch.y());
      if (obstacles.isFree(box.centredOn(place).grown(60))) {
        return place;
      }
    }
    return obstacles.nearestFree(box, 70).centre();
  }
}
