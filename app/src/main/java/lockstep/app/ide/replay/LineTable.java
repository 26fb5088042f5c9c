package lockstep.app.ide.replay;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.stream.LongStream;
import javafx.beans.InvalidationListener;
import javafx.geometry.Orientation;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollBar;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import lockstep.app.ide.board.Board;
import lockstep.app.ide.workspace.Controls;
import lockstep.app.ide.workspace.Notices;
import lockstep.app.ide.workspace.Tasks;
import lockstep.app.ide.workspace.Workspace;
import lockstep.model.internal.product.Tables;
import lockstep.simulator.internal.debug.Breakpoint;
import lockstep.simulator.internal.debug.DebugSession;
import lockstep.simulator.internal.debug.FilteredLines;
import lockstep.simulator.internal.debug.Row;
import lockstep.simulator.internal.replay.Step;
import lockstep.simulator.internal.trace.TraceLine;
import org.jspecify.annotations.Nullable;

/**
 * The trace's lines beside their model events. It holds a few screens of them and fetches the rest
 * as they are scrolled to, since a trace may have more lines than a TableView can count.
 */
final class LineTable extends Region {
  private static final double SMALLEST_THUMB = 0.14;
  private static final int SPARE_ROWS = 80;
  private static final int CHARACTERS_A_NOTCH = 8;

  private final Replaying replaying;
  private final Sieve sieve;
  private final Navigator navigator;
  private final Tasks.Slot slot;
  private final Notices notices;
  private final ScrollBar bar = new ScrollBar();
  private final List<LineRow> rows = new ArrayList<>();
  private final Label empty = Controls.label("No line passes the filter.", "muted");
  private final ContextMenu menu = new ContextMenu();
  private Page held = Page.NONE;
  private Page asked = Page.NONE;
  private int shift;
  private boolean placeWanted;

  /** The rows from an index on, of one session under one filter. */
  private record Page(
      @Nullable DebugSession session,
      @Nullable FilteredLines passed,
      long first,
      long end,
      List<Row> rows) {
    static final Page NONE = new Page(null, null, 0, 0, List.of());

    boolean covers(Page other) {
      return Objects.equals(session, other.session)
          && Objects.equals(passed, other.passed)
          && first <= other.first
          && end >= other.end;
    }
  }

  LineTable(Workspace workspace, Replaying replaying, Sieve sieve, Navigator navigator) {
    this.replaying = replaying;
    this.sieve = sieve;
    this.navigator = navigator;
    slot = workspace.tasks().slot();
    notices = workspace.notices();
    setId("lines");
    setFocusTraversable(true);
    setMinHeight(0);
    var clip = new Rectangle();
    layoutBoundsProperty()
        .subscribe(
            bounds -> {
              clip.setWidth(bounds.getWidth());
              clip.setHeight(bounds.getHeight());
            });
    setClip(clip);
    bar.setOrientation(Orientation.VERTICAL);
    bar.valueProperty().subscribe(this::refresh);
    getChildren().addAll(bar, empty);
    heightProperty().subscribe(this::followPlace);
    setOnScroll(this::scrolled);
    setOnKeyPressed(this::pressed);
    replaying.onChange(change -> refresh());
    sieve.onChange(this::followPlace);
    navigator.placeProperty().subscribe(this::followPlace);
    navigator.breakpoints().addListener((InvalidationListener) unused -> refresh());
  }

  @Override
  protected void layoutChildren() {
    double barWidth = bar.prefWidth(-1);
    bar.resizeRelocate(getWidth() - barWidth, 0, barWidth, getHeight());
    empty.resizeRelocate(16, 8, getWidth(), LineRow.HEIGHT);
    for (int i = 0; i < rows.size(); i++) {
      rows.get(i).resizeRelocate(0, i * LineRow.HEIGHT, getWidth() - barWidth, LineRow.HEIGHT);
    }
  }

  private int wholeRows() {
    return Math.max(1, (int) (getHeight() / LineRow.HEIGHT));
  }

  private void scrollTo(double index) {
    bar.setValue(Math.max(0, Math.min(index, bar.getMax())));
  }

  private void followPlace() {
    placeWanted = true;
    refresh();
  }

  private void refresh() {
    Sieve.Numbering lines = sieve.numbering();
    int count = wholeRows();
    double last = (double) Math.max(0, lines.size() - count);
    bar.setMax(last);
    bar.setVisibleAmount(
        last * Math.max(SMALLEST_THUMB, count / (double) Math.max(1, lines.size())));
    bar.setBlockIncrement(count);
    bar.setVisible(last > 0);
    empty.setVisible(lines.passed() != null && lines.size() == 0);
    if (placeWanted && navigator.place().isPresent()) {
      placeWanted = false;
      keepInSight(lines.indexOf(navigator.line()), count);
    }
    long top = (long) Math.min(bar.getValue(), last);
    var wanted =
        new Page(
            replaying.session().orElse(null),
            lines.passed(),
            top,
            Math.min(lines.size(), top + count + 1),
            List.of());
    if (held.covers(wanted) || wanted.end() == 0) {
      paint(wanted, count + 1);
    } else if (!asked.covers(wanted)) {
      replaying
          .session()
          .ifPresent(
              session ->
                  fetch(
                      session,
                      lines,
                      Math.max(0, top - SPARE_ROWS),
                      Math.min(lines.size(), wanted.end() + SPARE_ROWS)));
    }
  }

