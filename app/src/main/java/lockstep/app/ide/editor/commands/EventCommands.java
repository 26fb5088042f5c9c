package lockstep.app.ide.editor.commands;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import lockstep.app.ide.editor.fields.NamesField;
import lockstep.app.ide.workspace.Action;
import lockstep.app.ide.workspace.Action.MenuName;
import lockstep.app.ide.workspace.Choice;
import lockstep.app.ide.workspace.Controls;
import lockstep.app.ide.workspace.Selection;
import lockstep.app.ide.workspace.Workspace;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.edit.EventEdits;
import lockstep.model.internal.edit.Use;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Wording;
import lockstep.simulator.internal.binding.Translators;

/** The commands on the selected event or group, and those that make new ones. */
public final class EventCommands {
  private final Workspace workspace;

  public EventCommands(Workspace workspace) {
    this.workspace = workspace;
  }

  public List<Action> creating() {
    return List.of(
        Action.of(MenuName.MODEL, "new", "New event…", this::createEvent),
        Action.of(MenuName.MODEL, "new", "New group of events…", this::createGroup));
  }

  public List<Action> onSelection() {
    BooleanBinding any =
        Bindings.createBooleanBinding(
            () -> workspace.selection().event() != null, workspace.selectionProperty());
    return List.of(
        Action.of(MenuName.MODEL, "event", "Rename event everywhere…", this::askName).when(any),
        Action.of(MenuName.MODEL, "event", "Find uses of the event", this::findUses).when(any),
        Action.of(MenuName.MODEL, "event", "Delete event", this::delete).when(any));
  }

  private void createEvent() {
    workspace
        .dialogs()
        .askText(
            "New event",
            "",
            "Create",
            name -> apply("New event", EventEdits.add(workspace.model(), name), name));
  }

  private void createGroup() {
    var name = new TextField();
    NamesField members = NamesField.ofEvents(workspace);
    members.setPrefColumnCount(34);
    Runnable create =
        () -> {
          String typed = name.getText().strip();
          if (workspace.model().labels().isGroup(typed)) {
            throw new InputException("there is a group named '" + typed + "' already");
          }
          apply("New group", EventEdits.setGroup(workspace.model(), typed, members.names()), typed);
        };
    workspace
        .dialogs()
        .show(
            "New group of events",
            new VBox(4, Controls.heading("Name"), name, Controls.heading("Members"), members),
            Choice.CANCEL,
            Choice.primary("Create", create));
  }

  public void askName() {
    String old = selected();
    workspace
        .dialogs()
        .askText("Rename " + old + " everywhere", old, "Rename", name -> rename(old, name));
  }

  /** Throws an {@link InputException} if the name is taken. */
  public void rename(String old, String name) {
    boolean translated = Translators.gives(workspace.tables(), old);
    apply("Rename event", EventEdits.rename(workspace.model(), old, name), name);
    if (translated && workspace.model().event(old).isEmpty()) {
      workspace
          .notices()
          .offer(
              "The binding's translator knows this event only as "
                  + old
                  + ", so no trace will give "
                  + name
                  + " until the binding has a rule for it.");
    }
  }

  private void findUses() {
    String label = selected();
    List<String> users = Use.all(workspace.model(), label).stream().map(Use::automaton).toList();
    workspace
        .notices()
        .tell(
            label
                + " is used by "
                + (users.isEmpty()
                    ? "no automaton"
                    : Wording.count(users.size(), "automaton", "automata")));
    workspace.reveal(
        (users.isEmpty() ? workspace.selection() : new Selection(users, Set.of(), Set.of(), null))
            .withEvent(label));
  }

  public void delete() {
    String label = selected();
    Runnable delete =
        () -> workspace.edit("Delete event", model -> EventEdits.remove(model, label));
    int users = Use.all(workspace.model(), label).size();
    if (users == 0 || workspace.model().labels().isGroup(label)) {
      delete.run();
    } else {
      String question =
          "It is used by "
              + Wording.count(users, "automaton", "automata")
              + ". Its transitions and its rules in the binding go with it.";
      workspace
          .dialogs()
          .ask("Delete " + label + "?", question, Choice.CANCEL, Choice.primary("Delete", delete));
    }
  }

  private void apply(String editName, Model edited, String label) {
    if (workspace.edit(editName, model -> edited)) {
      workspace.select(workspace.selection().withEvent(label));
    }
  }

  private String selected() {
    return Objects.requireNonNull(workspace.selection().event());
  }
}
