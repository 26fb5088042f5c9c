package lockstep.app.ide.files;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import lockstep.app.document.Document;
import lockstep.app.ide.workspace.Action;
import lockstep.app.ide.workspace.Choice;
import lockstep.app.ide.workspace.Page;
import lockstep.app.ide.workspace.Workspace;
import lockstep.model.internal.files.ModelFiles;
import lockstep.model.internal.support.Failures;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.LimitException;
import org.kordamp.ikonli.feather.Feather;

/** Saves the model, and asks first whenever something could be lost. */
public final class Saving {
  private final Workspace workspace;

  public Saving(Workspace workspace) {
    this.workspace = workspace;
  }

  public void addActions() {
    var forModel = workspace.showing(Page.SCHEDULE).not();
    workspace
        .actions()
        .add(
            Action.of(Action.MenuName.FILE, "save", "Save", () -> save(() -> {}))
                .withIcon(Feather.SAVE)
                .withShortcut("Shortcut+S")
                .when(forModel));
    workspace
        .actions()
        .add(
            Action.of(Action.MenuName.FILE, "save", "Save as…", () -> saveAs(() -> {}))
                .withShortcut("Shortcut+Shift+S")
                .when(forModel));
  }

  /** Goes on once there is no unsaved work, or the user has given it up. */
  public void beforeDiscarding(Runnable proceed) {
    if (!workspace.document().isModified()) {
      proceed.run();
      return;
    }
    askBeforeLosing(workspace, name(), proceed, () -> save(proceed));
  }

  /** Asks what to do with a file's unsaved changes. */
  public static void askBeforeLosing(
      Workspace workspace, String name, Runnable discard, Runnable save) {
    workspace
        .dialogs()
        .ask(
            "Save " + name + "?",
            "It has changes that are lost unless you save them.",
            Choice.of("Don't save", discard),
            Choice.CANCEL,
            Choice.primary("Save", save));
  }

  /** Asks what to do about a file that another program has changed. */
  public static void askBeforeOverwriting(
      Workspace workspace, String name, Runnable overwrite, Runnable saveAs) {
    workspace
        .dialogs()
        .ask(
            name + " changed on disk",
            "Another program changed it after you opened it. Saving here replaces that change.",
            Choice.of("Overwrite", overwrite),
            Choice.CANCEL,
            Choice.primary("Save as…", saveAs));
  }

  private String name() {
    return workspace.document().source().fileName();
  }

  private void save(Runnable then) {
    Optional<Path> file = workspace.document().source().path();
    if (file.isEmpty()) {
      saveAs(then);
    } else if (workspace.document().changedOnDisk()) {
      askBeforeOverwriting(workspace, name(), () -> saveTo(file.get(), then), () -> saveAs(then));
    } else {
      saveTo(file.get(), then);
    }
  }

  private void saveAs(Runnable then) {
    workspace
        .files()
        .save(
            "Save the model",
            workspace.document().source().baseName() + ".lks",
            ModelFiles.extensions().toArray(String[]::new))
        .ifPresent(file -> saveTo(file, then));
  }

  private void saveTo(Path file, Runnable then) {
    unlessFailing(
        then,
        () -> {
          Document.Save save = workspace.document().prepareSave(file);
          if (save.losses().isEmpty()) {
            write(file, save, then);
          } else {
            workspace
                .dialogs()
                .ask(
                    file.getFileName() + " cannot hold everything",
                    save.losses().stream()
                        .map(loss -> "\n•  " + loss)
                        .collect(
                            Collectors.joining(
                                "",
                                "These would be lost:",
                                "\n\nAn .lks file keeps all of the model.")),
                    Choice.of(
                        "Save anyway", () -> unlessFailing(then, () -> write(file, save, then))),
                    Choice.CANCEL,
                    Choice.primary("Save as .lks…", () -> saveAs(then)));
          }
        });
  }

  private void write(Path file, Document.Save save, Runnable then) {
    workspace.change(document -> document.save(save));
    workspace.settings().addRecent(file);
    workspace.notices().tell("Saved " + file.getFileName());
    then.run();
  }

  private void unlessFailing(Runnable then, Runnable saving) {
    try {
      saving.run();
    } catch (InputException | LimitException e) {
      workspace
          .dialogs()
          .ask(
              "Not saved",
              Failures.describe(e)
                  + "\n\nThe file on disk is as it was, and your changes are still here.",
              Choice.CANCEL,
              Choice.primary("Save elsewhere…", () -> saveAs(then)));
    }
  }
}