  /** After a step it scrolls as little as it must; after a jump, it shows what led there. */
  private void keepInSight(long index, int count) {
    long top = (long) bar.getValue();
    int margin = Math.min(1, count / 3);
    if (index < top - 3 || index >= top + count + 3) {
      scrollTo((double) (index - count * 2L / 3));
    } else {
      scrollTo((double) Math.max(index + margin + 1 - count, Math.min(top, index - margin)));
    }
  }

  private void fetch(DebugSession session, Sieve.Numbering lines, long first, long end) {
    asked = new Page(session, lines.passed(), first, end, List.of());
    slot.run(
        "Reading lines",
        progress -> session.rows(LongStream.range(first, end).map(lines::lineAt).boxed().toList()),
        fetched -> {
          held = new Page(session, lines.passed(), first, end, fetched);
          refresh();
        },
        fault -> {
          notices.failed(fault);
          // A Cancel that was meant for the replay must not leave the table blank.
          if (fault instanceof CancellationException) {
            asked = Page.NONE;
          }
        });
  }

  private void paint(Page wanted, int count) {
    while (rows.size() < count) {
      rows.add(newRow());
      getChildren().add(rows.get(rows.size() - 1));
    }
    DebugSession session = held.session();
    for (int i = 0; i < rows.size(); i++) {
      long index = wanted.first() + i;
      boolean shown = index < wanted.end() && index - held.first() < held.rows().size();
      rows.get(i).setVisible(shown);
      if (shown && session != null) {
        Row row = held.rows().get((int) (index - held.first()));
        Place place =
            navigator
                .place()
                .filter(here -> here.line().number() == row.line().number())
                .orElse(null);
        rows.get(i)
            .show(
                row,
                session.tables(),
                place,
                Breakpoint.anyOf(navigator.breakpoints(), session.tables()),
                shift);
      }
    }
  }

  private LineRow newRow() {
    var view = new LineRow();
    view.setOnMousePressed(
        press -> {
          // The tabs around the table would take the focus, and with it the arrow keys.
          press.consume();
          menu.hide();
          requestFocus();
          view.row()
              .filter(unused -> press.isPrimaryButtonDown())
              .ifPresent(row -> navigator.goTo(row.line().number()));
        });
    view.setOnContextMenuRequested(
        request ->
            view.row()
                .ifPresent(
                    row -> {
                      menu.getItems().setAll(offers(row));
                      menu.show(view, request.getScreenX(), request.getScreenY());
                    }));
    return view;
  }

  private List<MenuItem> offers(Row row) {
    TraceLine line = row.line();
    List<MenuItem> items = new ArrayList<>(List.of(Board.item("Copy the line", () -> copy(line))));
    if (line.cpu() >= 0) {
      items.add(
          Board.item(
              "Show only CPU " + line.cpu(), () -> sieve.setCpu(OptionalInt.of(line.cpu()))));
    }
    if (line.pid() >= 0) {
      items.add(
          Board.item(
              "Show only pid " + line.pid() + " (" + line.task() + ")",
              () -> sieve.setPid(OptionalInt.of(line.pid()))));
    }
    Tables tables = requireNonNull(held.session()).tables();
    row.steps().stream()
        .filter(step -> step.event() != Step.TIMEOUT)
        .forEach(
            step ->
                items.add(
                    BreakpointsTab.item(
                        navigator, new Breakpoint.OnEvent(tables.eventName(step.event())))));
    return items;
  }

  private static void copy(TraceLine line) {
    var content = new ClipboardContent();
    content.putString(line.text());
    Clipboard.getSystemClipboard().setContent(content);
  }

  private void scrolled(ScrollEvent scroll) {
    if (Math.abs(scroll.getDeltaX()) > Math.abs(scroll.getDeltaY())) {
      shift =
          Math.max(0, shift + (scroll.getDeltaX() < 0 ? CHARACTERS_A_NOTCH : -CHARACTERS_A_NOTCH));
      refresh();
    } else {
      scrollTo(bar.getValue() - scroll.getDeltaY() / LineRow.HEIGHT);
    }
  }

  private void pressed(KeyEvent key) {
    switch (key.getCode()) {
      case UP -> navigator.moveRows(-1);
      case DOWN -> navigator.moveRows(1);
      case PAGE_UP -> navigator.moveRows(-wholeRows());
      case PAGE_DOWN -> navigator.moveRows(wholeRows());
      case HOME -> navigator.moveRows(-replaying.lineCount());
      case END -> navigator.moveRows(replaying.lineCount());
      default -> {
        if (key.getCode() != KeyCode.C || !key.isShortcutDown()) {
          return;
        }
        navigator.place().ifPresent(place -> copy(place.line()));
      }
    }
    key.consume();
  }
}
