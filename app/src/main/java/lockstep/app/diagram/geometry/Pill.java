package lockstep.app.diagram.geometry;

/** A rectangle with round corners, which is a circle or a pill when they are large enough. */
public record Pill(Rect box, double radius) {
  public static Pill circle(Vec centre, double radius) {
    return new Pill(Rect.around(centre, 2 * radius, 2 * radius), radius);
  }

  public Vec centre() {
    return box.centre();
  }

  public Pill grown(double margin) {
    return new Pill(box.grown(margin), Math.max(0, radius + margin));
  }

  /** The points that lie a whole radius inside the outline. */
  public Rect core() {
    return box.grown(-radius);
  }

  /** How far a point is outside the outline; negative inside. */
  public double distance(Vec point) {
    return point.distance(core().nearest(point)) - radius;
  }

  /** The point of the outline that faces a unit direction. */
  public Vec rim(Vec direction) {
    Rect core = core();
    Vec inner =
        core.nearest(centre().plus(direction.x() * core.width(), direction.y() * core.height()));
    return inner.plus(direction.times(radius));
  }

  /** Where a line to a target starts, so that lines fan out along a wide shape. */
  public Vec anchor(Vec target) {
    Vec offset = target.minus(centre());
    double shift =
        Math.min(core().width() / 2 * Math.abs(offset.unit().x()), Math.abs(offset.x()) * 0.45);
    return centre().plus(Math.copySign(shift, offset.x()), 0);
  }
}
