package lockstep.app.ide.editor.canvas;

import java.util.Optional;
import lockstep.app.diagram.Diagram;
import lockstep.app.diagram.Part;
import lockstep.app.diagram.StateShape;
import lockstep.app.diagram.geometry.Curve;
import lockstep.app.diagram.geometry.Vec;

/** What a press at some point of the canvas would take hold of. */
sealed interface Spot {
  /** Empty space. */
  record Nothing() implements Spot {}

  /** The band along a state's outline, from which edges are drawn. */
  record Rim(StateShape state, Vec point) implements Spot {}

  /** A handle at one end of the selected edge. */
  record End(int edge, boolean head) implements Spot {}

  record On(Part part) implements Spot {}

  static Spot at(Sketch sketch, Vec point) {
    Diagram diagram = sketch.diagram();
    double reach = sketch.pixels(7);
    for (int index : sketch.soleEdge().stream().toArray()) {
      Curve curve = diagram.edges().get(index).curve();
      if (Math.min(point.distance(curve.start()), point.distance(curve.end())) <= reach) {
        return new End(index, point.distance(curve.end()) <= point.distance(curve.start()));
      }
    }
    StateShape near = diagram.stateAt(point, Math.min(16, sketch.pixels(9))).orElse(null);
    // On a state that is tiny on the screen, the whole inside is for moving it.
    if (near != null && near.outline().distance(point) > (reach > 14 ? 0 : -Math.min(8, reach))) {
      Vec inner = near.outline().core().nearest(point);
      return new Rim(near, inner.plus(point.minus(inner).unit().times(near.outline().radius())));
    }
    return diagram.partAt(point, reach).<Spot>map(On::new).orElse(new Nothing());
  }

  /** The part that a click here means. */
  default Optional<Part> clicked() {
    if (this instanceof Rim rim) {
      return Optional.of(new Part.OfState(rim.state.state().name()));
    }
    if (this instanceof End end) {
      return Optional.of(new Part.OfEdge(end.edge));
    }
    return this instanceof On on ? Optional.of(on.part) : Optional.empty();
  }
}
