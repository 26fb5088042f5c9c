package lockstep.app.ide.editor.canvas;

import java.util.Set;
import javafx.scene.input.MouseEvent;
import lockstep.app.diagram.geometry.Vec;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Route;
import lockstep.model.internal.edit.GraphEdits;

/** A drag that shows a changed automaton as it goes, and makes it one edit at the end. */
abstract class ReshapeTool implements Tool {
  final Sketch sketch;
  private final String editName;
  private Automaton result;

  ReshapeTool(Sketch sketch, String editName) {
    this.sketch = sketch;
    this.editName = editName;
    result = sketch.automaton();
  }

  /** The automaton with the pointer at a point; {@code free} means no snapping. */
  abstract Automaton reshape(Vec point, boolean free);

  @Override
  public final void drag(Vec point, MouseEvent event) {
    Automaton next = reshape(point, event.isAltDown());
    if (!next.equals(result)) {
      result = next;
      sketch.preview(result);
    }
  }

  @Override
  public final void release() {
    sketch.commit(editName, result);
  }

  final Automaton rerouted(int index, Route route) {
    return GraphEdits.changeEdges(sketch.automaton(), Set.of(index), edge -> edge.withRoute(route));
  }
}
