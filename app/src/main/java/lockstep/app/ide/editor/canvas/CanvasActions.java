package lockstep.app.ide.editor.canvas;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import lockstep.app.diagram.Diagram;
import lockstep.app.diagram.geometry.Rect;
import lockstep.app.diagram.geometry.Vec;
import lockstep.app.ide.drawing.Camera;
import lockstep.app.ide.drawing.ImageClipboard;
import lockstep.app.ide.drawing.Viewport;
import lockstep.app.ide.workspace.Action;
import lockstep.app.ide.workspace.Action.MenuName;
import lockstep.app.ide.workspace.Page;
import lockstep.app.ide.workspace.Tasks;
import lockstep.app.ide.workspace.Workspace;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.automata.Route;
import lockstep.model.internal.automata.State;
import lockstep.model.internal.edit.GraphEdits;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** What the menus, the shortcuts, the tool row and the canvas's own menu can do to the drawing. */
final class CanvasActions {
  private static final double ZOOM_STEP = 1.25;
  private static final String ZOOM_SETTING = "editor.zoom";

  private final Sketch sketch;
  private final Workspace workspace;
  private final Naming naming;
  private final Pointer pointer;
  private final Tasks.Slot arranging;
  private final List<Action> onSelection = new ArrayList<>();
  private final List<Action> onSpace = new ArrayList<>();
  private final List<Action> inToolRow = new ArrayList<>();

  /** Where the canvas's menu was opened, while it is. */
  private @Nullable Vec menuPoint;

  CanvasActions(Sketch sketch, Naming naming, Pointer pointer) {
    this.sketch = sketch;
    this.workspace = sketch.workspace();
    this.naming = naming;
    this.pointer = pointer;
    arranging = workspace.tasks().slot();
    addDrawing();
    addClipboard(new Copying(sketch, pointer));
    addView();
  }

  private void addDrawing() {
    BooleanSupplier oneState = () -> sketch.selectedStates().size() == 1;
    BooleanSupplier states = () -> !sketch.selectedStates().isEmpty();
    Action addState =
        add(
            edit("draw", "Add state", "S", this::addState).withIcon(Feather.PLUS_CIRCLE),
            () -> true);
    onSpace.add(addState);
    inToolRow.add(addState);
    Collections.addAll(
        onSelection,
        add(edit("draw", "Add edge", "E", () -> naming.addEdgeByName(firstState())), oneState),
        add(
            edit(
                "draw",
                "Add loop",
                "L",
                () -> naming.addEdge(sketch.automaton(), firstState(), firstState())),
            oneState),
        add(
            edit(
                "draw",
                "Edit name or events",
                "F2",
                () -> naming.edit(sketch.selected().iterator().next())),
            () -> sketch.selected().size() == 1),
        add(
            Action.of(MenuName.EDIT, "draw", "Reset bends and label", this::straighten),
            () -> !sketch.selectedEdges().isEmpty()),
        add(edit("flags", "Toggle initial", "I", this::toggleInitial), states),
        add(
            edit(
                "flags",
                "Toggle marked",
                "M",
                () -> toggle("Toggle marked", State::marked, State::withMarked)),
            states),
        add(
            edit(
                "flags",
                "Toggle forbidden",
                "F",
                () -> toggle("Toggle forbidden", State::forbidden, State::withForbidden)),
            states));
  }

  private void addClipboard(Copying copying) {
    BooleanSupplier some = () -> !sketch.selected().isEmpty();
    Runnable cut =
        () -> {
          copying.copy();
          sketch.removeSelection("Cut");
        };
    onSelection.add(add(edit("clipboard", "Cut", "Shortcut+X", cut), some));
    onSelection.add(add(edit("clipboard", "Copy", "Shortcut+C", copying::copy), some));
    onSpace.add(add(edit("clipboard", "Paste", "Shortcut+V", copying::paste), () -> true));
    onSelection.add(add(edit("clipboard", "Duplicate", "Shortcut+D", copying::duplicate), some));
    onSelection.add(
        add(
            edit("clipboard", "Delete", "Delete", () -> sketch.removeSelection("Delete"))
                .withIcon(Feather.TRASH_2),
            some));
    onSpace.add(
        add(
            edit(
                "clipboard",
                "Select all",
                "Shortcut+A",
                () -> sketch.select(Keys.everything(sketch.automaton()))),
            () -> true));
  }

