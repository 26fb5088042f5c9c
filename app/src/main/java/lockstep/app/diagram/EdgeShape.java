package lockstep.app.diagram;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import lockstep.app.diagram.geometry.Arrow;
import lockstep.app.diagram.geometry.Curve;
import lockstep.app.diagram.geometry.Rect;
import lockstep.app.diagram.geometry.Vec;
import lockstep.model.internal.automata.Edge;

/** An edge as it is drawn, with its label. */
public final class EdgeShape {
  /** How far a label steps aside from where it was put, to touch nothing. */
  public static final double LABEL_LEEWAY = 13;

  private final Edge edge;
  private final Arrow arrow;
  private final TextBlock text;
  private final Rect label;
  private final boolean adrift;
  private final Rect bounds;

  EdgeShape(Edge edge, Arrow arrow, TextBlock text, Rect label, boolean adrift) {
    this.edge = edge;
    this.arrow = arrow;
    this.text = text;
    this.label = label;
    this.adrift = adrift;
    bounds = arrow.curve().bounds().union(arrow.headBounds()).union(label);
  }

  public Edge edge() {
    return edge;
  }

  /** From the outline of one state to the outline of the other. */
  public Curve curve() {
    return arrow.curve();
  }

  public Rect label() {
    return label;
  }

  /** Covers the curve and the label. */
  public Rect bounds() {
    return bounds;
  }

  Arrow arrow() {
    return arrow;
  }

  TextBlock text() {
    return text;
  }

  /** Whether the label lies so far from the curve that a dotted line must tie it there. */
  boolean isAdrift() {
    return adrift;
  }

  /** The point of the curve that is nearest to the label. */
  Vec foot() {
    return foot(curve(), label);
  }

  static Vec foot(Curve curve, Rect label) {
    List<Vec> points = curve.polyline();
    // Near its ends, a curve is too close to the states and to other curves.
    int margin = points.size() / 6;
    return Collections.min(
        points.subList(margin, points.size() - margin),
        Comparator.comparingDouble(point -> point.distance(label.nearest(point))));
  }
}
