package lockstep.app.latency;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lockstep.app.diagram.geometry.Curve;
import lockstep.app.diagram.geometry.Pill;
import lockstep.app.diagram.geometry.Rect;
import lockstep.app.diagram.geometry.Vec;
import lockstep.app.diagram.paint.Colours;
import lockstep.app.diagram.paint.Face;
import lockstep.app.diagram.paint.Ink;
import lockstep.app.diagram.paint.Painter;
import lockstep.app.diagram.paint.Pen;
import lockstep.app.diagram.paint.Strokes;
import lockstep.simulator.internal.latency.Bound;
import lockstep.simulator.internal.latency.CpuLatency;
import lockstep.simulator.internal.latency.Durations;
import lockstep.simulator.internal.latency.Worst;

/** One CPU's bounds as bars, stacked by what contributes, above the worst observed wakeup. */
public final class BoundsChart implements Chart {
  private static final double LABELS = 170;
  private static final double TOTALS = 84;
  private static final double ROW = 27;
  private static final double BAR = 19;
  private static final double AXIS = 30;
  private static final double LEGEND_ROW = 20;
  private static final double SWATCH = 11;
  private static final double TICK_SPACING = 80;

  /** A bar this many times the median would flatten the others. */
  private static final long OUTLIER = 8;

  private static final String OTHERS = "other interrupts";

  // Dark enough for white text, and told apart on either theme's paper.
  private static final List<Integer> THREAD_COLOURS = List.of(0x1f6feb, 0x13808f, 0x6a58d6);
  private static final List<Integer> INTERRUPT_COLOURS =
      List.of(0xc4590d, 0xbf3989, 0x8f7200, 0xc2353d, 0x8a5a3c);
  private static final Ink OTHERS_COLOUR = Ink.of(0x6e7781);
  private static final Ink ON_BAR = Ink.of(0xffffff);

  private final CpuLatency cpu;
  private final Map<String, Ink> inks = new LinkedHashMap<>();

  /** What the axis spans. A longer bar is drawn broken off. */
  private final long longest;

  public BoundsChart(CpuLatency cpu) {
    this.cpu = cpu;
    List<Bound.Solved> solved =
        cpu.bounds().stream()
            .filter(Bound.Solved.class::isInstance)
            .map(Bound.Solved.class::cast)
            .toList();
    long[] lengths =
        Stream.concat(
                solved.stream().map(Bound.Solved::nanos),
                cpu.worstWakeup().map(Worst::nanos).stream())
            .mapToLong(nanos -> Math.max(1, nanos))
            .sorted()
            .toArray();
    long fitting =
        Arrays.stream(lengths)
            .filter(nanos -> nanos / OUTLIER <= lengths[lengths.length / 2])
            .max()
            .orElse(1);
    longest = fitting < lengths[lengths.length - 1] ? fitting + fitting / 3 : fitting;
    solved.stream()
        .limit(1)
        .flatMap(bound -> bound.threads().stream())
        .forEach(share -> inks.put(share.title(), Ink.of(THREAD_COLOURS.get(inks.size()))));
    List<String> heaviest =
        solved.stream()
            .flatMap(bound -> bound.interrupts().stream())
            .sorted(Comparator.comparingLong(Bound.Share::nanos).reversed())
            .map(Bound.Share::title)
            .distinct()
            .toList();
    for (int i = 0; i < heaviest.size(); i++) {
      boolean own = i < INTERRUPT_COLOURS.size();
      inks.put(
          own ? heaviest.get(i) : OTHERS, own ? Ink.of(INTERRUPT_COLOURS.get(i)) : OTHERS_COLOUR);
    }
  }

  private double barsHeight() {
    return ROW * (cpu.bounds().size() + (cpu.worstWakeup().isPresent() ? 1 : 0));
  }

  @Override
  public double height(double width) {
    return legend(width).values().stream().mapToDouble(Vec::y).max().orElse(0) + LEGEND_ROW / 2;
  }

