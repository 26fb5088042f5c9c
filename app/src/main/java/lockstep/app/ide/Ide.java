package lockstep.app.ide;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import lockstep.app.document.Settings;
import lockstep.app.ide.workspace.Workspace;
import lockstep.model.internal.support.Failures;

/** Starts JavaFX and opens the window. */
public final class Ide {
  private Ide() {}

  /** Opens the files and examples, and returns the exit code once the window has closed. */
  public static int run(String... arguments) {
    // JavaFX warns of being on the class path, which is how it is meant to be here.
    java.util.logging.Logger javafx = java.util.logging.Logger.getLogger("javafx");
    javafx.setLevel(java.util.logging.Level.SEVERE);
    var closed = new CompletableFuture<Integer>();
    try {
      Platform.startup(() -> open(List.of(arguments), closed));
    } catch (RuntimeException | LinkageError e) {
      System.err.println(
          """
          lockstep: cannot open a window: %s
          It needs a display (DISPLAY is '%s') and, on Linux, GTK 3. On Debian or Ubuntu:
            sudo apt install libgtk-3-0 libxtst6 libpangoft2-1.0-0 fonts-dejavu-core
          The commands need neither: see lockstep --help."""
              .formatted(e.getMessage(), requireNonNullElse(System.getenv("DISPLAY"), "")));
      return 2;
    } finally {
      javafx.setLevel(null);
    }
    return closed.join();
  }

  private static void open(List<String> arguments, CompletableFuture<Integer> closed) {
    try {
      var stage = new Stage();
      var settings = new Settings(Settings.userFolder());
      var workspace = new Workspace(settings, new SystemFilePicker(stage, settings));
      Thread.currentThread()
          .setUncaughtExceptionHandler((thread, failure) -> workspace.notices().failed(failure));
      var window = new MainWindow(stage, workspace);
      WindowBounds.remember(stage, settings);
      stage.addEventHandler(
          WindowEvent.WINDOW_HIDDEN, unused -> Platform.runLater(() -> closed.complete(0)));
      Platform.setImplicitExit(false);
      stage.show();
      window.start(arguments);
    } catch (RuntimeException | Error e) {
      System.err.println("lockstep: " + Failures.reason(e));
      closed.complete(3);
    }
  }
}
