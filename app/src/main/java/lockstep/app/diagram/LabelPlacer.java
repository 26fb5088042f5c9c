package lockstep.app.diagram;

import java.util.Arrays;
import lockstep.app.diagram.geometry.Arrow;
import lockstep.app.diagram.geometry.Curve;
import lockstep.app.diagram.geometry.Obstacles;
import lockstep.app.diagram.geometry.Rect;
import lockstep.app.diagram.geometry.Vec;
import lockstep.model.internal.automata.Edge;
import lockstep.model.internal.automata.Point;
import org.jspecify.annotations.Nullable;

/** Finds each label a place that touches nothing, as near to its edge as there is one. */
final class LabelPlacer {
  /** The least room around a label. */
  static final double MARGIN = 2.5;

  private static final double[] SHARES = {0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82};
  private static final double[] GAPS = {5, 9, 15};

  /** Other things stay this far away if they can, so that it is plain whose label it is. */
  private static final double[] PRIVACY = {16, 8, MARGIN};

  private static final double ADRIFT_BEYOND = 26;

  private final Obstacles obstacles;
  private final Vec centre;

  LabelPlacer(Obstacles obstacles, Vec centre) {
    this.obstacles = obstacles;
    this.centre = centre;
  }

  /** Places a label and claims its room. The index is the owner of the edge among the obstacles. */
  EdgeShape place(int index, Edge edge, Arrow arrow, TextBlock text) {
    Curve curve = arrow.curve();
    Point offset = edge.route().label();
    Rect wanted =
        text.box().centredOn(curve.middle().plus(offset == null ? Vec.ZERO : Vec.of(offset)));
    Rect box = offset == null ? alongside(index, edge, curve, text.box()) : null;
    boolean adrift = false;
    if (box == null) {
      box = obstacles.nearestFree(wanted, MARGIN + 1);
      Vec foot = EdgeShape.foot(curve, box);
      adrift = offset == null || curve.distance(box.nearest(foot)) > ADRIFT_BEYOND;
    }
    obstacles.add(box, Obstacles.NOBODY);
    return new EdgeShape(edge, arrow, text, box, adrift);
  }

  /** Where the label of a loop goes if there is room: beyond its far side. */
  static Rect beyondLoop(Curve loop, Rect box) {
    double t = loop.parameterAt(0.5);
    Vec outward = loop.direction(t).left();
    return box.beside(loop.at(t).plus(outward.times(GAPS[0])), outward);
  }

  private @Nullable Rect alongside(int index, Edge edge, Curve curve, Rect box) {
    double[] parameters = Arrays.stream(SHARES).map(curve::parameterAt).toArray();
    double outer = outerSide(curve, parameters[0]);
    for (double privacy : PRIVACY) {
      for (double t : parameters) {
        for (int side = 0; side < (edge.isLoop() ? 1 : 2); side++) {
          Vec normal = curve.direction(t).left().times(side == 0 ? outer : -outer);
          for (double gap : GAPS) {
            Rect candidate = box.beside(curve.at(t).plus(normal.times(gap)), normal);
            if (obstacles.isFree(candidate.grown(MARGIN))) {
              if (!obstacles.touches(candidate.grown(privacy), owner -> owner != index)) {
                return candidate;
              }
              break;
            }
          }
        }
      }
    }
    return null;
  }

  /**
   * 1 for the left of the curve and -1 for its right: where it bulges, or else away from the rest.
   */
  private double outerSide(Curve curve, double middle) {
    Vec left = curve.direction(middle).left();
    double bulge = curve.at(middle).minus(curve.start().towards(curve.end(), 0.5)).dot(left);
    double away = curve.at(middle).minus(centre).plus(2, -6).dot(left);
    return Math.copySign(1, Math.abs(bulge) > 2 ? bulge : away);
  }
}
