package lockstep.app.ide.editor.canvas;

import lockstep.app.diagram.EdgeShape;
import lockstep.app.diagram.geometry.Vec;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Route;

/** Moves an edge's label. It steps aside from whatever it would touch. */
final class LabelTool extends ReshapeTool {
  private final int index;
  private final Vec press;

  LabelTool(Sketch sketch, int index, Vec press) {
    super(sketch, "Move label");
    this.index = index;
    this.press = press;
  }

  @Override
  Automaton reshape(Vec point, boolean free) {
    EdgeShape shape = sketch.diagram().edges().get(index);
    Vec offset = shape.label().centre().plus(point.minus(press)).minus(shape.curve().middle());
    return rerouted(index, new Route(shape.edge().route().via(), offset.rounded()));
  }
}