  @Override
  public void paint(Painter painter, Colours colours, double width) {
    double scale = Math.max(1, width - LABELS - TOTALS) / (double) longest;
    long step = Strokes.roundStep(TICK_SPACING / scale);
    for (long nanos = 0; nanos <= longest; nanos += step) {
      Strokes.tick(
          painter,
          colours,
          nanos,
          Durations::format,
          LABELS + (double) nanos * scale,
          0,
          barsHeight());
    }
    double y = ROW / 2;
    for (Bound bound : cpu.bounds()) {
      Strokes.text(painter, bound.characterization().title(), 0, y, Face.LABEL, colours.text());
      if (bound instanceof Bound.Solved solved) {
        paintShares(painter, solved, y, scale);
        paintTotal(painter, colours, solved.nanos(), y, scale);
      } else if (bound instanceof Bound.Diverges diverges) {
        Strokes.box(
            painter,
            new Rect(LABELS, y - BAR / 2, width - LABELS, BAR),
            colours.tint(colours.danger()));
        String why =
            Strokes.fitted(
                "Does not converge, because of " + diverges.cause().title(),
                Face.SMALL,
                width - LABELS - 12);
        Strokes.text(painter, why, LABELS + 6, y, Face.SMALL, colours.danger());
      }
      y += ROW;
    }
    if (cpu.worstWakeup().isPresent()) {
      long nanos = cpu.worstWakeup().get().nanos();
      Strokes.text(painter, "Worst observed wakeup", 0, y, Face.ITALIC, colours.text());
      var bar = new Rect(LABELS, y - BAR / 2, (double) Math.min(longest, nanos) * scale, BAR);
      Strokes.box(painter, bar, colours.tint(colours.success()));
      painter.stroke(new Pill(bar, 2), Pen.solid(colours.success(), 1));
      paintTotal(painter, colours, nanos, y, scale);
    }
    legend(width)
        .forEach(
            (title, at) -> {
              Strokes.box(
                  painter,
                  new Rect(at.x(), at.y() - SWATCH / 2, SWATCH, SWATCH),
                  inks.getOrDefault(title, OTHERS_COLOUR));
              Strokes.text(
                  painter, title, at.x() + SWATCH + 5, at.y(), Face.SMALL, colours.muted());
            });
  }

  private void paintShares(Painter painter, Bound.Solved bound, double y, double scale) {
    Map<String, Long> shares =
        bound.shares().stream()
            .collect(
                Collectors.toMap(
                    share -> inks.containsKey(share.title()) ? share.title() : OTHERS,
                    Bound.Share::nanos,
                    Long::sum));
    double x = LABELS;
    for (var entry : inks.entrySet()) {
      double length =
          Math.min(
              LABELS + (double) longest * scale - x,
              (double) shares.getOrDefault(entry.getKey(), 0L) * scale);
      if (length > 0) {
        var box = new Rect(x, y - BAR / 2, length > 2 ? length - 1 : length, BAR);
        Strokes.box(painter, box, entry.getValue());
        Stream.of(
                entry.getKey(),
                entry.getKey().replaceFirst(" \\(.*", ""),
                entry.getKey().replaceFirst("\\D+(\\d+).*", "$1"))
            .filter(label -> Face.SMALL.width(label) + 6 <= box.width())
            .findFirst()
            .ifPresent(label -> painter.centredText(label, box.centre(), Face.SMALL, ON_BAR));
      }
      x += length;
    }
  }

  private void paintTotal(Painter painter, Colours colours, long nanos, double y, double scale) {
    String total = Durations.format(nanos);
    double x = LABELS + (double) Math.min(longest, nanos) * scale + 7;
    if (nanos > longest) {
      for (double gap : new double[] {x - 30, x - 23}) {
        painter.stroke(
            Curve.line(new Vec(gap + 3, y - BAR / 2), new Vec(gap - 3, y + BAR / 2)),
            Pen.solid(colours.paper(), 3));
      }
    }
    Strokes.box(
        painter, new Rect(x - 2, y - BAR / 2, Face.STRONG.width(total) + 4, BAR), colours.paper());
    Strokes.text(painter, total, x, y, Face.STRONG, colours.text());
  }

  /** Where each entry of the legend starts. */
  private Map<String, Vec> legend(double width) {
    Map<String, Vec> places = new LinkedHashMap<>();
    var at = new Vec(LABELS, barsHeight() + AXIS + LEGEND_ROW / 2);
    for (String title : inks.keySet()) {
      double room = SWATCH + 5 + Face.SMALL.width(title);
      at = at.x() > LABELS && at.x() + room > width ? new Vec(LABELS, at.y() + LEGEND_ROW) : at;
      places.put(title, at);
      at = at.plus(room + 16, 0);
    }
    return places;
  }
}
