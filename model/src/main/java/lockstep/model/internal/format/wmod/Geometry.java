package lockstep.model.internal.format.wmod;

import java.util.List;
import lockstep.model.internal.automata.Point;
import lockstep.model.internal.automata.Route;
import lockstep.model.internal.format.Coordinates;
import org.jspecify.annotations.Nullable;

/** Translates between Supremica's layout and ours. */
final class Geometry {
  /** Half the size of a character of Supremica's labels, which it places by their top left. */
  private static final Point HALF_CHARACTER = new Point(3, 7);

  /** Where Supremica puts a label that nobody has moved, on whichever side of its edge that is. */
  static final Point UNMOVED_LABEL = new Point(0, 10);

  private Geometry() {}

  static @Nullable Point position(Element node) {
    return node.inside("PointGeometry").stream().findFirst().map(Geometry::point).orElse(null);
  }

  /** Supremica's curves pass through their points, as ours do. */
  static Route route(Element edge, List<String> labels) {
    Point half = halfSize(labels);
    Point label =
        edge.child("LabelBlock")
            .flatMap(block -> block.inside("LabelGeometry").stream().findFirst())
            .map(Geometry::point)
            .filter(corner -> !corner.equals(UNMOVED_LABEL))
            .map(corner -> new Point(corner.x() + half.x(), corner.y() + half.y()))
            .orElse(null);
    return new Route(edge.inside("SplineGeometry").stream().map(Geometry::point).toList(), label);
  }

  /** Where Supremica wants the labels whose centre is at {@code centre}. */
  static Point labelCorner(Point centre, List<String> labels) {
    Point half = halfSize(labels);
    return new Point(centre.x() - half.x(), centre.y() - half.y());
  }

  private static Point halfSize(List<String> labels) {
    int longest = labels.stream().mapToInt(String::length).max().orElse(0);
    return new Point(HALF_CHARACTER.x() * longest, HALF_CHARACTER.y() * labels.size());
  }

  private static Point point(Element point) {
    return new Point(
        Coordinates.parse(point.attribute("X"), point.place()),
        Coordinates.parse(point.attribute("Y"), point.place()));
  }
}
