package lockstep.app.ide.drawing;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import lockstep.app.diagram.Diagram;
import lockstep.app.diagram.Highlights;
import lockstep.app.diagram.Part;
import lockstep.app.diagram.geometry.Rect;
import lockstep.app.diagram.geometry.Vec;
import lockstep.app.diagram.paint.Painter;
import org.jspecify.annotations.Nullable;

/** Shows a diagram whole, as large as fits, on a transparent background. It changes nothing. */
public final class DiagramView extends DrawingPane {
  private static final double SLACK_PIXELS = 6;

  private final ReadOnlyObjectWrapper<@Nullable Part> hovered = new ReadOnlyObjectWrapper<>();
  private @Nullable Diagram diagram;
  private Highlights highlights = Highlights.NONE;
  private final Camera camera = new Camera(this, this::content);
  private Vec lastPointer = Vec.ZERO;
  private Consumer<Part> onClick = part -> {};

  public DiagramView() {
    getStyleClass().add("diagram-view");
    hovered.addListener((property, before, now) -> repaint());
    addEventHandler(MouseEvent.MOUSE_MOVED, event -> hovered.set(partAt(event).orElse(null)));
    addEventHandler(MouseEvent.MOUSE_EXITED, event -> hovered.set(null));
    addEventHandler(
        MouseEvent.MOUSE_CLICKED,
        event -> {
          if (event.getButton() == MouseButton.PRIMARY && event.isStillSincePress()) {
            partAt(event).ifPresent(part -> onClick.accept(part.whole()));
          }
        });
  }

  /** Its preferred size becomes the diagram's. */
  public void setDiagram(@Nullable Diagram value) {
    diagram = value;
    hovered.set(null);
    setAccessibleText(value == null ? "" : "Diagram of " + value.automaton().name());
    requestLayout();
    camera.fit();
  }

  public Optional<Diagram> diagram() {
    return Optional.ofNullable(diagram);
  }

  public void setHighlights(Highlights value) {
    highlights = value;
    repaint();
  }

  public Highlights highlights() {
    return highlights;
  }

  /** How far a small diagram is enlarged to fill the view; 1.25 at first. */
  public void setMaxZoom(double value) {
    camera.chosenZoomProperty().set(value);
    repaint();
  }

  /** Lets the user zoom with the wheel and pan by dragging. */
  public void allowZoom() {
    camera.followWheel();
    addEventHandler(
        MouseEvent.MOUSE_PRESSED, event -> lastPointer = new Vec(event.getX(), event.getY()));
    addEventHandler(
        MouseEvent.MOUSE_DRAGGED,
        event -> {
          var pointer = new Vec(event.getX(), event.getY());
          camera.pan(pointer.minus(lastPointer));
          lastPointer = pointer;
        });
  }

  /** The part under the pointer, or null. */
  public ReadOnlyObjectProperty<@Nullable Part> hoveredProperty() {
    return hovered.getReadOnlyProperty();
  }

  /** A click on a label is reported as one on its edge. */
  public void setOnPartClicked(Consumer<Part> handler) {
    onClick = handler;
  }

  @Override
  public Viewport viewport() {
    return camera.viewport();
  }

  private Rect content() {
    return diagram == null ? new Rect(0, 0, 1, 1) : diagram.bounds(highlights);
  }

  private Optional<Part> partAt(MouseEvent event) {
    Viewport viewport = viewport();
    return diagram()
        .flatMap(
            shown ->
                shown.partAt(
                    viewport.toDrawing(new Vec(event.getX(), event.getY())),
                    SLACK_PIXELS / viewport.zoom()));
  }

  @Override
  protected void paint(Painter painter) {
    if (diagram != null) {
      diagram.paint(painter, colours(), highlights.hovered(hovered.get()));
    }
  }

  @Override
  protected double computePrefWidth(double height) {
    return diagram == null ? 0 : diagram.bounds().width();
  }

  @Override
  protected double computePrefHeight(double width) {
    return diagram == null ? 0 : diagram.bounds().height();
  }
}
