package lockstep.app.ide.editor.canvas;

import java.util.List;
import java.util.Optional;
import lockstep.app.diagram.EdgeCurves;
import lockstep.app.diagram.geometry.Arrow;
import lockstep.app.diagram.geometry.Curve;
import lockstep.app.diagram.geometry.Pill;
import lockstep.app.diagram.geometry.Vec;
import lockstep.app.diagram.paint.Colours;
import lockstep.app.diagram.paint.Painter;
import lockstep.app.diagram.paint.Pen;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Edge;
import lockstep.model.internal.edit.GraphEdits;
import org.jspecify.annotations.Nullable;

/** Drags one end of an edge to another state. Dropped anywhere else, it springs back. */
final class ReconnectTool extends ReshapeTool {
  private final int index;
  private final boolean head;
  private @Nullable Vec loose;

  ReconnectTool(Sketch sketch, int index, boolean head) {
    super(sketch, "Reconnect edge");
    this.index = index;
    this.head = head;
  }

  @Override
  Automaton reshape(Vec point, boolean free) {
    Edge edge = sketch.automaton().edges().get(index);
    Optional<String> target =
        ConnectTool.targetAt(sketch, point).map(state -> state.state().name());
    loose = target.isPresent() ? null : point;
    return target
        .map(
            state ->
                GraphEdits.reconnect(
                    sketch.automaton(),
                    index,
                    head ? edge.from() : state,
                    head ? state : edge.to()))
        .orElse(sketch.automaton());
  }

  @Override
  public void paint(Painter painter, Colours colours) {
    if (loose != null) {
      Edge edge = sketch.automaton().edges().get(index);
      Pill fixed = sketch.diagram().state(head ? edge.from() : edge.to()).orElseThrow().outline();
      Pill pointer = Pill.circle(loose, 0);
      Curve curve = EdgeCurves.between(head ? fixed : pointer, head ? pointer : fixed, List.of());
      painter.arrow(Arrow.along(curve), Pen.dashed(colours.accent(), 1.8));
    }
  }
}
