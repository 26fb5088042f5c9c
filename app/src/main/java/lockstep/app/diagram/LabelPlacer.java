package lockstep.app.diagram;

import java.util.Arrays;
import java.util.List;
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

  /** The owner of states among the obstacles. */
  static final int STATE = -2;

  private static final double[] SHARES = {0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82};
  private static final double[] GAPS = {5, 9, 15};

  /**
   * One round of the search, which stays on one side of the curve.
   *
   * @param privacy how far other edges and labels stay away, so that it is plain whose label it is
   */
  private record Round(boolean outside, double privacy) {}

  private static final List<Round> ROUNDS =
      List.of(
          new Round(true, 18),
          new Round(false, 18),
          new Round(true, 10),
          new Round(false, 10),
          new Round(true, MARGIN),
          new Round(false, MARGIN));

  private static final double ADRIFT_BEYOND = 32;

  private final Obstacles obstacles;
  private final Vec centre;
  private Strain strain = Strain.NONE;

  LabelPlacer(Obstacles obstacles, Vec centre) {
    this.obstacles = obstacles;
    this.centre = centre;
  }

  /** Places a label and claims its room. The index is the owner of the edge among the obstacles. */
  EdgeShape place(int index, Edge edge, Arrow arrow, TextBlock text) {
    Curve curve = arrow.curve();
    Rect box = pinned(edge, curve, text.box());
    boolean adrift = box != null && isAdrift(index, curve, box);
    if (box == null) {
      box = alongside(index, edge, curve, text.box());
    }
    if (box == null) {
      box = obstacles.nearestFree(text.box().centredOn(curve.middle()), MARGIN + 1);
      adrift = true;
      strain = strain.plus(new Strain(2, 0));
    }
    obstacles.add(box, Obstacles.NOBODY);
    return new EdgeShape(edge, arrow, text, box, adrift);
  }

  /** Where the user put it, or close by; null if it was put nowhere, or there is no room there. */
  private @Nullable Rect pinned(Edge edge, Curve curve, Rect box) {
    Point offset = edge.route().label();
    if (offset == null) {
      return null;
    }
    Rect wanted = box.centredOn(curve.middle().plus(Vec.of(offset)));
    Rect free = obstacles.nearestFree(wanted, MARGIN);
    if (free.centre().distance(wanted.centre()) > EdgeShape.LABEL_LEEWAY) {
      strain = strain.plus(Strain.FAULT);
      return null;
    }
    return free;
  }

  /** Whether it is far from its edge, or something else lies between them. */
  private boolean isAdrift(int index, Curve curve, Rect label) {
    Vec foot = EdgeShape.foot(curve, label);
    Vec near = label.nearest(foot);
    return foot.distance(near) > ADRIFT_BEYOND
        || obstacles.touches(Rect.spanning(foot, near), owner -> owner >= 0 && owner != index);
  }

  /** That of the labels placed so far. */
  Strain strain() {
    return strain;
  }

  /** Where the label of a loop goes if there is room: beyond its far side. */
  static Rect beyondLoop(Curve loop, Rect box) {
    double t = loop.parameterAt(0.5);
    Vec outward = loop.direction(t).left();
    return box.beside(loop.at(t).plus(outward.times(GAPS[0])), outward);
  }

  private @Nullable Rect alongside(int index, Edge edge, Curve curve, Rect box) {
    double[] parameters = Arrays.stream(SHARES).map(curve::parameterAt).toArray();
    Vec middle = curve.at(parameters[0]);
    Vec left = curve.direction(parameters[0]).left();
    double bulge = middle.minus(curve.start().towards(curve.end(), 0.5)).dot(left);
    boolean bowed = Math.abs(bulge) > 2;
    // The outside is where it bulges, or else away from the rest; above and right in a tie.
    double outward = Math.copySign(1, bowed ? bulge : middle.minus(centre).plus(2, -6).dot(left));
    for (Round round : ROUNDS) {
      boolean hollow = bowed && !round.outside;
      if (hollow && (edge.isLoop() || round.privacy > 10)) {
        continue;
      }
      for (double t : parameters) {
        Vec normal = curve.direction(t).left().times(round.outside ? outward : -outward);
        Rect place = nearestBeside(curve.at(t), normal, box);
        if (place != null
            && !obstacles.touches(
                place.grown(round.privacy), owner -> owner != index && owner != STATE)) {
          boolean doubtful = hollow || round.privacy == MARGIN || Math.abs(t - parameters[0]) > 0.2;
          strain = doubtful ? strain.plus(Strain.BLEMISH) : strain;
          return place;
        }
      }
    }
    return null;
  }

  private @Nullable Rect nearestBeside(Vec point, Vec normal, Rect box) {
    for (double gap : GAPS) {
      Rect place = box.beside(point.plus(normal.times(gap)), normal);
      if (obstacles.isFree(place.grown(MARGIN))) {
        return place;
      }
    }
    return null;
  }
}
