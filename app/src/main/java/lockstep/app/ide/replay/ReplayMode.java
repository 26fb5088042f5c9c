package lockstep.app.ide.replay;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tab;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import lockstep.app.bundled.Bundled;
import lockstep.app.diagram.Part;
import lockstep.app.ide.board.Arrows;
import lockstep.app.ide.board.Board;
import lockstep.app.ide.board.Moment;
import lockstep.app.ide.workspace.Controls;
import lockstep.app.ide.workspace.Mode;
import lockstep.app.ide.workspace.OpenTrace;
import lockstep.app.ide.workspace.Page;
import lockstep.app.ide.workspace.Request;
import lockstep.app.ide.workspace.Selection;
import lockstep.app.ide.workspace.Workspace;
import lockstep.model.internal.automata.Binding;
import lockstep.model.internal.product.Tables;
import lockstep.model.internal.support.Source;
import lockstep.simulator.internal.debug.Breakpoint;
import lockstep.simulator.internal.debug.DebugSession;
import lockstep.simulator.internal.inference.Coverage;
import lockstep.simulator.internal.replay.ReplayResult;
import lockstep.simulator.internal.replay.TracedThread;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The Replay page: a board, the explanation beside it, and the trace below. */
public final class ReplayMode implements Mode {
  private final Workspace workspace;
  private final Replaying replaying;
  private final Sieve sieve;
  private final Navigator navigator;
  private final Board board;
  private final ReplayActions actions;
  private final BooleanProperty heat = new SimpleBooleanProperty();
  private final StackPane centre = new StackPane();
  private final Tab traceTab = new Tab("Trace");
  private final ObservableList<TracedThread> threads = FXCollections.observableArrayList();
  private @Nullable TraceBar bar;
  private @Nullable SummaryTab summary;
  private @Nullable Node threadPicker;

  public ReplayMode(Workspace workspace) {
    this.workspace = workspace;
    replaying = new Replaying(workspace);
    sieve = new Sieve(workspace.tasks(), replaying);
    navigator = new Navigator(workspace, replaying, sieve);
    board = new Board(workspace.tasks());
    actions = new ReplayActions(workspace, replaying, navigator);
    actions.add(
        "Go to a line or a time",
        Feather.CORNER_DOWN_RIGHT,
        "Shortcut+G",
        () -> inBar(TraceBar::focusDestination));
    actions.add(
        "Search the trace", Feather.SEARCH, "Shortcut+F", () -> inBar(TraceBar::focusSearch));
    actions.add(
        "Find the next in the trace",
        Feather.ARROW_DOWN,
        "F3",
        () -> inBar(it -> it.find(Navigator.Direction.FORWARD)));
    actions.add(
        "Find the previous in the trace",
        Feather.ARROW_UP,
        "Shift+F3",
        () -> inBar(it -> it.find(Navigator.Direction.BACK)));
    board.serve(workspace, Page.REPLAY);
    board.setOnClick(this::clicked);
    replaying.onChange(this::replayChanged);
    navigator
        .placeProperty()
        .subscribe(() -> navigator.place().ifPresent(place -> board.animate(place.moment())));
    workspace.modelProperty().subscribe(this::dressBoard);
    workspace.pageProperty().subscribe(this::dressBoard);
    heat.subscribe(this::showHeat);
    workspace.on(
        Request.ShowTraceLine.class,
        request -> {
          workspace.show(Page.REPLAY);
          select(traceTab);
          navigator.goTo(request.line());
        });
  }

  @Override
  public Node centre() {
    showCentre();
    return panel(centre);
  }

  @Override
  public Optional<Node> side() {
    var why =
        new WhyPanel(workspace, replaying, navigator, () -> select(requireNonNull(summary).tab()));
    return Optional.of(panel(why.view(actions.remedies())));
  }

