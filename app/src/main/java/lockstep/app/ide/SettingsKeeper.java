package lockstep.app.ide;

import javafx.animation.PauseTransition;
import javafx.util.Duration;
import lockstep.app.document.Settings;
import lockstep.app.ide.workspace.Workspace;

/** Stores the settings soon after they change, as a logout or Ctrl+C does not close the window. */
final class SettingsKeeper {
  private SettingsKeeper() {}

  static void start(Workspace workspace) {
    Settings settings = workspace.settings();
    var delay = new PauseTransition(Duration.seconds(1));
    delay.setOnFinished(
        unused -> {
          if (!workspace.notices().attempt(settings::store)) {
            // Saying so once is enough.
            settings.onChange(() -> {});
          }
        });
    settings.onChange(delay::play);
    delay.play();
    workspace.onClose(
        () -> {
          settings.onChange(() -> {});
          delay.stop();
        });
  }
}
