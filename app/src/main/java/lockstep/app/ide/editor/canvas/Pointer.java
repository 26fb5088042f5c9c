package lockstep.app.ide.editor.canvas;

import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.event.EventType;
import javafx.scene.Cursor;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import lockstep.app.diagram.Part;
import lockstep.app.diagram.geometry.Vec;
import lockstep.app.ide.drawing.DrawingPane;
import org.jspecify.annotations.Nullable;

/** Turns the mouse's presses, drags and clicks into selections and tools. */
final class Pointer {
  private static final double DRAG_PIXELS = 4;

  private final Sketch sketch;
  private final Naming naming;
  private final DrawingPane pane;
  private final ReadOnlyObjectWrapper<Spot> hovered =
      new ReadOnlyObjectWrapper<>(new Spot.Nothing());
  private @Nullable Vec location;
  private @Nullable Vec press;
  private Spot pressed = new Spot.Nothing();
  private @Nullable Tool tool;
  private boolean spaceHeld;

  Pointer(Sketch sketch, Naming naming, DrawingPane pane) {
    this.sketch = sketch;
    this.naming = naming;
    this.pane = pane;
    on(MouseEvent.MOUSE_MOVED, (point, event) -> hover(point));
    on(MouseEvent.MOUSE_PRESSED, this::press);
    on(MouseEvent.MOUSE_DRAGGED, this::drag);
    on(MouseEvent.MOUSE_RELEASED, this::release);
    pane.addEventHandler(MouseEvent.MOUSE_EXITED, event -> leave());
    pane.addEventHandler(KeyEvent.ANY, this::key);
    pane.focusedProperty().addListener((property, before, now) -> spaceHeld = false);
    hovered.addListener(
        (property, before, now) -> {
          pane.setCursor(cursor(now));
          pane.repaint();
        });
    sketch.settledProperty().addListener((property, before, now) -> abandon());
  }

  ReadOnlyObjectProperty<Spot> hoveredProperty() {
    return hovered.getReadOnlyProperty();
  }

  /** Where the pointer is on the drawing, if it is over the canvas. */
  Optional<Vec> location() {
    return Optional.ofNullable(location);
  }

  Optional<Tool> tool() {
    return Optional.ofNullable(tool);
  }

  void hover(Vec point) {
    location = point;
    hovered.set(Spot.at(sketch, point));
  }

  private void leave() {
    location = null;
    hovered.set(new Spot.Nothing());
  }

  private void on(EventType<MouseEvent> type, BiConsumer<Vec, MouseEvent> handler) {
    pane.addEventHandler(
        type,
        event -> {
          if (type == MouseEvent.MOUSE_PRESSED) {
            // This ends any typing, and so may change the diagram.
            pane.requestFocus();
          }
          if (sketch.settledProperty().get().isPresent()) {
            handler.accept(
                sketch.camera().viewport().toDrawing(new Vec(event.getX(), event.getY())), event);
          }
        });
  }

  private void press(Vec point, MouseEvent event) {
    if (tool != null || naming.isOpen()) {
      return;
    }
    location = point;
    press = event.getButton() == MouseButton.SECONDARY ? null : point;
    pressed = Spot.at(sketch, point);
    if (event.getButton() == MouseButton.MIDDLE || spaceHeld) {
      tool = new PanTool(sketch.camera(), point);
      return;
    }
    Part part = pressed.clicked().map(Part::whole).orElse(null);
    Set<Part> selected = sketch.selected();
    if (isAdding(event)) {
      if (part != null && !selected.remove(part)) {
        selected.add(part);
      }
      sketch.select(selected);
    } else if (!selected.contains(part)) {
      sketch.select(Stream.ofNullable(part).toList());
    }
  }

  private void drag(Vec point, MouseEvent event) {
    if (tool == null && press != null && point.distance(press) > sketch.pixels(DRAG_PIXELS)) {
      sketch.camera().hold();
      tool = toolFor(press);
      hovered.set(new Spot.Nothing());
      pane.setCursor(cursor(pressed));
    }
    if (tool != null) {
      tool.drag(point, event);
      pane.repaint();
    }
  }

  private Tool toolFor(Vec start) {
    if (pressed instanceof Spot.Rim rim) {
      return new ConnectTool(sketch, naming, rim.state());
    }
    if (pressed instanceof Spot.End end) {
      return new ReconnectTool(sketch, end.edge(), end.head());
    }
    Part part = pressed.clicked().orElse(null);
    if (part instanceof Part.OfState state && sketch.selectedStates().contains(state.name())) {
      return new MoveTool(sketch, sketch.diagram().state(state.name()).orElseThrow(), start);
    }
    if (part instanceof Part.OfEdge edge) {
      return new BendTool(sketch, edge.index(), start);
    }
    return part instanceof Part.OfLabel label
        ? new LabelTool(sketch, label.index(), start)
        : new BandTool(sketch, start);
  }

  private void release(Vec point, MouseEvent event) {
    Tool finished = tool;
    boolean clicked = press != null && finished == null;
    tool = null;
    press = null;
    pane.setCursor(cursor(hovered.get()));
    pane.repaint();
    if (finished != null) {
      finished.release();
    } else if (clicked && !isAdding(event)) {
      sketch.select(pressed.clicked().stream().toList());
      if (event.getClickCount() == 2) {
        pressed
            .clicked()
            .ifPresentOrElse(
                naming::edit,
                () -> naming.addState(Snap.of(sketch, point, Set.of()).place().rounded()));
      }
    }
  }

  private void key(KeyEvent key) {
    if (key.getCode() == KeyCode.SPACE) {
      spaceHeld = key.getEventType() == KeyEvent.KEY_PRESSED;
      pane.setCursor(spaceHeld ? Cursor.OPEN_HAND : Cursor.DEFAULT);
    } else if (key.getCode() == KeyCode.ESCAPE && tool != null) {
      abandon();
      sketch.dropDraft();
      key.consume();
    }
  }

  /** Forgets a drag, and whatever else refers to the diagram. */
  private void abandon() {
    tool = null;
    press = null;
    hovered.set(new Spot.Nothing());
  }

  private static boolean isAdding(MouseEvent event) {
    return event.getButton() == MouseButton.PRIMARY
        && (event.isShiftDown() || event.isShortcutDown());
  }

  private static Cursor cursor(Spot spot) {
    if (spot instanceof Spot.Rim || spot instanceof Spot.End) {
      return Cursor.CROSSHAIR;
    }
    return spot instanceof Spot.On ? Cursor.HAND : Cursor.DEFAULT;
  }
}
