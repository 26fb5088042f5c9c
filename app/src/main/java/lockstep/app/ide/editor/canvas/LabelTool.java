package lockstep.app.ide.editor.canvas;

import lockstep.app.diagram.EdgeShape;
import lockstep.app.diagram.geometry.Vec;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Route;

/** Moves an edge's label. Where it would touch something, it waits at its last free place. */
final class LabelTool extends ReshapeTool {
  private final int index;
  private final Vec press;
  private Automaton lastFree;

  LabelTool(Sketch sketch, int index, Vec press) {
    super(sketch, "Move label");
    this.index = index;
    this.press = press;
    lastFree = sketch.automaton();
  }

  @Override
  Automaton reshape(Vec point, boolean free) {
    EdgeShape shape = sketch.diagram().edges().get(index);
    Vec wanted = shape.label().centre().plus(point.minus(press));
    Automaton moved =
        rerouted(
            index,
            new Route(shape.edge().route().via(), wanted.minus(shape.curve().middle()).rounded()));
    if (sketch.diagram().dragged(moved).edges().get(index).label().centre().distance(wanted)
        <= EdgeShape.LABEL_LEEWAY + 1) {
      lastFree = moved;
    }
    return lastFree;
  }
}
