package lockstep.app.ide.export;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import lockstep.app.ide.export.Rehearsal.Tone;
import lockstep.app.ide.workspace.Controls;
import lockstep.app.ide.workspace.Workspace;
import lockstep.model.internal.automata.Binding;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.monitor.Monitor;
import lockstep.model.internal.monitor.MonitorOptions;
import lockstep.model.internal.monitor.MonitorTarget;
import lockstep.model.internal.support.Wording;
import org.jspecify.annotations.Nullable;

/** Generates a kernel monitor, showing its files as the choices change. */
final class MonitorDialog {
  /** The table of a large model has rows that nobody reads to their end. */
  private static final int LONGEST_LINE = 400;

  private static final int TAB_WIDTH = 8;

  private final Workspace workspace;
  private final Model model;
  private final Rehearsal<Monitor> rehearsal;
  private final Fields form = new Fields(2, this::rehearse);
  private final TextField name;
  private final ComboBox<Scope> scope;
  private final ComboBox<MonitorTarget> target;
  private final ComboBox<Binding.Instances> type;
  private final TabPane files = new TabPane();

  MonitorDialog(Workspace workspace) {
    this.workspace = workspace;
    model = workspace.model();
    rehearsal = new Rehearsal<>(workspace);
    List<Scope> scopes = Scope.choices(workspace);
    name =
        form.text(
            "Name", MonitorOptions.defaultName(model, workspace.document().source().baseName()));
    scope = form.choice("Automata", scopes, scopes.get(0), Scope::title);
    target =
        form.choice(
            "Target", List.of(MonitorTarget.values()), MonitorTarget.MODULE, MonitorDialog::title);
    type =
        form.choice(
            "Type",
            List.of(Binding.Instances.values()),
            MonitorOptions.defaultType(model),
            MonitorDialog::title);
  }

  void show() {
    files.setId("monitor-preview");
    files.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
    files.getStyleClass().add(Styles.DENSE);
    files.setMinHeight(80);
    files.setPrefHeight(310);
    VBox.setVgrow(files, Priority.ALWAYS);
    var content = new VBox(form.view(), files, rehearsal.view(92));
    content.setPrefWidth(860);
    rehearsal.show("Export a kernel monitor", content, this::export);
    rehearse();
  }

  private static String title(MonitorTarget target) {
    return target == MonitorTarget.MODULE
        ? "Loadable module, for an unmodified kernel"
        : "Built into Linux " + target.label();
  }

  private static String title(Binding.Instances type) {
    return switch (type) {
      case GLOBAL -> "Global: one for the whole system";
      case PER_CPU -> "Per CPU";
      case PER_TASK -> "Per task";
    };
  }

  private void rehearse() {
    Model part = scope.getValue().of(model);
    String typed = name.getText().strip();
    Binding.Instances chosenType = type.getValue();
    MonitorTarget chosenTarget = target.getValue();
    files.setDisable(true);
    rehearsal.run(
        progress ->
            Monitor.generate(part, new MonitorOptions(typed, chosenType, chosenTarget), progress),
        this::describe);
  }

  private void describe(Monitor monitor) {
    int shown = files.getSelectionModel().getSelectedIndex();
    files
        .getTabs()
        .setAll(
            monitor.files().entrySet().stream()
                .map(file -> tab(file.getKey(), file.getValue()))
                .toList());
    files.getSelectionModel().select(shown >= 0 && shown < files.getTabs().size() ? shown : 0);
    files.setDisable(false);
    List<String> blanks = monitor.blanks();
    if (blanks.isEmpty()) {
      rehearsal.say(Tone.GOOD, "Every handler is generated: there is no C to write.");
    } else {
      rehearsal.say(
          Tone.CAUTION,
          "It will not start until you fill in "
              + Wording.count(blanks.size(), "blank")
              + ", marked TODO.");
    }
    monitor.warnings().forEach(warning -> rehearsal.say(Tone.CAUTION, warning + "."));
    rehearsal.say(Tone.PLAIN, "Then, in its folder: " + String.join(" && ", monitor.nextSteps()));
    blanks.forEach(blank -> rehearsal.say(Tone.PLAIN, "Blank: " + blank));
  }

  private static Tab tab(String fileName, String text) {
    var lines = Controls.styled(new ListView<String>(), "mono");
    lines.getItems().setAll(text.lines().toList());
    lines.setCellFactory(
        unused ->
            new ListCell<>() {
              @Override
              protected void updateItem(@Nullable String line, boolean empty) {
                super.updateItem(line, empty);
                setText(line == null || empty ? "" : readable(line));
              }
            });
    // The handlers are what the model decides; the rest is much the same in every monitor.
    IntStream.range(1, lines.getItems().size())
        .filter(line -> lines.getItems().get(line).startsWith("static void on_"))
        .findFirst()
        .ifPresent(line -> lines.scrollTo(line - 1));
    return new Tab(fileName, lines);
  }

  private static String readable(String line) {
    String start = line.length() > LONGEST_LINE ? line.substring(0, LONGEST_LINE) + "…" : line;
    return start.replace("\t", " ".repeat(TAB_WIDTH));
  }

  private void export(Monitor monitor) {
    workspace
        .files()
        .folder("Choose where to make the folder " + monitor.options().name())
        .map(parent -> parent.resolve(monitor.options().name()))
        .ifPresent(
            folder ->
                workspace
                    .tasks()
                    .run(
                        "Exporting",
                        progress -> monitor.writeTo(folder),
                        kept -> {
                          kept.forEach(workspace.notices()::offer);
                          workspace.notices().tell("Exported the monitor to " + folder);
                        }));
  }
}
