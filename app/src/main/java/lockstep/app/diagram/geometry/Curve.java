package lockstep.app.diagram.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A smooth line. Its parameter runs from 0 to 1, an equal share for each segment. */
public record Curve(List<Cubic> segments) {
  /** The length of the handles, in radii, with which a cubic follows a quarter circle. */
  private static final double QUARTER_HANDLE = 0.5523;

  public static Curve line(Vec from, Vec to) {
    return new Curve(
        List.of(new Cubic(from, from.towards(to, 1 / 3.0), from.towards(to, 2 / 3.0), to)));
  }

  /** A smooth curve through two or more points; through three, a parabola. */
  public static Curve through(List<Vec> points) {
    if (points.size() == 2) {
      return line(points.get(0), points.get(1));
    }
    int last = points.size() - 1;
    Vec[] slopes = new Vec[points.size()];
    double[] spans = new double[last];
    for (int i = 0; i < last; i++) {
      spans[i] = Math.max(1, points.get(i).distance(points.get(i + 1)));
    }
    Vec[] chords = new Vec[last];
    Arrays.setAll(chords, i -> points.get(i + 1).minus(points.get(i)).times(1 / spans[i]));
    for (int i = 1; i < last; i++) {
      slopes[i] = chords[i - 1].towards(chords[i], spans[i - 1] / (spans[i - 1] + spans[i]));
    }
    slopes[0] = chords[0].times(2).minus(slopes[1]);
    slopes[last] = chords[last - 1].times(2).minus(slopes[last - 1]);
    List<Cubic> segments = new ArrayList<>();
    for (int i = 0; i < last; i++) {
      Vec from = points.get(i);
      Vec to = points.get(i + 1);
      segments.add(
          new Cubic(
              from,
              from.plus(slopes[i].times(spans[i] / 3)),
              to.minus(slopes[i + 1].times(spans[i] / 3)),
              to));
    }
    return new Curve(segments);
  }

  /** A whole circle, clockwise from a point on it. */
  public static Curve circle(Vec centre, Vec start) {
    List<Cubic> quarters = new ArrayList<>();
    Vec spoke = start.minus(centre);
    for (int i = 0; i < 4; i++) {
      Vec next = spoke.left().times(-1);
      Vec from = centre.plus(spoke);
      Vec to = centre.plus(next);
      quarters.add(
          new Cubic(
              from,
              from.plus(next.times(QUARTER_HANDLE)),
              to.plus(spoke.times(QUARTER_HANDLE)),
              to));
      spoke = next;
    }
    return new Curve(quarters);
  }

  public Vec start() {
    return segments.get(0).start();
  }

  public Vec end() {
    return segments.get(segments.size() - 1).end();
  }

  public Vec at(double t) {
    double scaled = Math.max(0, Math.min(1, t)) * segments.size();
    int index = Math.min(segments.size() - 1, (int) scaled);
    return segments.get(index).at(scaled - index);
  }

  public Vec direction(double t) {
    return at(t + 0.002).minus(at(t - 0.002)).unit();
  }

  /** The point halfway along its length. */
  public Vec middle() {
    return at(parameterAt(0.5));
  }

  /** The parameter at a share of the length. */
  public double parameterAt(double share) {
    List<Vec> points = polyline();
    double remaining = share * length(points);
    for (int i = 1; i < points.size(); i++) {
      double step = points.get(i).distance(points.get(i - 1));
      if (remaining <= step && step > 0) {
        return (i - 1 + remaining / step) / (points.size() - 1);
      }
      remaining -= step;
    }
    return 1;
  }

  public double length() {
    return length(polyline());
  }

  private static double length(List<Vec> points) {
    double sum = 0;
    for (int i = 1; i < points.size(); i++) {
      sum += points.get(i).distance(points.get(i - 1));
    }
    return sum;
  }

  /** Points along it, at equal steps of the parameter, close enough to stand for it. */
  public List<Vec> polyline() {
    int steps = Math.max(12, 5 * segments.size());
    List<Vec> points = new ArrayList<>(steps + 1);
    for (int i = 0; i <= steps; i++) {
      points.add(at(i / (double) steps));
    }
    return points;
  }

  public Rect bounds() {
    return Rect.through(polyline());
  }

  /** Covers it for certain, and is quicker to find than {@link #bounds}, but larger. */
  public Rect hull() {
    Rect box = Rect.around(start(), 0, 0);
    for (Cubic cubic : segments) {
      box = box.union(Rect.through(List.of(cubic.first(), cubic.second(), cubic.end())));
    }
    return box;
  }

  public double distance(Vec point) {
    List<Vec> points = polyline();
    double nearest = Double.MAX_VALUE;
    for (int i = 1; i < points.size(); i++) {
      nearest = Math.min(nearest, point.distanceToSegment(points.get(i - 1), points.get(i)));
    }
    return nearest;
  }

  /** The part that is left when what starts inside one shape and ends inside another is cut off. */
  public Curve between(Pill first, Pill last) {
    double from = exit(first, 0, 1);
    double to = exit(last, 1, 0);
    return from < to ? slice(from, to) : this;
  }

  private double exit(Pill shape, double from, double to) {
    int steps = 8 * segments.size();
    for (int i = 1; i <= steps; i++) {
      double outside = from + (to - from) * i / steps;
      if (shape.distance(at(outside)) > 0) {
        double inside = from + (to - from) * (i - 1) / steps;
        for (int halving = 0; halving < 12; halving++) {
          double middle = (inside + outside) / 2;
          if (shape.distance(at(middle)) > 0) {
            outside = middle;
          } else {
            inside = middle;
          }
        }
        return inside;
      }
    }
    return from;
  }

  private Curve slice(double from, double to) {
    List<Cubic> kept = new ArrayList<>();
    for (int i = 0; i < segments.size(); i++) {
      double low = Math.max(0, from * segments.size() - i);
      double high = Math.min(1, to * segments.size() - i);
      if (low < high) {
        kept.add(segments.get(i).slice(low, high));
      }
    }
    return kept.isEmpty() ? this : new Curve(kept);
  }
}
