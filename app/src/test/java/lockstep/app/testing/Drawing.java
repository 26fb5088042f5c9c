package lockstep.app.testing;

import javafx.geometry.Point2D;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import lockstep.app.diagram.Diagram;
import lockstep.app.diagram.geometry.Vec;
import lockstep.app.ide.editor.canvas.DiagramCanvas;
import lockstep.model.internal.automata.Automaton;
import org.testfx.robot.Motion;

/** Gestures on the editor's canvas, by the robot. Points are on the drawing, not the screen. */
public record Drawing(Ui ui) {
  public DiagramCanvas canvas() {
    return ui.get(() -> (DiagramCanvas) ui.stage().getScene().lookup("#canvas"));
  }

  public Diagram diagram() {
    DiagramCanvas canvas = canvas();
    return ui.get(() -> canvas.diagramProperty().get().orElseThrow());
  }

  /** The automaton as the model has it. */
  public Automaton automaton() {
    return ui.get(() -> ui.workspace().selectedAutomaton().orElseThrow());
  }

  /** The point that lies at a share of the canvas's width and height. */
  public Vec spot(double across, double down) {
    DiagramCanvas canvas = canvas();
    return ui.get(
        () ->
            canvas
                .viewport()
                .toDrawing(new Vec(across * canvas.getWidth(), down * canvas.getHeight())));
  }

  public Vec centre(String state) {
    return diagram().state(state).orElseThrow().centre();
  }

  public Vec rim(String state) {
    return diagram().state(state).orElseThrow().outline().rim(new Vec(0, 1));
  }

  public Point2D onScreen(Vec point) {
    DiagramCanvas canvas = canvas();
    return ui.get(
        () -> {
          Vec local = canvas.viewport().toScreen(point);
          return canvas.localToScreen(local.x(), local.y());
        });
  }

  public void click(Vec point) {
    ui.robot().clickOn(onScreen(point), Motion.DIRECT);
    ui.settle();
  }

  public void doubleClick(Vec point) {
    ui.robot().moveTo(onScreen(point), Motion.DIRECT);
    // The robot's own pauses can outlast a double-click on a busy machine.
    ui.run(
        () -> {
          var mouse = new javafx.scene.robot.Robot();
          mouse.mouseClick(MouseButton.PRIMARY);
          mouse.mouseClick(MouseButton.PRIMARY);
        });
  }

  /**
   * A right click, and the request for a menu that a desktop sends after one but Monocle does not.
   */
  public void openMenu(Vec point) {
    Point2D at = onScreen(point);
    DiagramCanvas canvas = canvas();
    ui.robot().clickOn(at, Motion.DIRECT, MouseButton.SECONDARY);
    ui.run(
        () ->
            canvas.fireEvent(
                new ContextMenuEvent(
                    ContextMenuEvent.CONTEXT_MENU_REQUESTED,
                    at.getX(),
                    at.getY(),
                    at.getX(),
                    at.getY(),
                    false,
                    null)));
  }

  public void drag(Vec from, Vec to) {
    drag(onScreen(from), onScreen(to), MouseButton.PRIMARY);
  }

  public void drag(Point2D from, Point2D to, MouseButton button) {
    ui.robot()
        .moveTo(from, Motion.DIRECT)
        .press(button)
        .moveTo(from.add(12, 12), Motion.DIRECT)
        .moveTo(to, Motion.DIRECT)
        .release(button);
    ui.settle();
  }

  /** Types into the field that is open, and presses Enter. */
  public void enter(String text) {
    ui.type(text);
    ui.press(KeyCode.ENTER);
  }

  public void addState(Vec point, String name) {
    doubleClick(point);
    enter(name);
  }

  public void addEdge(String from, String to, String events) {
    drag(rim(from), centre(to));
    enter(events);
  }
}
