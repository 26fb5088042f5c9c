package lockstep.app.ide.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import lockstep.app.bundled.Bundled;
import lockstep.app.diagram.paint.Colours;
import lockstep.app.diagram.paint.Picture;
import lockstep.app.document.Recovery;
import lockstep.app.ide.board.Board;
import lockstep.app.ide.files.Autosave;
import lockstep.app.ide.workspace.Action;
import lockstep.app.ide.workspace.Action.MenuName;
import lockstep.app.ide.workspace.Controls;
import lockstep.app.ide.workspace.Mode;
import lockstep.app.ide.workspace.Page;
import lockstep.app.ide.workspace.Request;
import lockstep.app.ide.workspace.Workspace;
import lockstep.app.schedule.ChainPicture;
import lockstep.model.internal.support.AtomicFiles;
import lockstep.model.internal.support.Source;
import lockstep.simulator.internal.schedule.table.Column;
import lockstep.simulator.internal.schedule.table.Overrides;
import lockstep.simulator.internal.schedule.table.TaskCsv;
import lockstep.simulator.internal.schedule.table.TaskTable;
import lockstep.simulator.internal.schedule.tasks.Policy;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** The Schedule page: the task table and its picture, results beside them, the witness below. */
public final class ScheduleMode implements Mode {
  private static final String FIRST_TABLE = "name,wcet,period,deadline\nT1,1,4,\nT2,2,6,\n";
  private static final String OWN_POLICY = "Policy from the table";

  private final Workspace workspace;
  private final TableDocument document;
  private final Autosave autosave;
  private final LiveAnalysis analysis;
  private final TaskGrid grid;
  private final WitnessPanel witness;
  private final BooleanBinding started;
  private final List<Action> sources;
  private final List<Action> history;
  private final List<Action> rowEdits;
  private final List<Action> exports;

  public ScheduleMode(Workspace workspace) {
    this.workspace = workspace;
    document = new TableDocument(workspace);
    autosave =
        new Autosave(workspace, Recovery.ofTaskTables(workspace.settings().folder()), document);
    analysis = new LiveAnalysis(workspace, document);
    grid = new TaskGrid(document, analysis);
    witness = new WitnessPanel(workspace, analysis);
    BooleanBinding here = workspace.showing(Page.SCHEDULE);
    started = document.tableProperty().isNotEqualTo(TaskTable.EMPTY);
    BooleanBinding editing = here.and(started);
    BooleanBinding onRow =
        editing.and(
            grid.view().getSelectionModel().selectedIndexProperty().greaterThanOrEqualTo(0));
    sources =
        List.of(
            add(file("New task table", Feather.FILE_PLUS, this::startTable)),
            add(file("Open a task table…", Feather.FOLDER, this::pickTable)),
            add(
                edit("Paste tasks", Feather.CLIPBOARD, grid::paste)
                    .withShortcut("Shortcut+V")
                    .when(here)),
            add(
                file("Save the task table", Feather.SAVE, () -> document.save(() -> {}))
                    .withShortcut("Shortcut+S")
                    .when(editing)));
    add(
        file("Save the task table as…", Feather.SAVE, () -> document.saveAs(() -> {}))
            .withShortcut("Shortcut+Shift+S")
            .when(editing));
    history =
        List.of(
            add(
                edit("Undo in the table", Feather.CORNER_UP_LEFT, document::undo)
                    .withShortcut("Shortcut+Z")
                    .when(here.and(document.canUndo()))),
            add(
                edit("Redo in the table", Feather.CORNER_UP_RIGHT, document::redo)
                    .withShortcut("Shortcut+Shift+Z")
                    .when(here.and(document.canRedo()))));
    rowEdits =
        List.of(
            add(edit("Add a task", Feather.PLUS, grid::addTask).when(editing)),
            add(edit("Remove the task", Feather.TRASH_2, grid::removeTask).when(onRow)),
            add(edit("Move the task up", Feather.ARROW_UP, () -> grid.moveTask(-1)).when(onRow)),
            add(edit("Move the task down", Feather.ARROW_DOWN, () -> grid.moveTask(1)).when(onRow)),
            add(edit("Draw the task's arrivals", Feather.EDIT_3, this::drawArrivals).when(onRow)));
    BooleanBinding drawn = here.and(witness.present());
    exports =
        List.of(
            add(
                file(
                        "Export the schedule as SVG…",
                        Feather.IMAGE,
                        () -> export("schedule", witness::picture))
                    .when(drawn)),
            add(
                file(
                        "Export the processors as SVG…",
                        Feather.IMAGE,
                        () -> export("processors", this::chains))
                    .when(drawn)));
    workspace.on(Request.OpenTaskSet.class, request -> open(request.source()));
  }

  private static Action file(String title, Ikon icon, Runnable body) {
    return Action.of(MenuName.FILE, "tasks", title, body).withIcon(icon);
  }

  private static Action edit(String title, Ikon icon, Runnable body) {
    return Action.of(MenuName.EDIT, "tasks", title, body).withIcon(icon);
  }

  private Action add(Action action) {
    return workspace.actions().add(action);
  }

  @Override
  public Node centre() {
    Label about = Controls.paragraph("", "muted", "table-titles");
    about.textProperty().bind(document.tableProperty().map(TaskTable::about));
    grid.view().setContextMenu(new ContextMenu(menuItems(rowEdits)));
    Node titles = Controls.showWhen(about, about.textProperty().isNotEmpty());
    var table = new BorderPane(grid.view(), titles, null, null, null);
    var split = new SplitPane(table, new ChainPane(analysis));
    split.setDividerPositions(0.6);
    return dressed(
        new StackPane(
            Controls.showWhen(split, started), Controls.showWhen(welcome(), started.not())));
  }

