package lockstep.app.ide;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.beans.binding.Bindings;
import lockstep.app.document.History;
import lockstep.app.ide.workspace.Action;
import lockstep.app.ide.workspace.Selection;
import lockstep.app.ide.workspace.Workspace;
import lockstep.model.internal.automata.Automaton;
import org.kordamp.ikonli.feather.Feather;

/** Undo and Redo, which bring the automaton that they change into view. */
final class UndoActions {
  private UndoActions() {}

  static void add(Workspace workspace) {
    workspace
        .actions()
        .add(
            action(workspace, "Undo", History::canUndo, History::undo)
                .withIcon(Feather.CORNER_UP_LEFT)
                .withShortcut("Shortcut+Z"));
    workspace
        .actions()
        .add(
            action(workspace, "Redo", History::canRedo, History::redo)
                .withIcon(Feather.CORNER_UP_RIGHT)
                .withShortcut("Shortcut+Shift+Z"));
  }

  private static Action action(
      Workspace workspace, String title, Predicate<History> possible, Consumer<History> move) {
    return Action.of(
            Action.MenuName.EDIT,
            "undo",
            title,
            () -> {
              Set<Automaton> before = Set.copyOf(workspace.model().automata());
              workspace.change(document -> move.accept(document.history()));
              List<String> changed =
                  workspace.model().automata().stream()
                      .filter(each -> !before.contains(each))
                      .map(Automaton::name)
                      .toList();
              if (changed.size() == 1
                  && !workspace.selection().automaton().equals(Optional.of(changed.get(0)))) {
                workspace.select(Selection.of(changed.get(0)));
              }
            })
        .when(
            Bindings.createBooleanBinding(
                () ->
                    possible.test(workspace.document().history())
                        && workspace.pageProperty().get().isAboutModel(),
                workspace.revisionProperty(),
                workspace.pageProperty()));
  }
}
