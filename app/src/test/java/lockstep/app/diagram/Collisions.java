package lockstep.app.diagram;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import lockstep.app.diagram.geometry.Arrow;
import lockstep.app.diagram.geometry.Curve;
import lockstep.app.diagram.geometry.Rect;

/**
 * Finds what overlaps on a diagram by comparing every pair, with Java 2D's geometry and not ours.
 */
final class Collisions {
  private Collisions() {}

  static List<String> in(Diagram diagram) {
    List<String> found = new ArrayList<>();
    List<Rect> boxes = new ArrayList<>();
    diagram.states().forEach(state -> boxes.add(state.outline().box()));
    diagram.edges().forEach(edge -> boxes.add(edge.label()));
    diagram.blockedNote().ifPresent(boxes::add);
    for (int i = 0; i < boxes.size(); i++) {
      Rectangle2D box = awt(boxes.get(i));
      if (!awt(diagram.bounds()).contains(box)) {
        found.add("clipped: " + box);
      }
      boxes.subList(0, i).stream()
          .filter(other -> box.intersects(awt(other)))
          .forEach(other -> found.add(box + " overlaps " + other));
    }
    List<Line2D> lines =
        Stream.concat(
                diagram.edges().stream().map(EdgeShape::curve),
                diagram.entries().values().stream().map(Arrow::curve))
            .flatMap(Collisions::flattened)
            .toList();
    for (EdgeShape edge : diagram.edges()) {
      if (lines.stream().anyMatch(awt(edge.label())::intersectsLine)) {
        found.add("a line runs through the label of " + edge.edge());
      }
    }
    return found;
  }

  private static Stream<Line2D> flattened(Curve curve) {
    var path = new Path2D.Double();
    path.moveTo(curve.start().x(), curve.start().y());
    curve
        .segments()
        .forEach(
            c ->
                path.curveTo(
                    c.first().x(),
                    c.first().y(),
                    c.second().x(),
                    c.second().y(),
                    c.end().x(),
                    c.end().y()));
    List<Line2D> lines = new ArrayList<>();
    double[] from = {curve.start().x(), curve.start().y()};
    for (PathIterator step = path.getPathIterator(null, 0.2); !step.isDone(); step.next()) {
      double[] to = new double[6];
      step.currentSegment(to);
      lines.add(new Line2D.Double(from[0], from[1], to[0], to[1]));
      from = to;
    }
    return lines.stream();
  }

  private static Rectangle2D awt(Rect box) {
    return new Rectangle2D.Double(box.x(), box.y(), box.width(), box.height());
  }
}
