package lockstep.app.latency;

import lockstep.app.diagram.paint.Colours;
import lockstep.app.diagram.paint.Painter;

/** A drawing that takes whatever width it is given, from the origin down. */
public interface Chart {
  double height(double width);

  void paint(Painter painter, Colours colours, double width);
}