  @Override
  public List<Node> tools() {
    Button thread =
        Controls.iconButton(
            Feather.USER,
            "Choose the thread of interest",
            () ->
                ThreadList.ask(
                    workspace,
                    "The thread of interest",
                    replaying.threads(),
                    replaying.session().filter(DebugSession::needsThread).isPresent()
                        ? ""
                        : "All threads",
                    replaying::setThread));
    thread.setId("thread");
    thread.managedProperty().bind(thread.visibleProperty());
    replaying.onChange(change -> name(thread));
    name(thread);
    List<Node> tools = new ArrayList<>(actions.transport());
    tools.addAll(
        List.of(
            Controls.divider(),
            thread,
            Controls.toggle(
                Feather.THERMOMETER,
                "Coverage",
                "Draw edges thicker the more often the trace took them, and dashed if never",
                heat),
            Controls.spacer(),
            board.scopeChooser()));
    return tools;
  }

  @Override
  public List<Tab> tabs() {
    var timeline = new TimelineView(workspace, replaying, navigator, board.pinned());
    var table = new LineTable(workspace, replaying, sieve, navigator);
    bar = new TraceBar(workspace, replaying, sieve, navigator);
    VBox.setVgrow(table, Priority.ALWAYS);
    var lines = new VBox(bar.view(timeline, table), timeline, table);
    lines.setMinHeight(0);
    lines.heightProperty().subscribe(height -> timeline.setRoom(height.doubleValue() * 0.42));
    Label none =
        Controls.label("The lines of the open trace appear here, below their timeline.", "muted");
    lines.visibleProperty().bind(workspace.traceProperty().map(Optional::isPresent));
    traceTab.setContent(
        new StackPane(lines, Controls.showWhen(none, lines.visibleProperty().not())));
    table
        .sceneProperty()
        .subscribe(
            () ->
                Platform.runLater(
                    () ->
                        requireNonNullElse(centre.lookup("#thread-filter"), table).requestFocus()));
    summary = new SummaryTab(workspace, replaying, navigator);
    List<Tab> tabs =
        List.of(
            traceTab,
            new CausesTab(replaying, navigator).tab(),
            new BreakpointsTab(replaying, navigator).tab(),
            summary.tab());
    tabs.forEach(tab -> panel((Parent) tab.getContent()));
    return tabs;
  }

  @Override
  public double tabsHeight() {
    return 270;
  }

  private Parent panel(Parent content) {
    return Arrows.stepping(
        Controls.withStyleSheet(content, ReplayMode.class, "replay.css"),
        actions::back,
        actions::forward);
  }

  private void inBar(Consumer<TraceBar> body) {
    if (bar != null) {
      select(traceTab);
      body.accept(bar);
    }
  }

  private static void select(Tab tab) {
    if (tab.getTabPane() != null) {
      tab.getTabPane().getSelectionModel().select(tab);
    }
  }

  private void name(Button thread) {
    Binding binding = workspace.model().binding();
    boolean perTask = binding != null && binding.instances() == Binding.Instances.PER_TASK;
    thread.setVisible(
        replaying.isKernelTrace()
            && (perTask || replaying.session().filter(DebugSession::needsThread).isPresent()));
    OptionalInt pid =
        workspace.traceProperty().get().map(OpenTrace::pid).orElse(OptionalInt.empty());
    thread.setText(
        pid.isPresent()
            ? ThreadList.name(replaying.threads(), pid.getAsInt())
            : replaying.lacksThread() ? "No thread" : "All threads");
  }

  private void replayChanged(Replaying.Change change) {
    if (change == Replaying.Change.OPENED || change == Replaying.Change.RESTARTED) {
      dressBoard();
      board.show(Moment.UNKNOWN);
    }
    if (change != Replaying.Change.GREW) {
      threads.setAll(replaying.threads());
      showHeat();
    }
    showCentre();
  }

  private void dressBoard() {
    if (workspace.pageProperty().get() == Page.REPLAY
        && workspace.traceProperty().get().isPresent()) {
      board.setModel(replaying.model());
    }
  }

