package lockstep.app.diagram.geometry;

import lockstep.model.internal.automata.Point;

/** A place or a direction; y grows downwards. */
public record Vec(double x, double y) {
  public static final Vec ZERO = new Vec(0, 0);

  public static Vec of(Point point) {
    return new Vec(point.x(), point.y());
  }

  /** The unit vector at an angle, in radians clockwise from east. */
  public static Vec heading(double angle) {
    return new Vec(Math.cos(angle), Math.sin(angle));
  }

  public Point rounded() {
    return new Point((int) Math.rint(x), (int) Math.rint(y));
  }

  public Vec plus(Vec other) {
    return new Vec(x + other.x, y + other.y);
  }

  public Vec plus(double dx, double dy) {
    return new Vec(x + dx, y + dy);
  }

  public Vec minus(Vec other) {
    return new Vec(x - other.x, y - other.y);
  }

  public Vec times(double factor) {
    return new Vec(x * factor, y * factor);
  }

  public Vec towards(Vec other, double fraction) {
    return new Vec(x + (other.x - x) * fraction, y + (other.y - y) * fraction);
  }

  public double dot(Vec other) {
    return x * other.x + y * other.y;
  }

  public double length() {
    return Math.sqrt(x * x + y * y);
  }

  public double distance(Vec other) {
    return minus(other).length();
  }

  public double angle() {
    return Math.atan2(y, x);
  }

  /** The same direction with length 1; up if it has none. */
  public Vec unit() {
    double length = length();
    return length < 1e-9 ? new Vec(0, -1) : times(1 / length);
  }

  /** A quarter turn to the left as seen on the screen: east becomes up. */
  public Vec left() {
    return new Vec(y, -x);
  }

  public double distanceToSegment(Vec from, Vec to) {
    Vec along = to.minus(from);
    double share = minus(from).dot(along) / Math.max(1e-9, along.dot(along));
    return distance(from.towards(to, Math.max(0, Math.min(1, share))));
  }
}
