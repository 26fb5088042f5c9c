package lockstep.app.ide.editor.canvas;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import lockstep.app.diagram.Diagram;
import lockstep.app.diagram.geometry.Rect;
import lockstep.app.diagram.geometry.Vec;
import lockstep.app.ide.workspace.Workspace;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.automata.Point;
import lockstep.model.internal.edit.Fragment;
import lockstep.model.internal.format.lks.LksDocument;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Source;

/** Cut, copy, paste and duplicate. The clipboard holds .lks text, so it works between windows. */
final class Copying {
  private static final double ROOM = 40;

  private final Sketch sketch;
  private final Pointer pointer;

  Copying(Sketch sketch, Pointer pointer) {
    this.sketch = sketch;
    this.pointer = pointer;
  }

  void copy() {
    String text = LksDocument.of(Source.ofText("clipboard.lks", ""), selection().model()).text();
    Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
  }

  void paste() {
    String text = Clipboard.getSystemClipboard().getString();
    Model model =
        text != null && text.startsWith("lockstep ")
            ? LksDocument.read(Source.ofText("clipboard.lks", text)).model()
            : Model.EMPTY;
    if (model.automata().size() != 1) {
      throw new InputException(
          "there are no states on the clipboard; select some and copy them first");
    }
    Automaton placed = Diagram.asPlaced(model, model.automata().get(0)).automaton();
    insert("Paste", new Fragment(model.withAutomata(List.of(placed))), pointer.location());
  }

  void duplicate() {
    insert("Duplicate", selection(), Optional.empty());
  }

  private Fragment selection() {
    return Fragment.copy(
        sketch.workspace().model(),
        sketch.automaton(),
        sketch.selectedStates(),
        sketch.selectedEdges());
  }

  /** Puts it at the pointer or where it came from, or as near as there is room. */
  private void insert(String name, Fragment fragment, Optional<Vec> at) {
    Workspace workspace = sketch.workspace();
    Rect box =
        Rect.enclosing(
            Diagram.asPlaced(fragment.model(), fragment.automaton()).states().stream()
                .map(state -> state.outline().box()));
    Vec shift =
        sketch
            .diagram()
            .roomNear(box.centredOn(at.orElse(box.centre())), ROOM)
            .centre()
            .minus(box.centre());
    Point offset =
        new Vec(Math.rint(shift.x() / Snap.GRID), Math.rint(shift.y() / Snap.GRID))
            .times(Snap.GRID)
            .rounded();
    Fragment.Pasted pasted = fragment.pasteInto(workspace.model(), sketch.automaton(), offset);
    if (workspace.edit(name, model -> pasted.model())) {
      workspace.select(workspace.selection().withParts(pasted.states(), pasted.edges()));
    }
  }
}
