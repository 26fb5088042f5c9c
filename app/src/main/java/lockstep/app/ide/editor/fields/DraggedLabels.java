package lockstep.app.ide.editor.fields;

import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.input.MouseDragEvent;

/** Events or groups on their way to the canvas, as the user data of the node being dragged. */
public record DraggedLabels(List<String> labels) {
  public static Optional<DraggedLabels> of(MouseDragEvent event) {
    return event.getGestureSource() instanceof Node source
            && source.getUserData() instanceof DraggedLabels dragged
        ? Optional.of(dragged)
        : Optional.empty();
  }
}
