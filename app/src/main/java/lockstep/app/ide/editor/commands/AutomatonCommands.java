package lockstep.app.ide.editor.commands;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import lockstep.app.ide.workspace.Action;
import lockstep.app.ide.workspace.Action.MenuName;
import lockstep.app.ide.workspace.Selection;
import lockstep.app.ide.workspace.Workspace;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.edit.AutomatonEdits;
import lockstep.model.internal.support.InputException;
import org.kordamp.ikonli.feather.Feather;

/** The commands on the selected automata, and those that make new ones. */
public final class AutomatonCommands {
  private final Workspace workspace;

  public AutomatonCommands(Workspace workspace) {
    this.workspace = workspace;
  }

  public List<Action> creating() {
    return List.of(
        Action.of(
                MenuName.MODEL,
                "new",
                "New specification…",
                () -> create(Automaton.Kind.SPECIFICATION))
            .withIcon(Feather.PLUS)
            .withShortcut("Shortcut+Shift+N"),
        Action.of(
            MenuName.MODEL,
            "new",
            "New specification from a pattern…",
            () -> new PatternDialog(workspace).show()),
        Action.of(MenuName.MODEL, "new", "New generator…", () -> create(Automaton.Kind.GENERATOR)));
  }

  public List<Action> onSelection() {
    BooleanBinding any =
        Bindings.createBooleanBinding(
            () -> !selected().isEmpty() && workspace.pageProperty().get().isAboutModel(),
            workspace.selectionProperty(),
            workspace.pageProperty());
    return Stream.of(
            command("Rename automaton…", this::askName),
            command("Duplicate automaton", this::duplicate),
            command("Switch on or off", () -> toggle(selected())).withShortcut("Shortcut+Shift+E"),
            command("Move automaton up", () -> shift(-1)).withShortcut("Shortcut+Shift+Up"),
            command("Move automaton down", () -> shift(1)).withShortcut("Shortcut+Shift+Down"),
            command("Delete automaton", this::delete),
            Action.of(
                    MenuName.MODEL,
                    "whole",
                    "Show the composition",
                    () -> new CompositionDialog(workspace).show())
                .withIcon(Feather.LAYERS)
                .withShortcut("Shortcut+Shift+M"))
        .map(action -> action.when(any))
        .toList();
  }

  private static Action command(String title, Runnable body) {
    return Action.of(MenuName.MODEL, "automaton", title, body);
  }

  public void create(Automaton.Kind kind) {
    boolean generator = kind == Automaton.Kind.GENERATOR;
    String title = generator ? "New generator" : "New specification";
    workspace
        .dialogs()
        .askText(
            title,
            AutomatonEdits.freeName(workspace.model(), generator ? "generator" : "spec"),
            "Create",
            name -> {
              Model added =
                  AutomatonEdits.add(
                      workspace.model(), Automaton.of(name, kind, List.of(), List.of()));
              if (workspace.edit(title, model -> added)) {
                workspace.reveal(Selection.of(name));
              }
            });
  }

  public void askName() {
    String old = selected().get(0);
    workspace.dialogs().askText("Rename " + old, old, "Rename", name -> rename(old, name));
  }

  /** Throws an {@link InputException} if the name is taken. */
  public void rename(String old, String name) {
    Model renamed =
        AutomatonEdits.change(
            workspace.model(), List.of(old), automaton -> automaton.withName(name));
    boolean shown = selected().contains(old);
    if (workspace.edit("Rename automaton", model -> renamed) && shown) {
      workspace.select(Selection.of(name));
    }
  }

  /** Switches them all off if all are on, and otherwise on. */
  public void toggle(List<String> names) {
    boolean on = !names.stream().allMatch(name -> workspace.model().automatonNamed(name).enabled());
    workspace.edit(
        on ? "Switch on" : "Switch off",
        model -> AutomatonEdits.change(model, names, automaton -> automaton.withEnabled(on)));
  }

  public void delete() {
    List<String> names = selected();
    if (workspace.edit("Delete automaton", model -> AutomatonEdits.remove(model, names))) {
      workspace
          .notices()
          .tell(
              "Deleted "
                  + (names.size() == 1 ? names.get(0) : names.size() + " automata")
                  + ". Undo takes that back.");
    }
  }

  private void duplicate() {
    String name = selected().get(0);
    String copy = AutomatonEdits.freeName(workspace.model(), name);
    if (workspace.edit(
        "Duplicate automaton", model -> AutomatonEdits.duplicate(model, name, copy))) {
      workspace.select(Selection.of(copy));
    }
  }

  private void shift(int step) {
    workspace.edit(
        "Reorder automata", model -> AutomatonEdits.shift(model, selected().get(0), step));
  }

  private List<String> selected() {
    return workspace.selection().automata();
  }
}
