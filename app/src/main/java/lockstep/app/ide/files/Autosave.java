package lockstep.app.ide.files;

import java.util.List;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.beans.value.ObservableValue;
import javafx.util.Duration;
import lockstep.app.document.Recovery;
import lockstep.app.ide.workspace.Choice;
import lockstep.app.ide.workspace.Workspace;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Source;

/** Copies unsaved work aside within a second of each edit, and offers it after a crash. */
public final class Autosave {
  /** Something that is edited, and saved as text. */
  public interface Work {
    /** What changes when the work is edited or saved. */
    List<ObservableValue<?>> changes();

    Source source();

    /** Empty if the file holds it all. */
    Optional<String> unsavedText();

    /** Shows the draft as an unsaved edit and then runs {@code done}, unless the user declines. */
    void restore(Recovery.Draft draft, Runnable done);
  }

  private final Workspace workspace;
  private final Recovery recovery;
  private final Work work;
  private final PauseTransition delay = new PauseTransition(Duration.seconds(1));

  public Autosave(Workspace workspace, Recovery recovery, Work work) {
    this.workspace = workspace;
    this.recovery = recovery;
    this.work = work;
    delay.setOnFinished(unused -> keep());
    work.changes().forEach(change -> change.subscribe((before, now) -> delay.play()));
    workspace.onClose(
        () -> {
          delay.stop();
          recovery.clear();
        });
  }

  private boolean keep() {
    try {
      work.unsavedText()
          .ifPresentOrElse(text -> recovery.keep(work.source(), text), recovery::clear);
      return true;
    } catch (InputException e) {
      workspace.notices().error("Autosave is not working: " + e.getMessage());
      return false;
    }
  }

  /** Offers the latest work that a killed process left. Older work is offered at the next start. */
  public void offerRecovery() {
    recovery.orphans().stream().findFirst().ifPresent(this::offer);
  }

  private void offer(Recovery.Draft draft) {
    Runnable discard =
        () -> {
          draft.discard();
          offerRecovery();
        };
    Runnable takeOver =
        () -> {
          if (keep()) {
            draft.discard();
          }
        };
    workspace
        .dialogs()
        .ask(
            "Recover unsaved work?",
            "Lockstep stopped while "
                + draft.name()
                + " had unsaved changes. They can be brought back.",
            Choice.of("Discard", discard),
            Choice.of("Not now", () -> {}),
            Choice.primary("Recover", () -> work.restore(draft, takeOver)));
  }
}
