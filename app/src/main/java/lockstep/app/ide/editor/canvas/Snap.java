package lockstep.app.ide.editor.canvas;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import lockstep.app.diagram.StateShape;
import lockstep.app.diagram.geometry.Curve;
import lockstep.app.diagram.geometry.Vec;
import lockstep.app.diagram.paint.Colours;
import lockstep.app.diagram.paint.Painter;
import lockstep.app.diagram.paint.Pen;

/**
 * A place pulled into line with other states, or else onto the grid.
 *
 * @param guides from the states that it lines up with
 */
record Snap(Vec place, List<Vec> guides) {
  static final int GRID = 10;

  private static final double REACH_PIXELS = 8;

  /** The states that are moving attract nothing. */
  static Snap of(Sketch sketch, Vec wanted, Set<String> moving) {
    List<Vec> others =
        sketch.diagram().states().stream()
            .filter(state -> !moving.contains(state.state().name()))
            .map(StateShape::centre)
            .toList();
    double reach = Math.min(2 * GRID, sketch.pixels(REACH_PIXELS));
    Optional<Vec> column = inLine(others, wanted, Vec::x, reach);
    Optional<Vec> row = inLine(others, wanted, Vec::y, reach);
    return new Snap(
        new Vec(
            column.map(Vec::x).orElse(Math.rint(wanted.x() / GRID) * GRID),
            row.map(Vec::y).orElse(Math.rint(wanted.y() / GRID) * GRID)),
        Stream.concat(column.stream(), row.stream()).toList());
  }

  private static Optional<Vec> inLine(
      List<Vec> others, Vec wanted, ToDoubleFunction<Vec> axis, double reach) {
    return others.stream()
        .filter(other -> Math.abs(axis.applyAsDouble(other.minus(wanted))) <= reach)
        .min(Comparator.comparingDouble(wanted::distance));
  }

  void paint(Painter painter, Colours colours) {
    for (Vec guide : guides) {
      Vec overshoot = place.minus(guide).unit().times(70);
      painter.stroke(
          Curve.line(guide.minus(overshoot), place.plus(overshoot)),
          Pen.dashed(colours.accent().faded(0.55), 1));
    }
  }
}
