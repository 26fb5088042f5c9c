package lockstep.app.latency;

import java.util.ArrayList;
import java.util.List;
import lockstep.app.diagram.geometry.Rect;
import lockstep.app.diagram.geometry.Vec;
import lockstep.app.diagram.paint.Colours;
import lockstep.app.diagram.paint.Face;
import lockstep.app.diagram.paint.Painter;
import lockstep.app.diagram.paint.Picture;
import lockstep.app.diagram.paint.Strokes;
import lockstep.simulator.internal.latency.CpuLatency;
import lockstep.simulator.internal.latency.LatencyReport;

/** A whole report as one picture: its notes, and each CPU's bounds and histograms. */
final class LatencySheet {
  private static final double WIDTH = 980;
  private static final double MARGIN = 24;
  private static final double GAP = 14;

  private LatencySheet() {}

  private record Paragraph(String text, Face face) implements Chart {
    @Override
    public double height(double width) {
      return face.wrap(text, width).size() * face.lineHeight();
    }

    @Override
    public void paint(Painter painter, Colours colours, double width) {
      List<String> lines = face.wrap(text, width);
      for (int i = 0; i < lines.size(); i++) {
        Strokes.text(painter, lines.get(i), 0, (i + 0.5) * face.lineHeight(), face, colours.text());
      }
    }
  }

  static Picture of(LatencyReport report, String trace) {
    String title = "Scheduling latency of " + trace;
    List<Chart> parts = new ArrayList<>(List.of(new Paragraph(title, Face.TITLE)));
    report.notes().forEach(note -> parts.add(new Paragraph(note, Face.ITALIC)));
    for (CpuLatency cpu : report.cpus()) {
      parts.add(new Paragraph("CPU " + cpu.cpu(), Face.TITLE));
      if (!cpu.bounds().isEmpty()) {
        parts.add(new BoundsChart(cpu));
      }
      parts.add(new HistogramGrid(cpu.rows()));
    }
    double height = parts.stream().mapToDouble(part -> part.height(WIDTH) + GAP).sum() - GAP;
    return new Picture(
        title,
        new Rect(0, 0, WIDTH, height).grown(MARGIN),
        Colours.LIGHT.paper(),
        painter -> {
          double y = 0;
          for (Chart part : parts) {
            painter.shifted(new Vec(0, y), () -> part.paint(painter, Colours.LIGHT, WIDTH));
            y += part.height(WIDTH) + GAP;
          }
        });
  }
}
