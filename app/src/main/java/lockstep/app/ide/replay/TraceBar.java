package lockstep.app.ide.replay;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.MenuButton;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import lockstep.app.ide.board.Board;
import lockstep.app.ide.workspace.Controls;
import lockstep.app.ide.workspace.Tasks;
import lockstep.app.ide.workspace.Workspace;
import lockstep.model.internal.support.Progress;
import lockstep.model.internal.support.Wording;
import lockstep.simulator.internal.debug.Filter;
import lockstep.simulator.internal.trace.IndexedTrace;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The row above the timeline: search, go to, the filters and the zoom. */
final class TraceBar {
  private final Workspace workspace;
  private final Replaying replaying;
  private final Sieve sieve;
  private final Searches searches;
  private final TextField search = field("search", "Search", 150);
  private final TextField destination = field("go-to", "Go to line or time", 130);
  private final MenuButton cpu = menu("filter-cpu");
  private final MenuButton automaton = menu("filter-automaton");
  private final Button task;
  private final CheckBox eventsOnly = new CheckBox("Model events only");
  private final Label count = Controls.label("", "muted");
  private final Tasks.Slot census;
  private List<Integer> cpus = List.of();

  TraceBar(Workspace workspace, Replaying replaying, Sieve sieve, Navigator navigator) {
    this.workspace = workspace;
    this.replaying = replaying;
    this.sieve = sieve;
    census = workspace.tasks().slot();
    searches = new Searches(navigator, replaying, sieve);
    task =
        Controls.styled(
            Controls.button(
                "",
                () ->
                    ThreadList.ask(
                        workspace,
                        "Show one task's lines",
                        replaying.threads(),
                        "All tasks",
                        sieve::setPid)),
            "tool");
  }

  Node view(TimelineView timeline, Node table) {
    search.setOnKeyPressed(
        key -> {
          if (key.getCode() == KeyCode.ENTER) {
            find(key.isShiftDown() ? Navigator.Direction.BACK : Navigator.Direction.FORWARD);
          } else if (key.getCode() == KeyCode.ESCAPE) {
            table.requestFocus();
          }
        });
    destination.setOnAction(
        unused ->
            workspace
                .notices()
                .attempt(
                    () -> {
                      searches.goTo(destination.getText());
                      destination.clear();
                      table.requestFocus();
                    }));
    cpu.setOnShowing(unused -> listCpus());
    automaton.setOnShowing(unused -> listAutomata());
    task.setId("filter-task");
    task.setGraphic(new FontIcon(Feather.CHEVRON_DOWN));
    task.setContentDisplay(ContentDisplay.RIGHT);
    eventsOnly.setMinWidth(Region.USE_PREF_SIZE);
    eventsOnly.setOnAction(unused -> sieve.setModelEventsOnly(eventsOnly.isSelected()));
    sieve.onChange(this::refresh);
    replaying.onChange(
        change -> {
          if (change == Replaying.Change.OPENED) {
            census.cancel();
            cpus = List.of();
          }
          refresh();
        });
    refresh();
    return Controls.styled(
        new HBox(
            search,
            Controls.iconButton(
                Feather.ARROW_UP,
                "Find the previous (Shift+F3)",
                () -> find(Navigator.Direction.BACK)),
            Controls.iconButton(
                Feather.ARROW_DOWN, "Find the next (F3)", () -> find(Navigator.Direction.FORWARD)),
            destination,
            Controls.divider(),
            cpu,
            task,
            automaton,
            eventsOnly,
            Controls.spacer(),
            count,
            Controls.divider(),
            Controls.iconButton(
                Feather.ZOOM_IN,
                "Zoom the timeline in; the mouse wheel does too",
                () -> timeline.zoom(4)),
            Controls.iconButton(
                Feather.ZOOM_OUT, "Zoom the timeline out", () -> timeline.zoom(0.25)),
            Controls.iconButton(Feather.MAXIMIZE, "Show the whole trace", timeline::showWhole)),
        "trace-bar");
  }

  void find(Navigator.Direction direction) {
    searches.find(search.getText(), direction);
  }

  void focusSearch() {
    search.requestFocus();
    search.selectAll();
  }

  void focusDestination() {
    destination.requestFocus();
  }

  private void refresh() {
    Filter filter = sieve.filter();
    label(cpu, "All CPUs", filter.cpu().stream().mapToObj(number -> "CPU " + number).findFirst());
    label(
        task,
        "All tasks",
        filter.pid().stream()
            .mapToObj(pid -> ThreadList.name(replaying.threads(), pid))
            .findFirst());
    label(automaton, "All automata", filter.automaton());
    eventsOnly.setSelected(filter.modelEventsOnly());
    Sieve.Numbering lines = sieve.numbering();
    count.setText(
        replaying.traceName()
            + "  ·  "
            + (lines.passed() == null ? "" : String.format(Locale.ROOT, "%,d of ", lines.size()))
            + Wording.count(lines.lineCount(), "line")
            + (replaying.result().isEmpty() ? " so far" : ""));
    count.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
  }

  /** The CPUs are looked for when they are first asked for, since that reads the whole trace. */
  private void listCpus() {
    offer(cpus);
    if (cpus.isEmpty() && replaying.isKernelTrace()) {
      IndexedTrace trace = replaying.session().orElseThrow().trace();
      boolean whole = replaying.result().isPresent();
      census.run(
          "Listing the CPUs",
          progress -> cpusOf(trace, progress),
          found -> {
            cpus = whole ? found : cpus;
            offer(found);
          });
    }
  }

  private void offer(List<Integer> numbers) {
    cpu.getItems().setAll(Board.item("All CPUs", () -> sieve.setCpu(OptionalInt.empty())));
    numbers.forEach(
        number ->
            cpu.getItems()
                .add(Board.item("CPU " + number, () -> sieve.setCpu(OptionalInt.of(number)))));
  }

  private void listAutomata() {
    automaton
        .getItems()
        .setAll(Board.item("All automata", () -> sieve.setAutomaton(Optional.empty())));
    replaying
        .model()
        .enabledAutomata()
        .forEach(
            each ->
                automaton
                    .getItems()
                    .add(
                        Board.item(
                            each.name(), () -> sieve.setAutomaton(Optional.of(each.name())))));
  }

  private static List<Integer> cpusOf(IndexedTrace trace, Progress progress) {
    Set<Integer> seen = ConcurrentHashMap.newKeySet();
    // A search that finds nothing shows every line to its test, on all cores.
    trace.findNext(
        1,
        line -> {
          if (line.cpu() >= 0 && !seen.contains(line.cpu())) {
            seen.add(line.cpu());
          }
          return false;
        },
        progress);
    return seen.stream().sorted().toList();
  }

  private static void label(Labeled control, String all, Optional<String> chosen) {
    control.setText(chosen.orElse(all));
    control.getStyleClass().remove("filtering");
    chosen.ifPresent(unused -> control.getStyleClass().add("filtering"));
  }

  private static TextField field(String id, String prompt, double width) {
    var field = new TextField();
    field.setId(id);
    field.setPromptText(prompt);
    field.setPrefWidth(width);
    field.setMinWidth(90);
    return field;
  }

  private static MenuButton menu(String id) {
    var menu = Controls.styled(new MenuButton(), "tool");
    menu.setId(id);
    menu.setMnemonicParsing(false);
    menu.setMaxWidth(210);
    menu.setMinWidth(Region.USE_PREF_SIZE);
    return menu;
  }
}