  private void showHeat() {
    Optional<Coverage> coverage =
        replaying.result().filter(unused -> heat.get()).map(ReplayResult::coverage);
    if (coverage.isEmpty()) {
      board.setHeat(null);
      return;
    }
    Tables tables = replaying.session().orElseThrow().tables();
    board.setHeat(
        (automaton, state, event) -> {
          int a = tables.automatonIndex(automaton);
          int from = a < 0 ? -1 : tables.automaton(a).stateIndex(state);
          return from < 0 || tables.eventIndex(event) < 0
              ? 0
              : coverage.get().count(a, from, tables.eventIndex(event));
        });
  }

  private void showCentre() {
    Node wanted = board.view();
    if (workspace.traceProperty().get().isEmpty()) {
      wanted = invitation();
    } else if (!replaying.isRunning() && replaying.lineCount() == 0) {
      wanted =
          Controls.placeholder(
              Feather.ALERT_TRIANGLE,
              "This trace cannot be replayed",
              replaying.failure().isEmpty()
                  ? replaying.traceName() + " is empty."
                  : replaying.failure(),
              opener(),
              Controls.button("Try again", replaying::reload));
    } else if (replaying.lacksThread()) {
      wanted = threadPicker();
    }
    if (!centre.getChildren().equals(List.of(wanted))) {
      centre.getChildren().setAll(wanted);
      if (!workspace.dialogs().isShowing()) {
        requireNonNullElse(wanted.lookup("#thread-filter"), wanted).requestFocus();
      }
    }
  }

  private Node invitation() {
    String model = workspace.document().source().baseName();
    List<Node> buttons = new ArrayList<>(List.of(opener()));
    Bundled.TRACES.examples().stream()
        .filter(example -> example.model().equals(model))
        .findFirst()
        .ifPresent(
            example ->
                buttons.add(
                    Controls.button(
                        "Try the example " + example.name(),
                        () ->
                            workspace
                                .traceProperty()
                                .set(
                                    Optional.of(new OpenTrace(example.source(), example.pid()))))));
    return Controls.placeholder(
        Feather.ACTIVITY,
        "Replay a trace against " + model,
        "Open the output of ftrace, trace-cmd or perf, or a list of events, or drop it on the window.",
        buttons.toArray(Node[]::new));
  }

  private Node opener() {
    return Controls.styled(
        Controls.button(
            "Open a trace…",
            () ->
                workspace
                    .files()
                    .open("Open a trace")
                    .ifPresent(
                        file -> {
                          workspace.settings().addRecent(file);
                          workspace.traceProperty().set(Optional.of(OpenTrace.of(Source.of(file))));
                        })),
        "accent");
  }

  private Node threadPicker() {
    if (threadPicker == null) {
      Region list = ThreadList.view(threads, pid -> replaying.setThread(OptionalInt.of(pid)));
      VBox.setVgrow(list, Priority.ALWAYS);
      threadPicker =
          Controls.styled(
              new VBox(
                  Controls.label("This model follows one thread. Which one?", "placeholder-title"),
                  list),
              "thread-picker");
    }
    return threadPicker;
  }

  private void clicked(Board.Click click) {
    String automaton = click.automaton().name();
    List<MenuItem> items = new ArrayList<>();
    if (click.part() instanceof Part.OfState state) {
      var entry = new Breakpoint.OnState(automaton, state.name());
      items.add(BreakpointsTab.item(navigator, entry));
      items.add(
          Board.item(
              "Go to the previous time it does",
              () -> navigator.toHit(Navigator.Direction.BACK, entry)));
      items.add(
          Board.item(
              "Go to the next time it does",
              () -> navigator.toHit(Navigator.Direction.FORWARD, entry)));
      items.add(
          Board.item(
              "Open in the editor", () -> workspace.reveal(Selection.of(automaton, state.name()))));
    } else if (click.part() instanceof Part.OfEdge edge) {
      workspace
          .model()
          .labels()
          .events(click.automaton().edges().get(edge.index()).labels())
          .forEach(
              event -> items.add(BreakpointsTab.item(navigator, new Breakpoint.OnEvent(event))));
    }
    items.add(
        Board.item(
            "Show only the lines of " + automaton,
            () -> sieve.setAutomaton(Optional.of(automaton))));
    board.popUp(items);
  }
}
