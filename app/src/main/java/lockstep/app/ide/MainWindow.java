package lockstep.app.ide;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import lockstep.app.document.Recovery;
import lockstep.app.ide.files.Autosave;
import lockstep.app.ide.files.DiskWatch;
import lockstep.app.ide.files.ModelWork;
import lockstep.app.ide.files.Opening;
import lockstep.app.ide.files.Saving;
import lockstep.app.ide.workspace.Action;
import lockstep.app.ide.workspace.Controls;
import lockstep.app.ide.workspace.Mode;
import lockstep.app.ide.workspace.Page;
import lockstep.app.ide.workspace.Workspace;

/** Puts the window together. */
public final class MainWindow {
  private final Workspace workspace;
  private final Opening opening;
  private final Autosave autosave;
  private final Map<Page, Mode> modes;

  public MainWindow(Stage stage, Workspace workspace) {
    this.workspace = workspace;
    var saving = new Saving(workspace);
    opening = new Opening(workspace, saving);
    autosave =
        new Autosave(
            workspace, Recovery.ofModels(workspace.settings().folder()), new ModelWork(workspace));
    SettingsKeeper.start(workspace);
    DiskWatch.start(workspace);
    opening.addActions();
    saving.addActions();
    UndoActions.add(workspace);
    Help.addActions(workspace);
    modes = Modes.create(workspace);
    var pages = new Pages(workspace, modes, Modes.tree(workspace));
    Runnable quit =
        () -> quit(modes.values().iterator(), () -> saving.beforeDiscarding(stage::close));
    workspace
        .actions()
        .add(Action.of(Action.MenuName.FILE, "quit", "Quit", quit).withShortcut("Shortcut+Q"));

    var frame = new BorderPane(pages.view());
    frame.setTop(new TopBar(workspace).view());
    frame.setBottom(new StatusBar(workspace).view());
    frame.setMinSize(0, 0);
    var root = new StackPane(frame, workspace.dialogs().view(), workspace.notices().view());
    var scene = new Scene(Controls.withStyleSheet(root, MainWindow.class, "frame.css"), 1366, 768);
    workspace.theme().dress(scene);
    Shortcuts.install(scene, workspace);
    acceptDroppedFiles(root);

    stage.setScene(scene);
    stage
        .getIcons()
        .add(new Image(requireNonNull(MainWindow.class.getResource("icon.png")).toExternalForm()));
    stage
        .titleProperty()
        .bind(
            Bindings.createStringBinding(
                this::title,
                workspace.pageProperty(),
                workspace.revisionProperty(),
                workspace.modifiedProperty()));
    stage.setOnCloseRequest(
        request -> {
          request.consume();
          quit.run();
        });
    stage.setOnHidden(unused -> workspace.close());
  }

  /**
   * Opens what the command line names, or an example, and offers any work that was left unsaved.
   */
  public void start(List<String> arguments) {
    opening.openArguments(
        arguments,
        () -> {
          modes.values().forEach(Mode::offerRecovery);
          autosave.offerRecovery();
        });
  }

  private String title() {
    Page page = workspace.pageProperty().get();
    String model = workspace.document().source().fileName();
    if (workspace.modifiedProperty().get()) {
      return model + " (unsaved) – Lockstep";
    }
    return (page.isAboutModel() ? model : page.title()) + " – Lockstep";
  }

  private static void quit(Iterator<Mode> toAsk, Runnable close) {
    if (toAsk.hasNext()) {
      toAsk.next().beforeClosing(() -> quit(toAsk, close));
    } else {
      close.run();
    }
  }

  private void acceptDroppedFiles(Node root) {
    root.setOnDragOver(
        drag -> {
          if (drag.getDragboard().hasFiles()) {
            drag.acceptTransferModes(TransferMode.COPY);
          }
        });
    root.setOnDragDropped(
        drop -> {
          if (drop.getDragboard().hasFiles()) {
            opening.openArguments(
                drop.getDragboard().getFiles().stream().map(File::getPath).toList(), () -> {});
            drop.setDropCompleted(true);
          }
        });
  }
}
