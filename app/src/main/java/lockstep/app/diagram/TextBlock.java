package lockstep.app.diagram;

import java.util.List;
import lockstep.app.diagram.geometry.Rect;
import lockstep.app.diagram.geometry.Vec;
import lockstep.app.diagram.paint.Face;
import lockstep.app.diagram.paint.Ink;
import lockstep.app.diagram.paint.Painter;

/** Lines of text, one below the other. */
record TextBlock(List<Row> rows, double width, double height) {
  /** One line; a quiet one is an aside, painted in the muted colour. */
  record Row(String text, Face face, boolean quiet) {}

  static TextBlock of(List<Row> rows) {
    return new TextBlock(
        List.copyOf(rows),
        rows.stream().mapToDouble(row -> row.face.width(row.text)).max().orElse(0),
        rows.stream().mapToDouble(row -> row.face.lineHeight()).sum());
  }

  static List<Row> wrapped(String text, Face face, boolean quiet, double width) {
    return face.wrap(text, width).stream().map(line -> new Row(line, face, quiet)).toList();
  }

  Rect box() {
    return new Rect(0, 0, width, height);
  }

  /** Paints it around a centre, aligned from 0 for flush left to 1 for flush right. */
  void paint(Painter painter, Vec centre, double alignment, Ink ink, Ink quietInk) {
    double top = centre.y() - height / 2;
    for (Row row : rows) {
      double slack = alignment == 0 ? 0 : width - row.face.width(row.text);
      var start =
          new Vec(
              centre.x() - width / 2 + slack * alignment,
              top + row.face.lineHeight() / 2 + row.face.baselineDrop());
      painter.text(row.text, start, row.face, row.quiet ? quietInk : ink);
      top += row.face.lineHeight();
    }
  }
}
