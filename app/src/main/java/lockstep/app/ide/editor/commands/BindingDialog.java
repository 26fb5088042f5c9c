package lockstep.app.ide.editor.commands;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import lockstep.app.ide.editor.fields.Choices;
import lockstep.app.ide.editor.fields.NameList;
import lockstep.app.ide.editor.fields.NamesField;
import lockstep.app.ide.workspace.Choice;
import lockstep.app.ide.workspace.Controls;
import lockstep.app.ide.workspace.Workspace;
import lockstep.model.internal.automata.Binding;
import lockstep.model.internal.automata.Condition;
import lockstep.model.internal.automata.Event;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.edit.EventEdits;
import lockstep.model.internal.format.lks.ConditionSyntax;
import lockstep.model.internal.support.InputException;
import org.kordamp.ikonli.feather.Feather;

/** Edits how the lines of a trace become the model's events. */
public final class BindingDialog {
  private static final double[] COLUMNS = {80, 215, 215, 175, 90, 125};

  private final Workspace workspace;
  private final ComboBox<Binding.Instances> instances;
  private final TextField translator = new TextField();
  private final TextField parameters = new TextField();
  private final List<RuleRow> rules = new ArrayList<>();
  private final VBox rows = new VBox(4);

  public BindingDialog(Workspace workspace) {
    this.workspace = workspace;
    Binding binding =
        Objects.requireNonNullElse(
            workspace.model().binding(),
            new Binding(Binding.Instances.PER_CPU, "", List.of(), List.of()));
    instances = Choices.of(List.of(Binding.Instances.values()), BindingDialog::describe);
    instances.setValue(binding.instances());
    translator.setText(binding.translator());
    translator.setPromptText("none");
    parameters.setText(
        binding.parameters().stream()
            .map(each -> each.name() + " = " + each.value())
            .collect(Collectors.joining("; ")));
    parameters.setPromptText("name = value; …");
    binding.rules().forEach(rule -> rules.add(new RuleRow(rule)));
  }

  public void show() {
    HBox.setHgrow(parameters, Priority.ALWAYS);
    var general =
        new HBox(
            8,
            Controls.label("Watch"),
            instances,
            Controls.label("Translator"),
            translator,
            Controls.label("Parameters"),
            parameters);
    general.setAlignment(Pos.CENTER_LEFT);
    ScrollPane scroll = Controls.scrolling(rows);
    scroll.setPrefSize(1040, 300);
    Button add =
        Controls.button(
            "Add rule",
            () -> {
              var row =
                  new RuleRow(
                      new Binding.Rule("", false, Condition.ALWAYS, "", "", Binding.Start.NO));
              rules.add(row);
              list();
              scroll.layout();
              scroll.setVvalue(1);
              row.tracepoint.requestFocus();
            });
    list();
    Node headings =
        inColumns(
            Stream.of(
                    "Rule", "Tracepoint", "If", "Gives the event", "Instance", "If not yet watched")
                .map(Controls::heading)
                .toArray(Region[]::new));
    Label about =
        Controls.paragraph(
            "Every rule that fits a line of the trace gives one event. An 'else' applies only if the rules above it did not.",
            "muted");
    var content = new VBox(8, about, general, headings, scroll, add);
    content.setId("binding");
    workspace
        .dialogs()
        .show(
            "Trace binding",
            content,
            Choice.of(
                "Remove the binding",
                () -> workspace.edit("Remove binding", model -> model.withBinding(null))),
            Choice.CANCEL,
            Choice.primary("Apply", this::apply));
  }

  private void list() {
    rows.getChildren().setAll(rules.stream().map(row -> row.view).toList());
  }

  private static HBox inColumns(Region... cells) {
    var row = new HBox(4, cells);
    row.setAlignment(Pos.CENTER_LEFT);
    for (int i = 0; i < COLUMNS.length; i++) {
      cells[i].setPrefWidth(COLUMNS[i]);
    }
    return row;
  }

