package lockstep.app.diagram;

import java.util.ArrayList;
import java.util.List;
import lockstep.app.diagram.geometry.Curve;
import lockstep.app.diagram.geometry.Pill;
import lockstep.app.diagram.geometry.Vec;

/** The curve that an edge takes between its states' outlines, given the points that it passes. */
public final class EdgeCurves {
  /** How far a loop of the usual size stands out from its state. */
  static final double LOOP_REACH = 32;

  private EdgeCurves() {}

  public static Curve between(Pill from, Pill to, List<Vec> via) {
    List<Vec> points = new ArrayList<>();
    points.add(from.anchor(via.isEmpty() ? to.centre() : via.get(0)));
    points.addAll(via);
    points.add(to.anchor(via.isEmpty() ? from.centre() : via.get(via.size() - 1)));
    return Curve.through(points).between(from.grown(0.5), to.grown(1));
  }

  /** A round loop whose far side is at the apex, or as near to it as a loop can sensibly be. */
  public static Curve loop(Pill state, Vec apex) {
    Vec inner = state.core().nearest(apex);
    Vec outward = apex.minus(inner).unit();
    double reach = Math.max(LOOP_REACH - 4, Math.min(90, state.distance(apex)));
    double radius = (reach + 3) / 2;
    Vec start = inner.plus(outward.times(state.radius() - 3));
    return Curve.circle(start.plus(outward.times(radius)), start)
        .between(state.grown(0.5), state.grown(1));
  }

  /** A loop of the usual size that faces a unit direction. */
  public static Curve loopFacing(Pill state, Vec direction) {
    return loop(state, state.rim(direction).plus(direction.times(LOOP_REACH)));
  }
}
