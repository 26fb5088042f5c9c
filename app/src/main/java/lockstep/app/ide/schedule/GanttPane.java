package lockstep.app.ide.schedule;

import javafx.scene.AccessibleRole;
import lockstep.app.diagram.paint.Painter;
import lockstep.app.ide.drawing.DrawingPane;
import lockstep.app.schedule.GanttChart.Span;
import org.jspecify.annotations.Nullable;

/** The witness as a Gantt chart. A click goes to that time, a drag pans, and Ctrl+wheel zooms. */
final class GanttPane extends DrawingPane {
  private Playhead.@Nullable Place place;
  private Span span = new Span(0, 1);
  private double draggedFrom;

  GanttPane(Playhead playhead) {
    setId("gantt");
    setFocusTraversable(true);
    setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    playhead.placeProperty().subscribe(now -> show(now.orElse(null)));
    setOnMousePressed(
        press -> {
          requestFocus();
          draggedFrom = press.getX();
        });
    setOnMouseDragged(
        drag -> {
          pan(drag.getX() - draggedFrom);
          draggedFrom = drag.getX();
        });
    setOnMouseClicked(
        click -> {
          if (click.isStillSincePress()) {
            playhead.toTime(Math.round(timeAt(click.getX())));
          }
        });
    setOnScroll(
        scroll -> {
          if (scroll.isShortcutDown()) {
            zoomAbout(timeAt(scroll.getX()), Math.exp(scroll.getDeltaY() / 200));
            scroll.consume();
          } else if (scroll.getDeltaX() != 0) {
            pan(scroll.getDeltaX());
            scroll.consume();
          }
        });
  }

  Span span() {
    return span;
  }

  private void show(Playhead.@Nullable Place now) {
    if (now != null) {
      if (place == null || !place.chart().equals(now.chart())) {
        span = now.chart().opening();
        setMinHeight(now.chart().height());
        setAccessibleText(now.schedule().title());
      }
      double time = (double) now.happening().time();
      if (!span.contains(time)) {
        span = now.chart().limited(new Span(time - span.length() / 2, span.length()));
      }
    }
    place = now;
    repaint();
  }

  /** Zooms about the current step. */
  void zoom(double factor) {
    if (place != null) {
      zoomAbout((double) place.happening().time(), factor);
    }
  }

  private void zoomAbout(double time, double factor) {
    setSpan(new Span(time - (time - span.from()) / factor, span.length() / factor));
  }

  private void pan(double pixels) {
    setSpan(new Span(span.from() + timeAt(0) - timeAt(pixels), span.length()));
  }

  private void setSpan(Span wanted) {
    if (place != null) {
      span = place.chart().limited(wanted);
      repaint();
    }
  }

  private double timeAt(double x) {
    return place == null ? 0 : place.chart().timeAt(x, span, getWidth());
  }

  @Override
  protected void paint(Painter painter) {
    if (place != null) {
      place.chart().paint(painter, colours(), getWidth(), span, place.happening());
    }
  }
}
