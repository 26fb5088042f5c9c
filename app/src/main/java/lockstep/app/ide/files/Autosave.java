package lockstep.app.ide.files;

import javafx.animation.PauseTransition;
import javafx.util.Duration;
import lockstep.app.document.Document;
import lockstep.app.document.Recovery;
import lockstep.app.ide.workspace.Choice;
import lockstep.app.ide.workspace.Page;
import lockstep.app.ide.workspace.Request;
import lockstep.app.ide.workspace.Workspace;
import lockstep.model.internal.support.InputException;

/**
 * Puts unsaved work and settings aside within a second of each edit, and offers it after a crash.
 */
public final class Autosave {
  private final Workspace workspace;
  private final Recovery recovery;
  private final PauseTransition delay = new PauseTransition(Duration.seconds(1));

  public Autosave(Workspace workspace) {
    this.workspace = workspace;
    this.recovery = new Recovery(workspace.settings().folder());
    delay.setOnFinished(unused -> keep());
    workspace.revisionProperty().subscribe(revision -> delay.play());
    workspace.modifiedProperty().subscribe(modified -> delay.play());
    workspace.settings().onChange(delay::play);
    workspace.onClose(
        () -> {
          workspace.settings().onChange(() -> {});
          delay.stop();
          recovery.clear();
        });
  }

  private boolean keep() {
    Document document = workspace.document();
    try {
      if (document.isModified()) {
        recovery.keep(document.source(), document.current().text());
      } else {
        recovery.clear();
      }
      workspace.settings().store();
      return true;
    } catch (InputException e) {
      workspace.notices().error("Autosave is not working: " + e.getMessage());
      return false;
    }
  }

  /** Offers the latest work that a killed process left. Older work is offered at the next start. */
  public void offerRecovery() {
    recovery.orphans().stream()
        .findFirst()
        .ifPresent(
            draft ->
                workspace
                    .dialogs()
                    .ask(
                        "Recover unsaved work?",
                        "Lockstep stopped while "
                            + draft.name()
                            + " had unsaved changes. They can be brought back.",
                        Choice.of(
                            "Discard",
                            () -> {
                              draft.discard();
                              offerRecovery();
                            }),
                        Choice.of("Not now", () -> {}),
                        Choice.primary(
                            "Recover",
                            () ->
                                workspace.request(
                                    new Request.OpenModel(
                                        draft::restore,
                                        () -> {
                                          workspace.show(Page.EDIT);
                                          if (keep()) {
                                            draft.discard();
                                          }
                                        })))));
  }
}
