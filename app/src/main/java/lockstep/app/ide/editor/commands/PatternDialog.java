package lockstep.app.ide.editor.commands;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import lockstep.app.diagram.Diagram;
import lockstep.app.ide.drawing.DiagramView;
import lockstep.app.ide.editor.fields.NameList;
import lockstep.app.ide.editor.fields.NamesField;
import lockstep.app.ide.workspace.Choice;
import lockstep.app.ide.workspace.Controls;
import lockstep.app.ide.workspace.Selection;
import lockstep.app.ide.workspace.Workspace;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.edit.AutomatonEdits;
import lockstep.model.internal.edit.SpecPattern;

/** Starts a specification from a pattern, with a picture of it that follows the typing. */
final class PatternDialog {
  private final Workspace workspace;
  private final TextField name;
  private final List<NamesField> roles = new ArrayList<>();
  private final GridPane form = new GridPane(10, 8);
  private final DiagramView preview = new DiagramView();
  private final Label meaning = Controls.paragraph("", "muted");
  private SpecPattern pattern = SpecPattern.ONLY_BETWEEN;

  PatternDialog(Workspace workspace) {
    this.workspace = workspace;
    name = new TextField(AutomatonEdits.freeName(workspace.model(), "spec"));
  }

  void show() {
    var choices = new HBox(4);
    var group = new ToggleGroup();
    for (SpecPattern each : SpecPattern.values()) {
      var button = Controls.styled(new ToggleButton(each.title()), "tool");
      button.setToggleGroup(group);
      button.setSelected(each == pattern);
      button.setOnAction(
          unused -> {
            button.setSelected(true);
            choose(each);
          });
      choices.getChildren().add(button);
    }
    choose(pattern);
    preview.setPrefSize(620, 200);
    preview.setMaxZoom(1);
    form.setMinHeight(182);
    meaning.setPrefWidth(620);
    workspace
        .dialogs()
        .show(
            "New specification from a pattern",
            new VBox(10, choices, form, Controls.styled(new StackPane(preview), "card"), meaning),
            Choice.CANCEL,
            Choice.primary("Create", this::create));
  }

  private void choose(SpecPattern chosen) {
    pattern = chosen;
    roles.clear();
    form.getChildren().clear();
    form.addRow(0, Controls.label("Name"), name);
    GridPane.setHgrow(name, Priority.ALWAYS);
    for (String role : pattern.roles()) {
      NamesField field = NamesField.ofEvents(workspace);
      field.setId("role-" + roles.size());
      field.textProperty().addListener((property, before, now) -> draw());
      roles.add(field);
      form.addRow(roles.size(), Controls.label(role), field);
    }
    draw();
  }

  /** A letter stands in for a role that has no event yet. */
  private void draw() {
    List<List<String>> cast = new ArrayList<>();
    for (NamesField field : roles) {
      List<String> typed = NameList.parse(field.getText().replace('*', '…'), List.of());
      cast.add(typed.isEmpty() ? List.of(Character.toString('A' + cast.size())) : typed);
    }
    Automaton automaton = pattern.automaton("preview", cast);
    preview.setDiagram(Diagram.of(workspace.model(), automaton));
    meaning.setText(automaton.note());
  }

  private void create() {
    String typed = name.getText().strip();
    Model added =
        pattern.addTo(workspace.model(), typed, roles.stream().map(NamesField::names).toList());
    if (workspace.edit("New specification", model -> added)) {
      workspace.reveal(Selection.of(typed));
    }
  }
}
