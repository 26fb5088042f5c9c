package lockstep.app.ide.editor.canvas;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.scene.input.MouseEvent;
import lockstep.app.diagram.EdgeCurves;
import lockstep.app.diagram.StateShape;
import lockstep.app.diagram.geometry.Arrow;
import lockstep.app.diagram.geometry.Curve;
import lockstep.app.diagram.geometry.Pill;
import lockstep.app.diagram.geometry.Vec;
import lockstep.app.diagram.paint.Colours;
import lockstep.app.diagram.paint.Face;
import lockstep.app.diagram.paint.Painter;
import lockstep.app.diagram.paint.Pen;
import org.jspecify.annotations.Nullable;

/** Draws an edge from a state: to another, back to itself, or to a new one in empty space. */
final class ConnectTool implements Tool {
  private static final double CATCH = 14;

  /** Nearer to its own state than this, the edge becomes a loop and not a new state. */
  private static final double LOOP_WITHIN = 42;

  private static final double NEW_STATE_RADIUS = 24;

  private final Sketch sketch;
  private final Naming naming;
  private final StateShape from;
  private @Nullable StateShape target;
  private Snap free;

  ConnectTool(Sketch sketch, Naming naming, StateShape from) {
    this.sketch = sketch;
    this.naming = naming;
    this.from = from;
    free = new Snap(from.centre(), List.of());
  }

  static Optional<StateShape> targetAt(Sketch sketch, Vec point) {
    return sketch.diagram().stateAt(point, CATCH);
  }

  @Override
  public void drag(Vec point, MouseEvent event) {
    target =
        targetAt(sketch, point).orElse(from.outline().distance(point) < LOOP_WITHIN ? from : null);
    free = event.isAltDown() ? new Snap(point, List.of()) : Snap.of(sketch, point, Set.of());
  }

  @Override
  public void release() {
    if (target == null) {
      naming.addStateWithEdge(from.state().name(), free.place().rounded());
    } else {
      naming.addEdge(sketch.automaton(), from.state().name(), target.state().name());
    }
  }

  @Override
  public void paintGuides(Painter painter, Colours colours) {
    if (target == null) {
      free.paint(painter, colours);
    }
  }

  @Override
  public void paint(Painter painter, Colours colours) {
    Pill end = target == null ? Pill.circle(free.place(), NEW_STATE_RADIUS) : target.outline();
    if (target == null) {

      painter.fill(end, colours.tint(colours.accent()));
      painter.stroke(end, Pen.dashed(colours.accent(), 1.5));
      painter.centredText("+", end.centre(), Face.TITLE, colours.accent());
    } else {
      painter.stroke(end, Pen.solid(colours.accent(), 2.4));
    }
    Curve curve =
        from.equals(target)
            ? EdgeCurves.loopFacing(end, new Vec(0, -1))
            : EdgeCurves.between(from.outline(), end, List.of());
    painter.arrow(Arrow.along(curve), Pen.solid(colours.accent(), 1.8));
  }
}
