package lockstep.app.ide.latency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tab;
import javafx.scene.control.TextField;
import javafx.scene.control.TextFormatter;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import lockstep.app.bundled.Bundled;
import lockstep.app.document.Document;
import lockstep.app.ide.workspace.Action;
import lockstep.app.ide.workspace.Controls;
import lockstep.app.ide.workspace.Mode;
import lockstep.app.ide.workspace.OpenTrace;
import lockstep.app.ide.workspace.Page;
import lockstep.app.ide.workspace.Request;
import lockstep.app.ide.workspace.Tasks;
import lockstep.app.ide.workspace.Workspace;
import lockstep.app.latency.LatencyExport;
import lockstep.model.internal.support.Failures;
import lockstep.model.internal.support.Source;
import lockstep.simulator.internal.latency.Bound;
import lockstep.simulator.internal.latency.Characterization;
import lockstep.simulator.internal.latency.CpuLatency;
import lockstep.simulator.internal.latency.Durations;
import lockstep.simulator.internal.latency.LatencyAnalysis;
import lockstep.simulator.internal.latency.LatencyReport;
import lockstep.simulator.internal.trace.TraceSource;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Measures the open trace whenever this page shows it, and presents one CPU at a time. */
public final class LatencyMode implements Mode {
  private static final String EXAMPLE = "cyclictest";

  private final Workspace workspace;
  private final Tasks.Slot measuring;
  private final LatencyPanels panels;
  private final ObjectProperty<@Nullable LatencyReport> report = new SimpleObjectProperty<>();
  private final ObjectProperty<@Nullable CpuLatency> cpu = new SimpleObjectProperty<>();
  private final StackPane centre = holder("latency");
  private final StackPane side = holder("latency-worst");
  private final StackPane bottom = holder("latency-interrupts");
  private final List<Action> exports;

  /** The trace that is measured, or being measured. */
  private @Nullable OpenTrace shown;

  public LatencyMode(Workspace workspace) {
    this.workspace = workspace;
    measuring = workspace.tasks().slot();
    panels = new LatencyPanels(this::showLine);
    exports = Arrays.stream(LatencyExport.values()).map(this::exportAction).toList();
    cpu.addListener((property, before, chosen) -> present(chosen));
    workspace.pageProperty().addListener((property, before, page) -> refresh());
    workspace.traceProperty().addListener((property, before, trace) -> refresh());
  }

  /** Replay needs a model. If there is none yet, it gets a bundled one that fits the trace. */
  private void showLine(long line) {
    Runnable show = () -> workspace.request(new Request.ShowTraceLine(line));
    if (!workspace.model().automata().isEmpty()) {
      show.run();
      return;
    }
    boolean threadModel =
        Objects.requireNonNull(report.get()).basis() == LatencyReport.Basis.MODEL
            && Objects.requireNonNull(shown).pid().isPresent();
    Source model =
        Bundled.MODELS.find(threadModel ? "preempt-rt-6.12" : "wip").orElseThrow().source();
    workspace.request(new Request.OpenModel(() -> Document.open(model), show));
  }

  private static StackPane holder(String id) {
    var pane = new StackPane();
    pane.setId(id);
    return Controls.withStyleSheet(pane, LatencyMode.class, "latency.css");
  }

  private Action exportAction(LatencyExport format) {
    return workspace
        .actions()
        .add(
            Action.of(
                    Action.MenuName.FILE,
                    "export",
                    "Export latency as " + format + "…",
                    () -> export(format))
                .when(report.isNotNull().and(workspace.showing(Page.LATENCY))));
  }

  private void export(LatencyExport format) {
    LatencyReport results = Objects.requireNonNull(report.get());
    Source trace = Objects.requireNonNull(shown).source();
    workspace
        .files()
        .save(
            "Export latency",
            trace.baseName() + "-latency." + format.extension(),
            format.extension())
        .ifPresent(
            file -> {
              format.write(results, trace.fileName(), file);
              workspace.notices().tell("Wrote " + file.getFileName());
            });
  }

  private void refresh() {
    Optional<OpenTrace> open = workspace.traceProperty().get();
    if (workspace.pageProperty().get() != Page.LATENCY
        || (open.isPresent() && open.get().equals(shown))) {
      return;
    }
    shown = open.orElse(null);
    open.ifPresentOrElse(this::measure, this::invite);
  }

  private void invite() {
    measuring.cancel();
    announce(
        "Where does scheduling latency come from?",
        "Open a kernel trace to bound each CPU's latency, and find the code and the interrupts behind it.",
        Controls.button("Open a trace…", this::pickTrace),
        Controls.button(
            "Try an example",
            () ->
                workspace.request(
                    new Request.OpenExample(
                        Bundled.TRACES, Bundled.TRACES.find(EXAMPLE).orElseThrow()))));
  }

  private void pickTrace() {
    workspace
        .files()
        .open("Open a trace")
        .ifPresent(
            file -> workspace.traceProperty().set(Optional.of(OpenTrace.of(Source.of(file)))));
  }

