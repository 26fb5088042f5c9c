package lockstep.app.diagram.geometry;

import java.util.List;
import java.util.stream.Stream;

/** An upright rectangle. */
public record Rect(double x, double y, double width, double height) {
  public static Rect around(Vec centre, double width, double height) {
    return new Rect(centre.x() - width / 2, centre.y() - height / 2, width, height);
  }

  public static Rect spanning(Vec a, Vec b) {
    return new Rect(
        Math.min(a.x(), b.x()),
        Math.min(a.y(), b.y()),
        Math.abs(a.x() - b.x()),
        Math.abs(a.y() - b.y()));
  }

  /** The smallest that holds them all; a dot at the origin if there are none. */
  public static Rect enclosing(Stream<Rect> rects) {
    return rects.reduce(Rect::union).orElse(new Rect(0, 0, 0, 0));
  }

  /** The smallest that holds one or more points. */
  public static Rect through(List<Vec> points) {
    Rect box = around(points.get(0), 0, 0);
    for (Vec point : points) {
      box = box.union(around(point, 0, 0));
    }
    return box;
  }

  public double right() {
    return x + width;
  }

  public double bottom() {
    return y + height;
  }

  public Vec centre() {
    return new Vec(x + width / 2, y + height / 2);
  }

  public Rect grown(double margin) {
    return new Rect(x - margin, y - margin, width + 2 * margin, height + 2 * margin);
  }

  public Rect moved(Vec by) {
    return new Rect(x + by.x(), y + by.y(), width, height);
  }

  public Rect centredOn(Vec centre) {
    return around(centre, width, height);
  }

  /**
   * Moved to the side of a point that a direction shows, so that its nearest side or corner lies on
   * the point.
   */
  public Rect beside(Vec point, Vec direction) {
    double across = Math.max(-1, Math.min(1, direction.x() * 2.2));
    double down = Math.max(-1, Math.min(1, direction.y() * 2.2));
    return centredOn(point.plus(across * width / 2, down * height / 2));
  }

  public Rect union(Rect other) {
    return spanning(
        new Vec(Math.min(x, other.x), Math.min(y, other.y)),
        new Vec(Math.max(right(), other.right()), Math.max(bottom(), other.bottom())));
  }

  public boolean contains(Vec point) {
    return point.x() >= x && point.x() <= right() && point.y() >= y && point.y() <= bottom();
  }

  public boolean isInside(Rect other) {
    return x >= other.x && y >= other.y && right() <= other.right() && bottom() <= other.bottom();
  }

  public boolean intersects(Rect other) {
    return x <= other.right() && other.x <= right() && y <= other.bottom() && other.y <= bottom();
  }

  /** Whether any part of a line segment lies inside. */
  public boolean isCrossedBy(Vec from, Vec to) {
    if (!intersects(spanning(from, to))) {
      return false;
    }
    Vec normal = to.minus(from).left();
    double reach = Math.abs(normal.x()) * width / 2 + Math.abs(normal.y()) * height / 2;
    return Math.abs(centre().minus(from).dot(normal)) <= reach;
  }

  /** The point inside that is nearest to the given one. */
  public Vec nearest(Vec point) {
    return new Vec(
        Math.max(x, Math.min(right(), point.x())), Math.max(y, Math.min(bottom(), point.y())));
  }
}
