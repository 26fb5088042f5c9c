package lockstep.app.diagram.paint;

import java.util.function.Consumer;
import lockstep.app.diagram.geometry.Pill;
import lockstep.app.diagram.geometry.Rect;

/** Something that can be painted, with the area that it covers. */
public record Picture(String title, Rect bounds, Ink background, Consumer<Painter> painting) {
  /** A whole SVG element, fit for a file or for an HTML page. */
  public String svg() {
    return SvgPainter.document(this);
  }

  /** A PNG file at twice the natural size, or smaller if that would be huge. */
  public byte[] png() {
    return PngPainter.file(this);
  }

  void paintWithBackground(Painter painter) {
    painter.fill(new Pill(bounds.grown(1), 0), background);
    painting.accept(painter);
  }
}