  private void apply() {
    List<Binding.Rule> read = new ArrayList<>();
    for (RuleRow row : rules) {
      try {
        read.add(row.read(read));
      } catch (InputException e) {
        throw new InputException("rule " + (read.size() + 1) + ": " + e.reason());
      }
    }
    Model edited =
        EventEdits.declare(workspace.model(), read.stream().map(Binding.Rule::event).toList())
            .withBinding(
                new Binding(
                    instances.getValue(), translator.getText().strip(), readParameters(), read));
    workspace.edit("Edit binding", model -> edited);
  }

  private List<Binding.Parameter> readParameters() {
    Map<String, Binding.Parameter> read = new LinkedHashMap<>();
    for (String text : parameters.getText().split(";", -1)) {
      String[] sides = text.strip().split("\\s*=\\s*", 2);
      if (!text.isBlank()
          && (sides.length < 2
              || sides[0].isEmpty()
              || sides[1].isEmpty()
              || read.put(sides[0], new Binding.Parameter(sides[0], sides[1])) != null)) {
        throw new InputException(
            "write each parameter once, as name = value, not '" + text.strip() + "'");
      }
    }
    return List.copyOf(read.values());
  }

  public static String describe(Binding.Instances instances) {
    return switch (instances) {
      case GLOBAL -> "the whole system";
      case PER_CPU -> "each CPU";
      case PER_TASK -> "each task";
    };
  }

  private static String describe(Binding.Start start) {
    return switch (start) {
      case NO -> "ignore";
      case START -> "start";
      case START_RUN -> "start and run";
    };
  }

  /** The fields of one rule. */
  private final class RuleRow {
    private final ComboBox<Boolean> otherwise =
        Choices.of(List.of(false, true), value -> value ? "else" : "on");
    private final TextField tracepoint;
    private final TextField condition;
    private final NamesField event =
        new NamesField(
            "event", () -> workspace.model().events().stream().map(Event::name).toList());
    private final TextField key;
    private final ComboBox<Binding.Start> start =
        Choices.of(List.of(Binding.Start.values()), BindingDialog::describe);
    private final HBox view;

    RuleRow(Binding.Rule rule) {
      otherwise.setValue(rule.otherwise());
      tracepoint = field(rule.tracepoint(), "sched:sched_switch");
      tracepoint.disableProperty().bind(otherwise.valueProperty().isEqualTo(true));
      condition = field(ConditionSyntax.format(rule.condition()), "always");
      event.setText(rule.event().isEmpty() ? "" : NameList.format(List.of(rule.event())));
      key = field(rule.key(), "the line's");
      start.setValue(rule.start());
      view =
          inColumns(
              otherwise,
              tracepoint,
              condition,
              event,
              key,
              start,
              Controls.iconButton(Feather.ARROW_UP, "Move the rule up", () -> move(-1)),
              Controls.iconButton(Feather.ARROW_DOWN, "Move the rule down", () -> move(1)),
              Controls.iconButton(Feather.X, "Remove the rule", this::remove));
    }

    private static TextField field(String text, String prompt) {
      var field = new TextField(text);
      field.setPromptText(prompt);
      return field;
    }

    private void move(int step) {
      int at = rules.indexOf(this);
      Collections.swap(rules, at, Math.max(0, Math.min(rules.size() - 1, at + step)));
      list();
    }

    private void remove() {
      rules.remove(this);
      list();
    }

    Binding.Rule read(List<Binding.Rule> before) {
      if (otherwise.getValue() && before.isEmpty()) {
        throw new InputException("'else' needs an 'on' rule before it");
      }
      String source =
          otherwise.getValue()
              ? before.get(before.size() - 1).tracepoint()
              : tracepoint.getText().strip();
      List<String> events = event.names();
      if (source.isEmpty() || events.size() != 1) {
        throw new InputException("it needs a tracepoint and one event");
      }
      return new Binding.Rule(
          source,
          otherwise.getValue(),
          ConditionSyntax.parse(condition.getText()),
          events.get(0),
          key.getText().strip(),
          start.getValue());
    }
  }
}
