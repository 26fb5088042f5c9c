package lockstep.app.ide.export;

import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableBooleanValue;
import lockstep.app.ide.workspace.Action;
import lockstep.app.ide.workspace.Workspace;
import org.kordamp.ikonli.feather.Feather;

/** Adds the Export actions to the File menu. */
public final class Exports {
  private Exports() {}

  public static void install(Workspace workspace) {
    ObservableBooleanValue hasAutomata =
        Bindings.createBooleanBinding(
            () -> !workspace.model().automata().isEmpty(), workspace.modelProperty());
    Stream.of(
            action("Export model…", () -> new ExportDialog(workspace, ExportFormat.DOT).show())
                .withIcon(Feather.SHARE)
                .withShortcut("Shortcut+E"),
            action("Export as SVG…", () -> new ExportDialog(workspace, ExportFormat.SVG).show())
                .withIcon(Feather.PEN_TOOL),
            action("Export as PNG…", () -> new ExportDialog(workspace, ExportFormat.PNG).show())
                .withIcon(Feather.IMAGE),
            action("Export C table…", () -> new ExportDialog(workspace, ExportFormat.C).show())
                .withIcon(Feather.CODE),
            action("Export kernel monitor…", () -> new MonitorDialog(workspace).show())
                .withIcon(Feather.CPU))
        .forEach(action -> workspace.actions().add(action.when(hasAutomata)));
  }

  private static Action action(String title, Runnable body) {
    return Action.of(Action.MenuName.FILE, "export", title, body);
  }
}
