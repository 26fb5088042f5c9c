package lockstep.app.ide.editor.canvas;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import lockstep.app.diagram.Part;
import lockstep.app.diagram.geometry.Vec;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.edit.GraphEdits;

/**
 * The keys that only the focused canvas takes: arrows nudge, Tab walks the parts, Enter opens one.
 */
final class Keys {
  private static final Map<KeyCode, Vec> ARROWS =
      Map.of(
          KeyCode.LEFT,
          new Vec(-1, 0),
          KeyCode.RIGHT,
          new Vec(1, 0),
          KeyCode.UP,
          new Vec(0, -1),
          KeyCode.DOWN,
          new Vec(0, 1));
  private static final double PAN_PIXELS = 40;

  private final Sketch sketch;
  private final Naming naming;

  Keys(Sketch sketch, Naming naming) {
    this.sketch = sketch;
    this.naming = naming;
  }

  void pressed(KeyEvent key) {
    if (key.isConsumed() || key.isShortcutDown() || sketch.settledProperty().get().isEmpty()) {
      return;
    }
    Vec arrow = ARROWS.get(key.getCode());
    if (arrow != null) {
      nudge(arrow, key);
    } else if (key.getCode() == KeyCode.ENTER && sketch.selected().size() == 1) {
      naming.edit(sketch.selected().iterator().next());
    } else if (key.getCode() == KeyCode.BACK_SPACE) {
      sketch.removeSelection("Delete");
    } else if (key.getCode() == KeyCode.ESCAPE) {
      sketch.select(List.of());
    } else if (key.getCode() != KeyCode.TAB || !walk(key.isShiftDown() ? -1 : 1)) {
      return;
    }
    key.consume();
  }

  private void nudge(Vec direction, KeyEvent key) {
    Vec step = direction.times(key.isShiftDown() ? 1 : Snap.GRID);
    if (!sketch.selectedStates().isEmpty()) {
      sketch.commit(
          "Nudge", GraphEdits.move(sketch.automaton(), sketch.selectedStates(), step.rounded()));
    } else if (sketch.soleEdge().isPresent()) {
      int index = sketch.soleEdge().getAsInt();
      Vec grip = sketch.diagram().edges().get(index).curve().middle();
      ReshapeTool tool =
          key.isAltDown() ? new LabelTool(sketch, index, grip) : new BendTool(sketch, index, grip);
      sketch.commit("Nudge", tool.reshape(grip.plus(step), true));
    } else {
      sketch.camera().pan(direction.times(-PAN_PIXELS));
    }
  }

  /** Selects the next state or edge. Past either end it gives false, and the focus moves on. */
  private boolean walk(int step) {
    List<Part> parts = everything(sketch.automaton());
    int at =
        parts.stream()
            .filter(sketch.selected()::contains)
            .findFirst()
            .map(parts::indexOf)
            .orElse(-1);
    boolean inside = at + step >= 0 && at + step < parts.size();
    sketch.select(inside ? List.of(parts.get(at + step)) : List.of());
    return inside;
  }

  static List<Part> everything(Automaton automaton) {
    return Stream.<Part>concat(
            automaton.states().stream().map(state -> new Part.OfState(state.name())),
            IntStream.range(0, automaton.edges().size()).mapToObj(Part.OfEdge::new))
        .toList();
  }
}
