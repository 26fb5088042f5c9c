package lockstep.app.latency;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lockstep.app.diagram.geometry.Rect;
import lockstep.app.diagram.geometry.Vec;
import lockstep.app.diagram.paint.Colours;
import lockstep.app.diagram.paint.Painter;
import lockstep.simulator.internal.latency.Row;

/** Histograms side by side, in as many rows as the width needs. */
public final class HistogramGrid implements Chart {
  private static final double NARROWEST = 210;
  private static final double WIDEST = 460;
  private static final double GAP = 28;
  private static final double ROW_GAP = 10;

  private final List<Row> rows;

  public HistogramGrid(List<Row> rows) {
    this.rows = rows;
  }

  private Rect cell(int index, double width) {
    int fitting = Math.max(1, (int) ((width + GAP) / (NARROWEST + GAP)));
    int lines = (rows.size() + fitting - 1) / fitting;
    int columns = (rows.size() + lines - 1) / lines;
    double cellWidth = Math.min(WIDEST, (width + GAP) / columns - GAP);
    int line = index / columns;
    return new Rect(
        (index % columns) * (cellWidth + GAP),
        line * (Histogram.HEIGHT + ROW_GAP),
        cellWidth,
        Histogram.HEIGHT);
  }

  /** The durations whose histogram lies at a point. */
  public Optional<Row> rowAt(Vec point, double width) {
    return IntStream.range(0, rows.size())
        .filter(i -> cell(i, width).contains(point))
        .mapToObj(rows::get)
        .findFirst();
  }

  @Override
  public double height(double width) {
    return rows.isEmpty() ? 0 : cell(rows.size() - 1, width).bottom();
  }

  @Override
  public void paint(Painter painter, Colours colours, double width) {
    for (int i = 0; i < rows.size(); i++) {
      Rect cell = cell(i, width);
      var histogram = new Histogram(rows.get(i));
      painter.shifted(
          new Vec(cell.x(), cell.y()), () -> histogram.paint(painter, colours, cell.width()));
    }
  }
}