  private void addView() {
    Camera camera = sketch.camera();
    double usual = camera.chosenZoomProperty().get();
    double remembered = workspace.settings().number(ZOOM_SETTING, usual);
    camera
        .chosenZoomProperty()
        .set(
            remembered >= Viewport.MIN_ZOOM && remembered <= Viewport.MAX_ZOOM
                ? remembered
                : usual);
    camera
        .chosenZoomProperty()
        .addListener((property, before, now) -> workspace.settings().put(ZOOM_SETTING, now));
    Runnable fit =
        () -> {
          camera.chosenZoomProperty().set(usual);
          camera.fit();
        };
    BooleanSupplier drawn = () -> !sketch.automaton().states().isEmpty();
    Runnable copyImage =
        () -> ImageClipboard.copy(workspace, workspace.model(), sketch.automaton());
    List<Action> whole =
        List.of(
            add(
                edit("whole", "Arrange automatically", "Shortcut+L", this::arrange)
                    .withIcon(Feather.SHARE_2),
                drawn),
            add(
                edit("whole", "Copy as image", "Shortcut+Shift+C", copyImage)
                    .withIcon(Feather.IMAGE),
                drawn));
    onSpace.addAll(whole);
    inToolRow.addAll(whole);
    Collections.addAll(
        inToolRow,
        add(
            view("Zoom out", "Shortcut+Minus", () -> camera.zoom(1 / ZOOM_STEP))
                .withIcon(Feather.ZOOM_OUT),
            () -> true),
        add(
            view("Zoom in", "Shortcut+Equals", () -> camera.zoom(ZOOM_STEP))
                .withIcon(Feather.ZOOM_IN),
            () -> true),
        add(view("Fit the drawing", "Shortcut+0", fit).withIcon(Feather.MAXIMIZE), () -> true));
  }

  List<Node> tools() {
    return inToolRow.stream().<Node>map(workspace.actions()::button).toList();
  }

  /** The menu for the selection, or for a point in empty space. */
  ContextMenu menu(Vec point) {
    ContextMenu menu =
        workspace.actions().contextMenu(sketch.selected().isEmpty() ? onSpace : onSelection);
    menuPoint = point;
    menu.setOnHidden(unused -> Platform.runLater(() -> menuPoint = null));
    return menu;
  }

  private static Action edit(String section, String title, String keys, Runnable body) {
    return Action.of(MenuName.EDIT, section, title, body).withShortcut(keys);
  }

  private static Action view(String title, String keys, Runnable body) {
    return Action.of(MenuName.VIEW, "zoom", title, body).withShortcut(keys);
  }

  private Action add(Action action, BooleanSupplier possible) {
    return workspace
        .actions()
        .add(
            action.when(
                Bindings.createBooleanBinding(
                    () ->
                        workspace.pageProperty().get() == Page.EDIT
                            && sketch.settledProperty().get().isPresent()
                            && possible.getAsBoolean(),
                    workspace.pageProperty(),
                    sketch.settledProperty(),
                    workspace.selectionProperty())));
  }

  private String firstState() {
    return sketch.selectedStates().iterator().next();
  }

  private void addState() {
    Vec wanted =
        Optional.ofNullable(menuPoint)
            .or(pointer::location)
            .orElse(sketch.camera().visible().centre());
    Vec free = sketch.diagram().roomNear(Rect.around(wanted, 100, 48), 20).centre();
    naming.addState(Snap.of(sketch, free, Set.of()).place().rounded());
  }

  private void straighten() {
    sketch.commit(
        "Reset bends",
        GraphEdits.changeEdges(
            sketch.automaton(), sketch.selectedEdges(), edge -> edge.withRoute(Route.AUTOMATIC)));
  }

  private void toggleInitial() {
    sketch.commit(
        "Toggle initial",
        GraphEdits.setInitial(sketch.automaton(), sketch.selectedStates(), !all(State::initial)));
  }

  private void toggle(String name, Predicate<State> flag, BiFunction<State, Boolean, State> with) {
    boolean value = !all(flag);
    sketch.commit(
        name,
        GraphEdits.changeStates(
            sketch.automaton(), sketch.selectedStates(), state -> with.apply(state, value)));
  }

  private boolean all(Predicate<State> flag) {
    return sketch.automaton().states().stream()
        .filter(state -> sketch.selectedStates().contains(state.name()))
        .allMatch(flag);
  }

  private void arrange() {
    Model model = workspace.model();
    Diagram before = sketch.diagram();
    arranging.run(
        "Arranging " + before.automaton().name(),
        progress -> Diagram.of(model, before.automaton().withoutLayout()).automaton(),
        arranged -> {
          if (sketch.settledProperty().get().equals(Optional.of(before))) {
            sketch.commit("Arrange", arranged);
            sketch.camera().fit();
          }
        });
  }
}
