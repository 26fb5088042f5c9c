package lockstep.app.ide.editor.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.scene.Node;
import javafx.scene.control.Button;
import lockstep.app.ide.editor.commands.BindingDialog;
import lockstep.app.ide.editor.commands.EventCommands;
import lockstep.app.ide.workspace.Controls;
import lockstep.app.ide.workspace.Selection;
import lockstep.app.ide.workspace.Workspace;
import lockstep.model.internal.automata.Binding;
import lockstep.model.internal.automata.Event;
import lockstep.model.internal.edit.EventEdits;
import lockstep.model.internal.edit.Use;
import lockstep.model.internal.support.Wording;

/** The forms for what belongs to no one automaton: an event, a group, and the model itself. */
final class ModelForms {
  private final Workspace workspace;
  private final Form form;

  ModelForms(Workspace workspace, Form form) {
    this.workspace = workspace;
    this.form = form;
  }

  void label(String name) {
    boolean group = workspace.model().labels().isGroup(name);
    form.title(group ? "Group" : "Event");
    form.line("Name", "", () -> name, to -> new EventCommands(workspace).rename(name, to));
    if (group) {
      Supplier<List<String>> members =
          () ->
              workspace.model().groups().stream()
                  .filter(each -> each.name().equals(name))
                  .flatMap(each -> each.members().stream())
                  .toList();
      form.labels(
          "Members",
          members,
          labels ->
              workspace.edit("Change group", model -> EventEdits.setGroup(model, name, labels)));
      form.chips(members, "None yet");
    } else {
      Supplier<Event> event = () -> workspace.model().event(name).orElse(Event.named(name));
      form.paragraph(
          "Description",
          "What it means",
          () -> event.get().description(),
          text ->
              edit(
                  name,
                  old -> new Event(name, old.controllable(), text.replaceAll("\\s*\\R\\s*", " "))));
      form.flag(
          "Controllable",
          "No specification may refuse an uncontrollable event",
          () -> event.get().controllable(),
          on -> edit(name, old -> new Event(name, on, old.description())));
    }
    form.showing(() -> Use.all(workspace.model(), name), uses -> uses(name, uses));
    form.showing(
        () ->
            Optional.ofNullable(workspace.model().binding()).stream()
                .flatMap(binding -> binding.rules().stream())
                .filter(rule -> rule.event().equals(name))
                .map(Binding.Rule::tracepoint)
                .distinct()
                .toList(),
        tracepoints ->
            tracepoints.isEmpty()
                ? List.of()
                : List.of(
                    Controls.heading("Comes from"),
                    Controls.paragraph(String.join("\n", tracepoints))));
  }

  private List<Node> uses(String label, List<Use> uses) {
    List<Node> nodes = new ArrayList<>();
    nodes.add(
        Controls.heading(
            "Used by "
                + (uses.isEmpty()
                    ? "no automaton"
                    : Wording.count(uses.size(), "automaton", "automata"))));
    for (Use use : uses) {
      Button link =
          Controls.button(
              use.automaton() + (use.edges().isEmpty() ? " (blocks it)" : ""),
              () -> workspace.select(Selection.of(use.automaton()).withEvent(label)));
      link.getStyleClass().setAll("use");
      nodes.add(link);
    }
    return nodes;
  }

  void model() {
    form.title("Model");
    form.paragraph(
        "About",
        "What the model describes",
        () -> workspace.model().note(),
        text -> workspace.edit("Describe model", model -> model.withNote(text)));
    form.add(Controls.heading("Trace binding"));
    form.showing(
        () ->
            Optional.ofNullable(workspace.model().binding())
                .map(
                    binding ->
                        "Watches "
                            + BindingDialog.describe(binding.instances())
                            + ", with "
                            + Wording.count(binding.rules().size(), "rule")
                            + ".")
                .orElse("None yet. It tells which tracepoint gives which event."),
        text -> List.of(Controls.paragraph(text, "muted")));
    form.add(Controls.button("Edit the binding…", () -> new BindingDialog(workspace).show()));
  }

  private void edit(String event, UnaryOperator<Event> change) {
    workspace.edit("Change event", model -> EventEdits.change(model, event, change));
  }
}
