package lockstep.app.ide.simulate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tab;
import javafx.scene.control.TextField;
import javafx.scene.control.TextFormatter;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import lockstep.app.diagram.Part;
import lockstep.app.ide.board.Arrows;
import lockstep.app.ide.board.Board;
import lockstep.app.ide.board.Pace;
import lockstep.app.ide.board.SubsetDialog;
import lockstep.app.ide.workspace.Action;
import lockstep.app.ide.workspace.Controls;
import lockstep.app.ide.workspace.Mode;
import lockstep.app.ide.workspace.Page;
import lockstep.app.ide.workspace.Request;
import lockstep.app.ide.workspace.Selection;
import lockstep.app.ide.workspace.Workspace;
import lockstep.model.internal.automata.Edge;
import lockstep.model.internal.product.AutomatonTable;
import lockstep.model.internal.product.Tables;
import lockstep.model.internal.support.AtomicFiles;
import lockstep.model.internal.support.Wording;
import lockstep.simulator.internal.step.Events;
import lockstep.simulator.internal.step.Run;
import lockstep.simulator.internal.step.RunFile;
import lockstep.simulator.internal.trace.TraceSource;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** The Simulate page: a board, the events beside it and the history below. */
public final class SimulateMode implements Mode {
  private final Workspace workspace;
  private final Simulation simulation;
  private final Routes routes;
  private final Board board;
  private final Pace pace;
  private final BooleanBinding runnable;
  private final BooleanProperty atStart = new SimpleBooleanProperty(true);
  private final BooleanProperty atEnd = new SimpleBooleanProperty(true);
  private final StringProperty seed = new SimpleStringProperty("1");
  private final List<Action> moves;
  private final List<Action> files;
  private final Action chooseSubset;
  private @Nullable SplittableRandom dice;

  public SimulateMode(Workspace workspace) {
    this.workspace = workspace;
    simulation = new Simulation(workspace);
    routes = new Routes(workspace, simulation);
    board = new Board(workspace.tasks());
    pace = new Pace(workspace, this::stepAtRandom);
    runnable = workspace.showing(Page.SIMULATE).and(simulation.obstacleProperty().isEmpty());
    moves =
        List.of(
            add(
                action("Restart the run", Feather.ROTATE_CCW, this::restart)
                    .withShortcut("Shift+F5")),
            add(
                action("Step back", Feather.CHEVRON_LEFT, this::back)
                    .withShortcut("Shift+F7")
                    .when(atStart.not())),
            add(
                action("Step forward", Feather.CHEVRON_RIGHT, this::forward)
                    .withShortcut("F7")
                    .when(atEnd.not())));
    add(action("Start or stop a random walk", Feather.PLAY, pace::toggle).withShortcut("F5"));
    add(action("Take a random step", Feather.SHUFFLE, this::stepAtRandom).withShortcut("F6"));
    chooseSubset =
        workspace
            .actions()
            .add(
                Action.of(
                        Action.MenuName.RUN,
                        "simulate",
                        "Choose the automata to simulate…",
                        () ->
                            SubsetDialog.show(
                                workspace, "Simulate", simulation.subset(), simulation::setSubset))
                    .withIcon(Feather.LAYERS)
                    .when(workspace.showing(Page.SIMULATE)));
    files =
        List.of(
            add(action("Save the run…", Feather.DOWNLOAD, this::save)),
            add(action("Load a run…", Feather.UPLOAD, this::load)));
    add(
        Action.of(Action.MenuName.TEACH, "present", "Present this run", this::present)
            .withIcon(Feather.MONITOR)
            .withShortcut("F11")
            .when(runnable));
    seed.subscribe(() -> dice = null);
    simulation.onChange(this::changed);
    workspace.modelProperty().subscribe(this::dressBoard);
    workspace.pageProperty().subscribe(this::dressBoard);
    board.serve(workspace, Page.SIMULATE);
    board.setOnClick(this::clicked);
    workspace.on(
        Request.Simulate.class,
        request -> {
          pace.stop();
          workspace.show(Page.SIMULATE);
          simulation.prepare(request.automata());
          simulation.play(request.events(), request.end());
        });
  }

  @Override
  public Node centre() {
    Label why = Controls.paragraph("", "placeholder-advice");
    why.textProperty().bind(simulation.obstacleProperty().concat("."));
    VBox placeholder =
        Controls.placeholder(
            Feather.PLAY,
            "Nothing to simulate yet",
            "",
            Controls.button("Go to the editor", () -> workspace.show(Page.EDIT)));
    placeholder.getChildren().set(2, why);
    return new StackPane(
        panel(board.view()),
        Controls.showWhen(placeholder, simulation.obstacleProperty().isNotEmpty()));
  }

  @Override
  public Optional<Node> side() {
    var events = new EventList(simulation, routes, board);
    Parent view = panel(events.view());
    view.sceneProperty().subscribe(() -> Platform.runLater(events::focus));
    return Optional.of(view);
  }

  @Override
  public List<Tab> tabs() {
    return List.of(new Tab("History", panel(new HistoryStrip(simulation).view())));
  }

  @Override
  public double tabsHeight() {
    return 112;
  }