  private Node welcome() {
    var examples = new MenuButton("Examples");
    for (Bundled.Example example : Bundled.TASK_SETS.examples()) {
      examples.getItems().add(Board.item(example.summary(), () -> open(example.source())));
    }
    return Controls.placeholder(
        Feather.ALIGN_LEFT,
        "Do the tasks meet their deadlines?",
        "Give each task's cost and period, or paste them from a spreadsheet, and see its exact"
            + " worst-case response time.",
        Controls.styled(Controls.button("New table", this::startTable), "accent"),
        Controls.button("Open…", this::pickTable),
        examples);
  }

  @Override
  public Optional<Node> side() {
    return Optional.of(dressed(new ResultsPanel(document, analysis).view()));
  }

  @Override
  public List<Tab> tabs() {
    return List.of(new Tab("Witness", dressed(witness.view())));
  }

  @Override
  public double tabsHeight() {
    return 336;
  }

  @Override
  public List<Node> tools() {
    List<Node> tools = new ArrayList<>();
    for (List<Action> group : List.of(sources, history, rowEdits)) {
      tools.addAll(tools.isEmpty() ? List.of() : List.of(Controls.divider()));
      group.forEach(action -> tools.add(workspace.actions().button(action)));
    }
    tools.addAll(List.of(columnMenu(), Controls.divider()));
    tools.addAll(schedulerChoices());
    tools.addAll(
        List.of(
            Controls.divider(), menu("SVG", menuItems(exports)), Controls.spacer(), fileName()));
    return tools;
  }

  @Override
  public void offerRecovery() {
    autosave.offerRecovery();
  }

  @Override
  public void beforeClosing(Runnable proceed) {
    document.beforeDiscarding(proceed);
  }

  private MenuItem[] menuItems(List<Action> actions) {
    return actions.stream().map(workspace.actions()::menuItem).toArray(MenuItem[]::new);
  }

  private MenuButton menu(String title, MenuItem... items) {
    var menu = Controls.styled(new MenuButton(title, null, items), "flat", "schedule-menu");
    menu.disableProperty().bind(started.not());
    menu.setMinWidth(Region.USE_PREF_SIZE);
    return dressed(menu);
  }

  private MenuButton columnMenu() {
    MenuButton menu = menu("Add column");
    for (Column column : Column.values()) {
      MenuItem item =
          Board.item(column.heading() + ":  " + column.help(), () -> grid.addColumn(column));
      item.visibleProperty().bind(document.tableProperty().map(table -> table.indexOf(column) < 0));
      menu.getItems().add(item);
    }
    return menu;
  }

  private List<Node> schedulerChoices() {
    var policies = new ChoiceBox<>(FXCollections.observableArrayList(OWN_POLICY));
    Arrays.stream(Policy.values())
        .forEach(policy -> policies.getItems().add(policy + " everywhere"));
    policies.setId("policy");
    policies.setValue(OWN_POLICY);
    policies.setPrefWidth(172);
    var uninterrupted = new SimpleBooleanProperty();
    Runnable apply =
        () -> {
          int index = policies.getItems().indexOf(policies.getValue());
          Policy policy = index < 1 ? null : Policy.values()[index - 1];
          analysis.overridesProperty().set(new Overrides(policy, uninterrupted.get(), null));
        };
    policies.valueProperty().subscribe(apply);
    uninterrupted.subscribe(apply);
    return List.of(
        Controls.withHint(
            policies, "Try another policy. A table that names none has fixed priorities"),
        Controls.toggle(
            Feather.LOCK, "No preemption", "Let every job run to its end", uninterrupted));
  }

  private Label fileName() {
    Label name = Controls.label("", "muted");
    BooleanBinding modified = document.modified();
    name.textProperty()
        .bind(
            Bindings.createStringBinding(
                () -> (modified.get() ? "• " : "") + document.source().fileName(),
                modified,
                document.sourceProperty()));
    return Controls.showWhen(name, started);
  }

  private static <T extends Parent> T dressed(T panel) {
    return Controls.withStyleSheet(panel, ScheduleMode.class, "schedule.css");
  }

  private void startTable() {
    workspace.show(Page.SCHEDULE);
    document.start(TaskCsv.read(Source.ofText("", FIRST_TABLE)).renumbered());
  }

  private void pickTable() {
    workspace
        .files()
        .open("Open a task table", "csv", "tsv", "txt")
        .ifPresent(
            file -> {
              open(Source.of(file));
              workspace.settings().addRecent(file);
            });
  }

  private void open(Source source) {
    if (workspace.notices().attempt(() -> document.open(source))) {
      workspace.show(Page.SCHEDULE);
    }
  }

  private void drawArrivals() {
    PatternDrawing.open(workspace, document, grid.selectedRow());
  }

  private Picture chains() {
    return new ChainPicture(analysis.result().orElseThrow()).picture(Colours.LIGHT);
  }

  private void export(String what, Supplier<Picture> picture) {
    String svg = picture.get().svg();
    workspace
        .files()
        .save("Export the " + what, document.source().baseName() + "-" + what + ".svg", "svg")
        .ifPresent(
            file -> {
              AtomicFiles.write(file, svg);
              workspace.notices().tell("Exported " + file.getFileName());
            });
  }
}
