package lockstep.app.ide.editor.canvas;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import lockstep.app.diagram.EdgeCurves;
import lockstep.app.diagram.EdgeShape;
import lockstep.app.diagram.geometry.Curve;
import lockstep.app.diagram.geometry.Pill;
import lockstep.app.diagram.geometry.Vec;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Edge;
import lockstep.model.internal.automata.Point;
import lockstep.model.internal.automata.Route;

/** Bends an edge, or turns a loop around its state. */
final class BendTool extends ReshapeTool {
  private static final double STRAIGHT_WITHIN = 7;
  private static final double LOOP_NOTCH = Math.PI / 12;

  private final int index;
  private final EdgeShape shape;
  private final Vec press;

  BendTool(Sketch sketch, int index, Vec press) {
    super(sketch, sketch.automaton().edges().get(index).isLoop() ? "Turn loop" : "Bend edge");
    this.index = index;
    this.press = press;
    shape = sketch.diagram().edges().get(index);
  }

  @Override
  Automaton reshape(Vec point, boolean free) {
    Edge edge = shape.edge();
    List<Point> via =
        edge.isLoop() ? List.of(apex(point, free).rounded()) : bends(point.minus(press), free);
    return rerouted(index, new Route(via, edge.isLoop() ? null : edge.route().label()));
  }

  private Vec apex(Vec point, boolean free) {
    Pill state = outline(shape.edge().from());
    Vec inner = state.core().nearest(point);
    double angle = point.minus(inner).angle();
    Vec direction = Vec.heading(free ? angle : Math.rint(angle / LOOP_NOTCH) * LOOP_NOTCH);
    return EdgeCurves.loop(state, inner.plus(direction.times(point.distance(inner)))).middle();
  }

  private List<Point> bends(Vec pull, boolean free) {
    Edge edge = shape.edge();
    List<Point> via = new ArrayList<>(edge.route().via());
    if (via.isEmpty()) {
      via.add(shape.curve().middle().rounded());
    }
    Point nearest =
        Collections.min(via, Comparator.comparingDouble(point -> press.distance(Vec.of(point))));
    Vec moved = Vec.of(nearest).plus(pull);
    Curve straight = EdgeCurves.between(outline(edge.from()), outline(edge.to()), List.of());
    if (!free && via.size() == 1 && straight.distance(moved) < STRAIGHT_WITHIN) {
      return List.of();
    }
    via.set(via.indexOf(nearest), moved.rounded());
    return via;
  }

  private Pill outline(String state) {
    return sketch.diagram().state(state).orElseThrow().outline();
  }
}
