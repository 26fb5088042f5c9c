package lockstep.app.ide.files;

import java.io.File;
import java.nio.file.Path;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.util.Duration;
import lockstep.app.document.Document;
import lockstep.app.ide.workspace.Choice;
import lockstep.app.ide.workspace.Workspace;
import org.jspecify.annotations.Nullable;

/** Notices when another program changes or removes the open file. */
public final class DiskWatch {
  /** Cheap to take, so that the content is read only when this has changed. */
  private record Stamp(File file, boolean exists, long modified, long length) {
    static Stamp of(File file) {
      return new Stamp(file, file.exists(), file.lastModified(), file.length());
    }
  }

  private final Workspace workspace;
  private @Nullable Stamp seen;

  private DiskWatch(Workspace workspace) {
    this.workspace = workspace;
  }

  public static void start(Workspace workspace) {
    var watch = new DiskWatch(workspace);
    var ticker =
        new Timeline(
            new KeyFrame(Duration.seconds(1), unused -> workspace.notices().attempt(watch::look)));
    ticker.setCycleCount(Animation.INDEFINITE);
    ticker.play();
    workspace.onClose(ticker::stop);
  }

  private void look() {
    Document document = workspace.document();
    Stamp now = document.source().path().map(Path::toFile).map(Stamp::of).orElse(null);
    if (now == null || now.equals(seen) || workspace.dialogs().isShowing()) {
      return;
    }
    seen = now;
    String name = document.source().fileName();
    if (!now.exists()) {
      workspace.change(Document::ignoreDisk);
      workspace.notices().offer(name + " is no longer on disk. Save to write it again.");
    } else if (document.changedOnDisk() && document.isModified()) {
      workspace
          .notices()
          .offer(
              name + " changed on disk, and you have unsaved changes. Undo takes a reload back.",
              Choice.of("Keep mine", () -> workspace.change(Document::ignoreDisk)),
              Choice.primary("Reload", () -> workspace.change(Document::reload)));
    } else if (document.changedOnDisk()) {
      workspace.change(Document::reload);
      workspace.notices().tell(name + " changed on disk and was reloaded.");
    }
  }
}