  private void measure(OpenTrace trace) {
    TraceSource source = TraceSource.of(trace.source());
    if (source.isPipe()) {
      measuring.cancel();
      announce(
          "No latency figures",
          "A pipe can be read only once, and Replay reads it. Save the trace to a file, or pipe it to the latency command.");
      return;
    }
    int before = cpu.get() == null ? 0 : cpu.get().cpu();
    announce(
        "Measuring " + trace.source().fileName() + "…",
        "The status bar shows how far it has come.");
    measuring.run(
        "Measuring latency",
        progress -> LatencyAnalysis.of(source, trace.pid(), progress),
        results -> {
          report.set(results);
          cpu.set(
              results.cpus().stream()
                  .filter(each -> each.cpu() == before)
                  .findFirst()
                  .orElse(results.cpus().get(0)));
        },
        failure ->
            announce(
                "No latency figures",
                failure instanceof CancellationException
                    ? "Measuring was cancelled."
                    : Failures.describe(failure),
                Controls.button("Open a trace…", this::pickTrace),
                Controls.button("Measure again", () -> measure(trace))));
  }

  private void announce(String title, String advice, Node... buttons) {
    report.set(null);
    cpu.set(null);
    centre.getChildren().setAll(Controls.placeholder(Feather.CLOCK, title, advice, buttons));
    side.getChildren()
        .setAll(
            Controls.placeholder(
                Feather.CROSSHAIR, "Worst cases", "Each one will link to its lines in the trace."));
    bottom
        .getChildren()
        .setAll(Controls.label("The trace's interrupts will be listed here.", "muted"));
  }

  private void present(@Nullable CpuLatency chosen) {
    LatencyReport results = report.get();
    if (results != null && chosen != null) {
      centre.getChildren().setAll(panels.charts(results, chosen));
      side.getChildren().setAll(panels.worstCases(chosen));
      bottom.getChildren().setAll(panels.interrupts(chosen));
    }
  }

  @Override
  public Node centre() {
    refresh();
    return centre;
  }

  @Override
  public Optional<Node> side() {
    return Optional.of(side);
  }

  @Override
  public List<Tab> tabs() {
    return List.of(new Tab("Interrupts", bottom));
  }

  @Override
  public double tabsHeight() {
    return 140;
  }

  @Override
  public List<Node> tools() {
    List<Node> tools =
        new ArrayList<>(List.of(traceName(), cpuChooser(), threadField(), Controls.spacer()));
    for (LatencyExport format : LatencyExport.values()) {
      Button button = workspace.actions().button(exports.get(format.ordinal()));
      button.setText(format.name());
      button.setGraphic(new FontIcon(Feather.DOWNLOAD));
      tools.add(button);
    }
    return tools;
  }

  private Node traceName() {
    Button button = Controls.styled(Controls.button("", this::pickTrace), "tool");
    button.setGraphic(new FontIcon(Feather.FOLDER));
    button
        .textProperty()
        .bind(
            workspace
                .traceProperty()
                .map(open -> open.map(trace -> trace.source().fileName()).orElse("Open a trace…")));
    return Controls.withHint(button, "Open another trace");
  }

  private Node cpuChooser() {
    var chooser = new MenuButton();
    chooser.setId("latency-cpu");
    chooser.textProperty().bind(cpu.map(LatencyMode::titleOf));
    Runnable fill =
        () -> {
          chooser.getItems().clear();
          for (CpuLatency each :
              report.get() == null ? List.<CpuLatency>of() : report.get().cpus()) {
            var item = new MenuItem(titleOf(each) + headline(each));
            item.setOnAction(event -> cpu.set(each));
            chooser.getItems().add(item);
          }
        };
    report.addListener((property, before, results) -> fill.run());
    fill.run();
    return Controls.showWhen(chooser, report.isNotNull());
  }

  private static String titleOf(CpuLatency cpu) {
    return "CPU " + cpu.cpu();
  }

  /** Enough to see in the menu which CPU is the worst. */
  private static String headline(CpuLatency cpu) {
    for (Bound bound : cpu.bounds()) {
      if (bound instanceof Bound.Solved solved
          && bound.characterization() == Characterization.SLIDING_WINDOW) {
        return "   sliding window " + Durations.format(solved.nanos());
      }
    }
    return "   longest section " + cpu.threadRows().get(0).worstText();
  }

  private Node threadField() {
    var field = new TextField();
    field.setId("latency-pid");
    field.setPromptText("pid");
    field.setPrefColumnCount(5);
    field.setTextFormatter(
        new TextFormatter<>(
            change -> change.getControlNewText().matches("([1-9]\\d{0,8})?") ? change : null));
    Runnable follow =
        () ->
            field.setText(
                workspace.traceProperty().get().stream()
                    .flatMapToInt(trace -> trace.pid().stream())
                    .mapToObj(String::valueOf)
                    .findFirst()
                    .orElse(""));
    workspace.traceProperty().addListener((property, before, trace) -> follow.run());
    follow.run();
    field.setOnAction(
        event -> {
          OptionalInt pid =
              field.getText().isEmpty()
                  ? OptionalInt.empty()
                  : OptionalInt.of(Integer.parseInt(field.getText()));
          workspace
              .traceProperty()
              .set(
                  workspace.traceProperty().get().map(trace -> new OpenTrace(trace.source(), pid)));
        });
    Controls.withHint(
        field,
        "Type a pid and press Enter to see that thread's wakeup latencies beside the bounds");
    var row = new HBox(6, Controls.label("Wakeups of", "muted"), field);
    row.setAlignment(Pos.CENTER_LEFT);
    row.setPadding(new Insets(0, 0, 0, 10));
    return Controls.showWhen(row, workspace.traceProperty().map(Optional::isPresent));
  }
}
