package lockstep.app.ide.editor.canvas;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javafx.scene.input.MouseEvent;
import lockstep.app.diagram.EdgeShape;
import lockstep.app.diagram.Part;
import lockstep.app.diagram.StateShape;
import lockstep.app.diagram.geometry.Pill;
import lockstep.app.diagram.geometry.Rect;
import lockstep.app.diagram.geometry.Vec;
import lockstep.app.diagram.paint.Colours;
import lockstep.app.diagram.paint.Painter;
import lockstep.app.diagram.paint.Pen;

/** Adds what lies in a rubber band to the selection. */
final class BandTool implements Tool {
  private final Sketch sketch;
  private final Vec press;
  private final Set<Part> before;
  private Rect band;

  BandTool(Sketch sketch, Vec press) {
    this.sketch = sketch;
    this.press = press;
    before = sketch.selected();
    band = Rect.around(press, 0, 0);
  }

  @Override
  public void drag(Vec point, MouseEvent event) {
    band = Rect.spanning(press, point);
    Set<Part> parts = new HashSet<>(before);
    for (StateShape state : sketch.diagram().states()) {
      if (band.intersects(state.outline().box())) {
        parts.add(new Part.OfState(state.state().name()));
      }
    }
    List<EdgeShape> edges = sketch.diagram().edges();
    for (int i = 0; i < edges.size(); i++) {
      if (edges.get(i).curve().bounds().isInside(band)) {
        parts.add(new Part.OfEdge(i));
      }
    }
    sketch.select(parts);
  }

  @Override
  public void release() {}

  @Override
  public void paint(Painter painter, Colours colours) {
    painter.fill(new Pill(band, 0), colours.accent().faded(0.08));
    painter.stroke(new Pill(band, 0), Pen.solid(colours.accent(), sketch.pixels(1)));
  }
}
