package lockstep.app.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import lockstep.app.bundled.Version;
import lockstep.app.ide.workspace.Action;
import lockstep.app.ide.workspace.Choice;
import lockstep.app.ide.workspace.Controls;
import lockstep.app.ide.workspace.Workspace;
import org.kordamp.ikonli.feather.Feather;

/** The list of shortcuts, and the About sheet. */
final class Help {
  private Help() {}

  static void addActions(Workspace workspace) {
    workspace
        .actions()
        .add(
            Action.of(
                    Action.MenuName.HELP,
                    "help",
                    "Keyboard shortcuts",
                    () ->
                        workspace
                            .dialogs()
                            .show("Keyboard shortcuts", shortcuts(workspace), Choice.CLOSE))
                .withIcon(Feather.COMMAND)
                .withShortcut("F1"));
    workspace
        .actions()
        .add(
            Action.of(
                    Action.MenuName.HELP,
                    "help",
                    "About Lockstep",
                    () ->
                        workspace
                            .dialogs()
                            .ask(
                                Version.line(),
                                """
        An IDE for modular automata models. Apache License 2.0.

        The PREEMPT_RT model, its monitors and the latency bound follow the work of Daniel Bristot de Oliveira, \
        Rômulo Silva de Oliveira and Tommaso Cucinotta. The schedulability analysis follows the SCT tool of Gui and others.

        Settings and autosaved work are in\s"""
                                    + workspace.settings().folder(),
                                Choice.CLOSE))
                .withIcon(Feather.INFO));
  }

  private static Node shortcuts(Workspace workspace) {
    var columns = new HBox(28, new VBox(3), new VBox(3), new VBox(3));
    for (Action.MenuName menu : Action.MenuName.values()) {
      List<Node> rows = new ArrayList<>();
      for (Action action : workspace.actions().all()) {
        KeyCombination keys = action.shortcut();
        if (action.menu() == menu && keys != null) {
          Label chip = Controls.label(keys.getDisplayText(), "chip");
          chip.setMinWidth(Region.USE_PREF_SIZE);
          rows.add(new HBox(12, new Label(action.title()), Controls.spacer(), chip));
        }
      }
      if (!rows.isEmpty()) {
        VBox shortest =
            columns.getChildren().stream()
                .map(VBox.class::cast)
                .min(Comparator.comparingInt(column -> column.getChildren().size()))
                .orElseThrow();
        shortest.getChildren().add(Controls.heading(menu.title()));
        shortest.getChildren().addAll(rows);
      }
    }
    ScrollPane pane = Controls.scrolling(Controls.styled(columns, "padded"));
    pane.setPrefSize(960, 460);
    return pane;
  }
}
