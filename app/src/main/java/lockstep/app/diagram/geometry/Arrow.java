package lockstep.app.diagram.geometry;

import java.util.List;

/** A curve that ends in a head; the shaft stops inside the head so that the tip stays sharp. */
public record Arrow(Curve curve, Curve shaft, List<Vec> head) {
  private static final double HEAD_LENGTH = 11;
  private static final double HEAD_HALF_WIDTH = 4.4;
  private static final double NOTCH = 8.6;

  public static Arrow along(Curve curve) {
    Vec tip = curve.end();
    Curve shaft = curve.between(Pill.circle(curve.start(), 0), Pill.circle(tip, NOTCH - 1));
    Vec back = (shaft.equals(curve) ? curve.start() : shaft.end()).minus(tip).unit();
    Vec base = tip.plus(back.times(HEAD_LENGTH));
    Vec wing = back.left().times(HEAD_HALF_WIDTH);
    return new Arrow(
        curve, shaft, List.of(tip, base.plus(wing), tip.plus(back.times(NOTCH)), base.minus(wing)));
  }

  public Rect headBounds() {
    return Rect.through(head);
  }
}
