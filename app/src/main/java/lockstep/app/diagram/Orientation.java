package lockstep.app.diagram;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lockstep.app.diagram.geometry.Rect;
import lockstep.app.diagram.geometry.Vec;

/**
 * Turns a layout the way that people draw: wide, from the left, with states in rows and columns.
 */
final class Orientation {
  /** States that are nearer than this to a row or column, in edge lengths, are put on it. */
  private static final double ALIGN_WITHIN = 0.13;

  private static final int MAX_LINKS_TRIED = 40;

  private Orientation() {}

  static List<Vec> upright(List<Vec> places, List<int[]> links, int initial) {
    List<Vec> best = places;
    double highest = -Double.MAX_VALUE;
    double[] angles =
        DoubleStream.concat(
                links.stream()
                    .limit(MAX_LINKS_TRIED)
                    .mapToDouble(link -> places.get(link[1]).minus(places.get(link[0])).angle()),
                DoubleStream.of(places.get(places.size() - 1).minus(places.get(0)).angle()))
            .toArray();
    for (double angle : angles) {
      for (int quarter = 0; quarter < 4; quarter++) {
        Vec east = Vec.heading(angle + quarter * Math.PI / 2);
        List<Vec> turned =
            places.stream()
                .map(place -> place.minus(places.get(initial)))
                .map(place -> new Vec(place.dot(east), place.dot(east.left())))
                .toList();
        double score = score(turned, links);
        if (score > highest + 0.01) {
          best = turned;
          highest = score;
        }
      }
    }
    double down = best.stream().mapToDouble(Vec::y).sum() < 0 ? -1 : 1;
    double[] x = aligned(best.stream().mapToDouble(Vec::x).toArray());
    double[] y = aligned(best.stream().mapToDouble(place -> place.y() * down).toArray());
    return IntStream.range(0, x.length).mapToObj(i -> new Vec(x[i], y[i])).toList();
  }

  /** The initial state is at the origin. */
  private static double score(List<Vec> places, List<int[]> links) {
    Rect box = Rect.enclosing(places.stream().map(place -> Rect.around(place, 0.5, 0.5)));
    double square = 0;
    for (int[] link : links) {
      Vec direction = places.get(link[1]).minus(places.get(link[0])).unit();
      square += Math.abs(direction.y()) < 0.08 ? 1 : Math.abs(direction.x()) < 0.08 ? 0.6 : 0;
    }
    return square / Math.max(1, links.size())
        + 1.5 * (box.width() - box.height()) / (box.width() + box.height())
        + 0.8 * box.x() / box.width();
  }

  private static double[] aligned(double[] values) {
    int[] order =
        IntStream.range(0, values.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> values[i]))
            .mapToInt(i -> i)
            .toArray();
    double[] result = new double[values.length];
    for (int start = 0, end = 0; start < order.length; start = end) {
      while (end < order.length && values[order[end]] - values[order[start]] <= ALIGN_WITHIN) {
        end++;
      }
      for (int i = start; i < end; i++) {
        result[order[i]] = (values[order[start]] + values[order[end - 1]]) / 2;
      }
    }
    return result;
  }
}
