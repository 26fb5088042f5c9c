package lockstep.app.ide.editor.canvas;

import java.util.List;
import java.util.Set;
import lockstep.app.diagram.StateShape;
import lockstep.app.diagram.geometry.Vec;
import lockstep.app.diagram.paint.Colours;
import lockstep.app.diagram.paint.Painter;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.edit.GraphEdits;

/** Drags the selected states; the one that was grabbed snaps. */
final class MoveTool extends ReshapeTool {
  private final Set<String> states;
  private final Vec origin;
  private final Vec grip;
  private Snap snap;

  MoveTool(Sketch sketch, StateShape grabbed, Vec press) {
    super(sketch, "Move");
    states = sketch.selectedStates();
    origin = grabbed.centre();
    grip = press.minus(origin);
    snap = new Snap(origin, List.of());
  }

  @Override
  Automaton reshape(Vec point, boolean free) {
    snap =
        free ? new Snap(point.minus(grip), List.of()) : Snap.of(sketch, point.minus(grip), states);
    return GraphEdits.move(sketch.automaton(), states, snap.place().minus(origin).rounded());
  }

  @Override
  public void paintGuides(Painter painter, Colours colours) {
    snap.paint(painter, colours);
  }
}