  @Override
  public List<Node> tools() {
    var seedField = new TextField();
    seedField.setId("seed");
    seedField.setPrefColumnCount(3);
    seedField.setTextFormatter(
        new TextFormatter<>(edit -> edit.getControlNewText().matches("\\d{0,18}") ? edit : null));
    seedField.textProperty().bindBidirectional(seed);
    Button subset = workspace.actions().button(chooseSubset);
    Runnable count =
        () ->
            subset.setText(
                simulation.subset().isEmpty()
                    ? "All automata"
                    : simulation.subset().size() + " of " + workspace.model().automata().size());
    simulation.onChange(count);
    count.run();
    ToggleButton walk = pace.button("Random walk", "Take random events until stopped (F5)");
    walk.disableProperty().bind(runnable.not());
    List<Node> tools = new ArrayList<>(moves.stream().map(workspace.actions()::button).toList());
    // The focus stays with the events, so that typing and the arrow keys go on working.
    Stream.concat(tools.stream(), Stream.of(walk))
        .forEach(button -> button.setFocusTraversable(false));
    tools.addAll(
        List.of(
            Controls.divider(),
            walk,
            pace.slider(),
            Controls.label(" Seed ", "muted"),
            Controls.withHint(seedField, "After a restart, the same seed gives the same walk"),
            Controls.divider(),
            subset));
    files.forEach(action -> tools.add(workspace.actions().button(action)));
    tools.addAll(List.of(Controls.spacer(), board.scopeChooser()));
    return tools;
  }

  private Action action(String title, Ikon icon, Runnable body) {
    return Action.of(Action.MenuName.RUN, "simulate", title, body).withIcon(icon).when(runnable);
  }

  private Action add(Action action) {
    return workspace.actions().add(action);
  }

  private Parent panel(Parent content) {
    content.visibleProperty().bind(simulation.obstacleProperty().isEmpty());
    return Arrows.stepping(
        Controls.withStyleSheet(content, SimulateMode.class, "simulate.css"),
        this::back,
        this::forward);
  }

  private void changed() {
    Run run = simulation.run();
    atStart.set(run.current().previous().isEmpty());
    atEnd.set(run.current().next().isEmpty());
    workspace.currentStatesProperty().set(run.stateNames());
    dressBoard();
    board.animate(simulation.moment());
  }

  private void dressBoard() {
    if (workspace.pageProperty().get() == Page.SIMULATE) {
      board.setModel(SubsetDialog.part(workspace.model(), simulation.subset()));
    }
  }

  /** Presents the automata that are pinned, or else those that the board draws now. */
  private void present() {
    pace.stop();
    Run run = simulation.run();
    List<String> running = run.tables().automata().stream().map(AutomatonTable::name).toList();
    workspace.request(
        new Request.Present(
            workspace.model().only(running),
            run.branch().stream()
                .skip(1)
                .map(step -> run.tables().eventName(step.event()))
                .toList(),
            board.pinned().isEmpty() ? board.drawn() : List.copyOf(board.pinned())));
  }

  private void restart() {
    pace.stop();
    dice = null;
    simulation.restart();
  }

  private void back() {
    pace.stop();
    simulation.change(Run::back);
  }

  private void forward() {
    pace.stop();
    simulation.change(Run::forward);
  }

  private void stepAtRandom() {
    SplittableRandom random =
        dice == null ? new SplittableRandom(Long.parseLong("0" + seed.get())) : dice;
    dice = random;
    simulation.change(
        run -> {
          if (run.current().depth() >= RunFile.MAX_EVENTS || !run.stepAtRandom(random)) {
            pace.stop();
          }
        });
  }

  private void clicked(Board.Click click) {
    pace.stop();
    String automaton = click.automaton().name();
    if (click.part() instanceof Part.OfState state) {
      board.popUp(
          List.of(
              Board.item(
                  "Take me to " + state.name(), () -> routes.toState(automaton, state.name())),
              Board.item(
                  "Open in the editor",
                  () -> workspace.reveal(Selection.of(automaton, state.name())))));
    } else if (click.part() instanceof Part.OfEdge edge) {
      clicked(automaton, click.automaton().edges().get(edge.index()));
    }
  }

  /** Steps if the edge means just one thing here, and otherwise offers what it may mean. */
  private void clicked(String automaton, Edge edge) {
    Run run = simulation.run();
    if (!edge.from().equals(run.stateNames().get(automaton))) {
      board.popUp(
          List.of(
              Board.item(
                  "Take me to " + edge.from() + ", where this edge starts",
                  () -> routes.toState(automaton, edge.from()))));
      return;
    }
    int[] events = Events.named(run.tables(), run.tables().model().labels().events(edge.labels()));
    List<MenuItem> offers = new ArrayList<>();
    Arrays.stream(events)
        .filter(run::isEnabled)
        .forEach(
            event ->
                offers.add(
                    Board.item(
                        run.tables().eventName(event),
                        () -> simulation.attempt(event, Map.of(automaton, edge.to())))));
    if (offers.isEmpty()) {
      Arrays.stream(events)
          .forEach(
              event ->
                  offers.add(
                      Board.item(
                          run.tables().eventName(event) + " (refused)",
                          () -> simulation.attempt(event))));
    }
    if (offers.size() == 1) {
      offers.get(0).fire();
    } else {
      board.popUp(offers);
    }
  }

  private void save() {
    List<String> events = simulation.run().events();
    String text = RunFile.text(events);
    workspace
        .files()
        .save("Save the run", workspace.document().source().baseName() + "-run.txt", "txt")
        .ifPresent(
            file -> {
              AtomicFiles.write(file, text);
              workspace
                  .notices()
                  .tell(
                      "Saved "
                          + Wording.count(events.size(), "event")
                          + " to "
                          + file.getFileName()
                          + ".");
            });
  }

  private void load() {
    pace.stop();
    Tables tables = workspace.tables();
    workspace
        .files()
        .open("Load a run")
        .ifPresent(
            file ->
                workspace
                    .tasks()
                    .run(
                        "Loading the run",
                        progress -> RunFile.read(TraceSource.of(file), tables, progress),
                        events -> simulation.play(events, Map.of())));
  }
}
