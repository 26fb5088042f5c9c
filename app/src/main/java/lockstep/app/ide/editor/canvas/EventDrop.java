package lockstep.app.ide.editor.canvas;

import java.util.List;
import java.util.OptionalInt;
import javafx.scene.input.MouseDragEvent;
import lockstep.app.diagram.Part;
import lockstep.app.diagram.geometry.Vec;
import lockstep.app.ide.drawing.DrawingPane;
import lockstep.app.ide.editor.fields.DraggedLabels;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Edge;
import lockstep.model.internal.edit.GraphEdits;

/** Takes events dragged from the tree: onto an edge, a state for a loop, or else the alphabet. */
final class EventDrop {
  private EventDrop() {}

  static void install(Sketch sketch, Pointer pointer, DrawingPane pane) {
    pane.addEventHandler(
        MouseDragEvent.ANY,
        event -> {
          DraggedLabels dragged = DraggedLabels.of(event).orElse(null);
          if (dragged == null || sketch.settledProperty().get().isEmpty()) {
            return;
          }
          Vec point = sketch.camera().viewport().toDrawing(new Vec(event.getX(), event.getY()));
          Automaton result =
              dropped(
                  sketch.automaton(),
                  Spot.at(sketch, point).clicked().orElse(new Part.Blocked()),
                  dragged.labels());
          if (event.getEventType() == MouseDragEvent.MOUSE_DRAG_OVER) {
            pointer.hover(point);
            sketch.preview(result);
          } else if (event.getEventType() == MouseDragEvent.MOUSE_DRAG_RELEASED) {
            sketch.commit("Drop events", result);
          } else {
            sketch.dropDraft();
          }
        });
  }

  private static Automaton dropped(Automaton automaton, Part target, List<String> labels) {
    if (target.whole() instanceof Part.OfEdge edge) {
      return GraphEdits.addLabels(automaton, edge.index(), labels);
    }
    if (target instanceof Part.OfState state) {
      OptionalInt loop = GraphEdits.plainEdge(automaton, state.name(), state.name());
      return loop.isPresent()
          ? GraphEdits.addLabels(automaton, loop.getAsInt(), labels)
          : GraphEdits.addEdge(automaton, Edge.of(state.name(), state.name(), labels));
    }
    return GraphEdits.addToAlphabet(automaton, labels);
  }
}
