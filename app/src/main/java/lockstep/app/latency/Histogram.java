package lockstep.app.latency;

import java.util.List;
import lockstep.app.diagram.geometry.Rect;
import lockstep.app.diagram.geometry.Vec;
import lockstep.app.diagram.paint.Colours;
import lockstep.app.diagram.paint.Face;
import lockstep.app.diagram.paint.Painter;
import lockstep.app.diagram.paint.Strokes;
import lockstep.simulator.internal.latency.Distribution;
import lockstep.simulator.internal.latency.Durations;
import lockstep.simulator.internal.latency.Row;

/**
 * How some durations are spread. Both axes are logarithmic, so that the one long window that sets
 * the bound shows beside a million short ones.
 */
final class Histogram {
  static final double HEIGHT = 138;

  private static final double TOP = 44;
  private static final double BOTTOM = HEIGHT - 24;
  private static final double MARGIN = 20;
  private static final double TICK_SPACING = 48;

  private final Row row;
  private final List<Distribution.Bin> bins;

  Histogram(Row row) {
    this.row = row;
    this.bins = row.durations().histogram();
  }

  void paint(Painter painter, Colours colours, double width) {
    String worst = row.durations().worst().isPresent() ? "worst " + row.worstText() : "";
    double worstWidth = Face.STRONG.width(worst);
    Strokes.text(
        painter,
        Strokes.fitted(row.title(), Face.STRONG, width - worstWidth - 8),
        0,
        9,
        Face.STRONG,
        colours.text());
    Strokes.text(painter, worst, width - worstWidth, 9, Face.STRONG, colours.warning());
    if (bins.isEmpty()) {
      painter.centredText(
          worst.isEmpty() ? "None in this trace" : "Only the maxima were recorded",
          new Vec(width / 2, HEIGHT / 2),
          Face.SMALL,
          colours.muted());
      return;
    }
    Strokes.text(
        painter,
        row.countText() + " in all, mean " + row.meanText(),
        0,
        27,
        Face.SMALL,
        colours.muted());
    // Durations below the clock's resolution read 0; they stand one decade below the others.
    long shortest =
        bins.stream().mapToLong(Distribution.Bin::from).filter(from -> from > 0).min().orElse(10);
    boolean zeros = bins.get(0).from() == 0;
    int low = (int) Math.floor(Math.log10((double) shortest)) - (zeros ? 1 : 0);
    int high =
        Math.max(low + 1, (int) Math.ceil(Math.log10((double) bins.get(bins.size() - 1).to())));
    double decade = (width - 2 * MARGIN) / (high - low);
    for (int power = low;
        power <= high;
        power += (int) Math.ceil(TICK_SPACING / Math.max(1, decade))) {
      long nanos = zeros && power == low ? 0 : (long) Math.pow(10, power);
      Strokes.tick(
          painter, colours, nanos, Durations::format, MARGIN + (power - low) * decade, TOP, BOTTOM);
    }
    double tallest =
        Math.log(
            1.0 + (double) bins.stream().mapToLong(Distribution.Bin::count).max().orElseThrow());
    for (Distribution.Bin bin : bins) {
      double from = bin.from() == 0 ? 0 : Math.log10((double) bin.from()) - low;
      double to = bin.from() == 0 ? 0.08 : Math.log10((double) bin.to()) - low;
      double tall = (BOTTOM - TOP) * Math.log(1.0 + (double) bin.count()) / tallest;
      Strokes.box(
          painter,
          new Rect(
              MARGIN + from * decade, BOTTOM - tall, Math.max(1.5, (to - from) * decade - 1), tall),
          bin.to() > row.durations().max() ? colours.warning() : colours.accent());
    }
  }
}
