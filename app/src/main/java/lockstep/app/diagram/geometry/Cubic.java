package lockstep.app.diagram.geometry;

/** A cubic Bézier segment. */
public record Cubic(Vec start, Vec first, Vec second, Vec end) {
  Vec at(double t) {
    double u = 1 - t;
    double a = u * u * u;
    double b = 3 * u * u * t;
    double c = 3 * u * t * t;
    double d = t * t * t;
    return new Vec(
        a * start.x() + b * first.x() + c * second.x() + d * end.x(),
        a * start.y() + b * first.y() + c * second.y() + d * end.y());
  }

  Cubic slice(double from, double to) {
    return new Cubic(at(from), blossom(from, from, to), blossom(from, to, to), at(to));
  }

  private Vec blossom(double r, double s, double t) {
    Vec middle = first.towards(second, r);
    return start
        .towards(first, r)
        .towards(middle, s)
        .towards(middle.towards(second.towards(end, r), s), t);
  }
}
