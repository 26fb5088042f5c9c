package lockstep.app.ide.latency;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.collections.FXCollections;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import lockstep.app.diagram.geometry.Vec;
import lockstep.app.ide.workspace.Controls;
import lockstep.app.latency.BoundsChart;
import lockstep.app.latency.HistogramGrid;
import lockstep.simulator.internal.latency.Bound;
import lockstep.simulator.internal.latency.CpuLatency;
import lockstep.simulator.internal.latency.LatencyReport;
import lockstep.simulator.internal.latency.Place;
import lockstep.simulator.internal.latency.Row;
import lockstep.simulator.internal.latency.Worst;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Builds the panels that show one CPU's results. A click on a worst case goes to its line. */
final class LatencyPanels {
  private final LongConsumer showLine;

  LatencyPanels(LongConsumer showLine) {
    this.showLine = showLine;
  }

  Node charts(LatencyReport report, CpuLatency cpu) {
    VBox column = Controls.styled(new VBox(), "latency-charts");
    Stream.concat(report.notes().stream(), report.scan().unparsedWarning().stream())
        .forEach(note -> column.getChildren().add(note(note)));
    if (!cpu.bounds().isEmpty()) {
      column
          .getChildren()
          .addAll(
              title(
                  "Latency bounds",
                  "max(POID, DST) + PAIE + PSD, plus interrupts under six assumptions"),
              new ChartPane(new BoundsChart(cpu), "The latency bounds as stacked bars"));
    }
    var grid = new HistogramGrid(cpu.rows());
    var histograms = new ChartPane(grid, "A histogram of each variable and interrupt");
    histograms.setId("latency-histograms");
    Function<MouseEvent, Optional<Worst>> worstAt =
        event ->
            grid.rowAt(new Vec(event.getX(), event.getY()), histograms.getWidth())
                .flatMap(row -> row.durations().worst());
    histograms.setOnMouseMoved(
        event ->
            histograms.setCursor(worstAt.apply(event).isPresent() ? Cursor.HAND : Cursor.DEFAULT));
    histograms.setOnMouseClicked(event -> worstAt.apply(event).ifPresent(this::show));
    column
        .getChildren()
        .addAll(
            title("Durations", "on logarithmic axes; click one to replay its worst case"),
            histograms);
    return Controls.scrolling(column);
  }

  private static Node note(String text) {
    Label label = Controls.paragraph(text, "latency-note");
    label.setGraphic(new FontIcon(Feather.INFO));
    label.setMaxWidth(Double.MAX_VALUE);
    return label;
  }

  private static Node title(String title, String explanation) {
    Label heading = Controls.label(title, "latency-title");
    heading.setMinWidth(Region.USE_PREF_SIZE);
    return Controls.styled(
        new HBox(heading, Controls.label(explanation, "muted")), "latency-titles");
  }

  Node worstCases(CpuLatency cpu) {
    VBox column = Controls.styled(new VBox(Controls.heading("WORST CASES")), "padded");
    for (Row row : cpu.threadRows()) {
      row.durations().worst().ifPresent(worst -> column.getChildren().add(worstCase(row, worst)));
    }
    for (Bound bound : cpu.bounds()) {
      if (bound instanceof Bound.Diverges diverges) {
        column
            .getChildren()
            .addAll(
                Controls.heading("WHY THE SPORADIC BOUND DIVERGES"),
                Controls.paragraph(diverges.reason() + ".", "muted"));
      }
    }
    return Controls.scrolling(column);
  }

  private Node worstCase(Row row, Worst worst) {
    var heading =
        new HBox(
            Controls.label(row.title(), "latency-name"),
            Controls.spacer(),
            Controls.label(row.worstText(), "latency-name"));
    var card =
        new VBox(
            heading,
            Controls.paragraph(row.meaning(), "muted", "latency-small"),
            place(worst.from()));
    if (worst.to().line() != worst.from().line()) {
      card.getChildren().add(place(worst.to()));
    }
    card.setOnMouseClicked(event -> show(worst));
    return Controls.styled(card, "card", "latency-case");
  }

  private Node place(Place place) {
    Hyperlink link = link("line " + place.line(), place.line());
    String who = place.thread() + "  " + place.caller().replaceFirst("\\+0x.*", "");
    Label label =
        Controls.withHint(
            Controls.label(who, "latency-small"),
            place.timestamp() + "  " + place.thread() + "  " + place.code());
    return Controls.styled(new HBox(link, label), "latency-place");
  }

  private Hyperlink link(String text, long line) {
    var link = new Hyperlink(text);
    link.setMinWidth(Region.USE_PREF_SIZE);
    link.setOnAction(event -> showLine.accept(line));
    link.addEventHandler(MouseEvent.MOUSE_CLICKED, MouseEvent::consume);
    return link;
  }

  private void show(Worst worst) {
    showLine.accept(worst.from().line());
  }

  Node interrupts(CpuLatency cpu) {
    TableView<Row> table = new TableView<>(FXCollections.observableArrayList(cpu.interruptRows()));
    table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
    table.setPlaceholder(Controls.label("The trace shows no interrupt on this CPU.", "muted"));
    table
        .getColumns()
        .addAll(
            List.of(
                column("Source", 230, Row::title, Comparator.comparing(Row::title)),
                figures("Count", Row::countText, row -> row.durations().count()),
                figures("Mean", Row::meanText, row -> row.durations().mean()),
                figures("Worst (oWCET)", Row::worstText, row -> row.durations().max()),
                figures(
                    "Min gap (oMIAT)",
                    Row::gapText,
                    row -> row.shortestGap().orElse(Long.MAX_VALUE)),
                worstCaseColumn()));
    return Controls.styled(table, "dense", "edge-to-edge", "latency-table");
  }

  private static TableColumn<Row, Row> figures(
      String title, Function<Row, String> text, ToLongFunction<Row> value) {
    TableColumn<Row, Row> column = column(title, 135, text, Comparator.comparingLong(value));
    column.getStyleClass().add("latency-figure");
    return column;
  }

  private TableColumn<Row, Row> worstCaseColumn() {
    Function<Row, Worst> worst = row -> row.durations().worst().orElseThrow();
    TableColumn<Row, Row> column =
        column(
            "Worst case",
            300,
            Row::title,
            Comparator.comparingLong(row -> worst.apply(row).from().line()));
    column.setCellFactory(
        unused ->
            new RowCell(
                row -> "in " + worst.apply(row).from().thread(),
                row -> link(worst.apply(row).lines(), worst.apply(row).from().line())));
    return column;
  }

  private static TableColumn<Row, Row> column(
      String title, double width, Function<Row, String> text, Comparator<Row> order) {
    TableColumn<Row, Row> column = new TableColumn<>(title);
    column.setPrefWidth(width);
    column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
    column.setCellFactory(unused -> new RowCell(text, null));
    column.setComparator(order);
    return column;
  }

  private static final class RowCell extends TableCell<Row, Row> {
    private final Function<Row, String> text;
    private final @Nullable Function<Row, Node> graphic;

    RowCell(Function<Row, String> text, @Nullable Function<Row, Node> graphic) {
      this.text = text;
      this.graphic = graphic;
    }

    @Override
    protected void updateItem(@Nullable Row row, boolean empty) {
      super.updateItem(row, empty);
      setText(row == null ? null : text.apply(row));
      setGraphic(row == null || graphic == null ? null : graphic.apply(row));
    }
  }
}
