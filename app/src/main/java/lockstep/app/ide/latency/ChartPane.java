package lockstep.app.ide.latency;

import javafx.geometry.Orientation;
import javafx.scene.AccessibleRole;
import lockstep.app.diagram.paint.Painter;
import lockstep.app.ide.drawing.DrawingPane;
import lockstep.app.latency.Chart;

/** Shows a chart at the width that there is, and is as tall as the chart then needs. */
final class ChartPane extends DrawingPane {
  private static final double USUAL_WIDTH = 600;

  private final Chart chart;

  ChartPane(Chart chart, String description) {
    this.chart = chart;
    setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    setAccessibleText(description);
    setMinHeight(USE_PREF_SIZE);
  }

  @Override
  public Orientation getContentBias() {
    return Orientation.HORIZONTAL;
  }

  @Override
  protected double computePrefWidth(double height) {
    return USUAL_WIDTH;
  }

  @Override
  protected double computePrefHeight(double width) {
    return chart.height(width > 0 ? width : USUAL_WIDTH);
  }

  @Override
  protected void paint(Painter painter) {
    chart.paint(painter, colours(), getWidth());
  }
}
