package lockstep.app.ide.export;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import lockstep.app.ide.workspace.Choice;
import lockstep.app.ide.workspace.Controls;
import lockstep.app.ide.workspace.Tasks;
import lockstep.app.ide.workspace.Workspace;
import lockstep.model.internal.support.Failures;
import lockstep.model.internal.support.Progress;
import lockstep.model.internal.support.Wording;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/**
 * Tries an export in the background whenever a dialog's choices change, and says what would come of
 * it. The dialog's Export button works only while the latest try has succeeded.
 */
final class Rehearsal<T> {
  private static final String EXPORT = "Export…";

  /** How a remark is marked. */
  enum Tone {
    PLAIN(Feather.INFO),
    GOOD(Feather.CHECK_CIRCLE),
    CAUTION(Feather.ALERT_TRIANGLE),
    REFUSAL(Feather.X_CIRCLE);

    private final Feather icon;

    Tone(Feather icon) {
      this.icon = icon;
    }
  }

  private final Workspace workspace;
  private final Tasks.Slot slot;
  private final VBox remarks = Controls.styled(new VBox(), "export-notes");
  private final ObjectProperty<Optional<T>> result = new SimpleObjectProperty<>(Optional.empty());

  Rehearsal(Workspace workspace) {
    this.workspace = workspace;
    slot = workspace.tasks().slot();
    remarks.setId("export-notes");
  }

  /** The remarks, at a fixed height so that the dialog does not jump. */
  Node view(double height) {
    ScrollPane frame = Controls.styled(Controls.scrolling(remarks), "export-notes-frame");
    frame.setMinHeight(height);
    frame.setPrefHeight(height);
    return frame;
  }

  void show(String title, VBox content, Consumer<T> export) {
    content.setSpacing(12);
    workspace
        .dialogs()
        .show(
            title,
            Controls.withStyleSheet(content, Rehearsal.class, "export.css"),
            Choice.CANCEL,
            Choice.primary(EXPORT, () -> result.get().ifPresent(export)));
    for (Node node : content.getParent().lookupAll(".button")) {
      if (node instanceof Button button && button.getText().equals(EXPORT)) {
        button.disableProperty().bind(result.map(Optional::isEmpty));
      }
    }
    content.sceneProperty().addListener((unused, before, now) -> slot.cancel());
  }

  /** On success, {@code describe} is to {@link #say} what the user should know. */
  void run(Function<Progress, T> work, Consumer<T> describe) {
    result.set(Optional.empty());
    sayOnly(Tone.PLAIN, "Working it out…");
    slot.run(
        "Preparing the export",
        work,
        outcome -> {
          remarks.getChildren().clear();
          describe.accept(outcome);
          result.set(Optional.of(outcome));
        },
        // The dialog has its own controls for the options that a message may name.
        failure ->
            sayOnly(Tone.REFUSAL, Failures.describe(failure).replaceAll(" \\(--\\w+\\)", "")));
  }

  void say(Tone tone, String text) {
    Label remark =
        Controls.paragraph(Wording.capitalised(text), tone.name().toLowerCase(Locale.ROOT));
    remark.setGraphic(new FontIcon(tone.icon));
    remarks.getChildren().add(remark);
  }

  private void sayOnly(Tone tone, String text) {
    remarks.getChildren().clear();
    say(tone, text);
  }
}
