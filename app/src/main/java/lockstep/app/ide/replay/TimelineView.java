package lockstep.app.ide.replay;

import java.util.List;
import java.util.OptionalLong;
import javafx.beans.InvalidationListener;
import javafx.collections.ObservableSet;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import lockstep.app.diagram.paint.Painter;
import lockstep.app.ide.drawing.DrawingPane;
import lockstep.app.ide.workspace.Workspace;
import lockstep.simulator.internal.binding.InstanceKey;
import lockstep.simulator.internal.debug.DebugSession;
import org.jspecify.annotations.Nullable;

/** The timeline: drag to scrub, turn the wheel to zoom, and with Shift to pan. */
final class TimelineView extends DrawingPane {
  private static final long FEWEST_LINES = 16;
  private static final long WHOLE = Long.MAX_VALUE;

  private final Workspace workspace;
  private final Replaying replaying;
  private final Navigator navigator;
  private final ObservableSet<String> pinned;
  private @Nullable TimelineChart chart;
  private @Nullable Query asked;
  private boolean loading;
  private boolean missed;
  private String readout = "";
  private int rows = TimelineChart.rowsIn(0);
  private long drawnLines;
  private long first = 1;
  private long span = WHOLE;

  private record Query(
      DebugSession session,
      long first,
      long last,
      double width,
      int rows,
      long instance,
      List<String> automata,
      boolean ended) {}

  TimelineView(
      Workspace workspace, Replaying replaying, Navigator navigator, ObservableSet<String> pinned) {
    this.workspace = workspace;
    this.replaying = replaying;
    this.navigator = navigator;
    this.pinned = pinned;
    setId("timeline");
    setAccessibleText("Timeline of the trace");
    setMinHeight(USE_PREF_SIZE);
    setPrefHeight(39);
    widthProperty().subscribe(this::refresh);
    pinned.addListener((InvalidationListener) unused -> refresh());
    replaying.onChange(
        change -> {
          if (change == Replaying.Change.OPENED) {
            span = WHOLE;
            chart = null;
          }
          // Redrawing for every few lines would slow the replay, and hide its progress.
          if (change != Replaying.Change.GREW || replaying.lineCount() > drawnLines * 3 / 2) {
            refresh();
          }
        });
    navigator
        .placeProperty()
        .subscribe(
            () -> {
              if (navigator.line() < first || navigator.line() - first >= span) {
                first = navigator.line() - span / 2;
              }
              refresh();
            });
    setOnMousePressed(this::scrub);
    setOnMouseDragged(this::scrub);
    setOnScroll(this::scrolled);
    setOnMouseMoved(
        mouse -> read(chart == null ? "" : chart.describe(mouse.getX(), mouse.getY(), getWidth())));
    setOnMouseExited(unused -> read(""));
  }

  /** Shows fewer or more lines, about the current one. */
  void zoom(double factor) {
    zoom(factor, navigator.line(), 0.5);
  }

  /** The most height that it may take, which decides how many lanes there are. */
  void setRoom(double height) {
    rows = TimelineChart.rowsIn(height);
    refresh();
  }

  void showWhole() {
    span = WHOLE;
    refresh();
  }

  @Override
  protected void paint(Painter painter) {
    if (chart != null) {
      chart.paint(painter, colours(), getWidth(), navigator.line(), readout);
    }
  }

  private void read(String text) {
    if (!text.equals(readout)) {
      readout = text;
      repaint();
    }
  }

  private void zoom(double factor, long line, double share) {
    long lines = replaying.lineCount();
    long wanted = Math.max(FEWEST_LINES, Math.round((double) Math.min(span, lines) / factor));
    span = wanted >= lines ? WHOLE : wanted;
    first = line - (long) (share * (double) wanted);
    refresh();
  }

  private void scrolled(ScrollEvent scroll) {
    double share = Math.max(0, (scroll.getX() - TimelineChart.GUTTER) / plotWidth());
    double lines = (double) Math.min(span, replaying.lineCount());
    if (Math.abs(scroll.getDeltaX()) > Math.abs(scroll.getDeltaY())) {
      first -= Math.round(lines * scroll.getDeltaX() / 400);
      refresh();
    } else {
      zoom(Math.pow(1.6, scroll.getDeltaY() / 40), first + (long) (share * lines), share);
    }
  }

  private void scrub(MouseEvent mouse) {
    mouse.consume();
    read("");
    requestFocus();
    TimelineChart shown = chart;
    if (shown == null || replaying.session().isEmpty()) {
      return;
    }
    OptionalLong violation =
        mouse.isStillSincePress() || mouse.getEventType().equals(MouseEvent.MOUSE_PRESSED)
            ? shown.violationNear(mouse.getX(), getWidth(), replaying.session().get().violations())
            : OptionalLong.empty();
    if (mouse.getX() < TimelineChart.GUTTER
        && mouse.getEventType().equals(MouseEvent.MOUSE_PRESSED)) {
      navigator.goTo(navigator.line(), shown.instanceAt(mouse.getY()));
    } else if (violation.isPresent()) {
      navigator.goTo(violation.getAsLong());
    } else {
      navigator.goTo(shown.lineAt(mouse.getX(), getWidth()), shown.instanceAt(mouse.getY()));
    }
    repaint();
  }

  private double plotWidth() {
    return getWidth() - TimelineChart.GUTTER - TimelineChart.RIGHT_MARGIN;
  }

  /** One chart is made at a time, and then the latest that is wanted: they cannot be cancelled. */
  private void refresh() {
    repaint();
    long lines = replaying.lineCount();
    drawnLines = lines;
    if (lines == 0 || plotWidth() <= 0) {
      return;
    }
    long shown = Math.min(span, lines);
    first = Math.max(1, Math.min(first, lines - shown + 1));
    DebugSession session = replaying.session().orElseThrow();
    List<String> automata =
        session.tables().automata().size() == 1
            ? List.of(session.tables().automaton(0).name())
            : List.copyOf(pinned);
    var query =
        new Query(
            session,
            first,
            first + shown - 1,
            plotWidth(),
            rows,
            navigator.place().map(Place::instance).orElse(InstanceKey.GLOBAL),
            automata,
            !replaying.isRunning());
    missed = loading;
    if (loading || query.equals(asked)) {
      return;
    }
    asked = query;
    loading = true;
    workspace
        .tasks()
        .run(
            "Drawing the timeline",
            progress ->
                TimelineChart.of(
                    session,
                    query.first(),
                    query.last(),
                    query.width(),
                    query.rows(),
                    query.instance(),
                    automata),
            made -> {
              loading = false;
              chart = made;
              setPrefHeight(made.height());
              repaint();
              if (missed) {
                refresh();
              }
            },
            fault -> {
              loading = false;
              workspace.notices().failed(fault);
              refresh();
            });
  }
}
