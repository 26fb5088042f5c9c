package lockstep.app.ide;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.collections.ObservableList;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.util.Duration;
import lockstep.app.ide.problems.VerdictLabel;
import lockstep.app.ide.workspace.Controls;
import lockstep.app.ide.workspace.Job;
import lockstep.app.ide.workspace.Workspace;
import lockstep.model.internal.support.Wording;
import org.kordamp.ikonli.feather.Feather;

/** The model's size and verdict, and the progress of whatever takes long. */
final class StatusBar {
  private static final long PATIENCE_MILLIS = 300;

  private final HBox bar;

  StatusBar(Workspace workspace) {
    bar = new HBox(10, VerdictLabel.of(workspace), Controls.spacer(), progress(workspace));
    bar.setId("status-bar");
  }

  Node view() {
    return bar;
  }

  private static Node progress(Workspace workspace) {
    ObservableList<Job> running = workspace.tasks().running();
    Supplier<Optional<Job>> slow =
        () ->
            running.stream()
                .filter(job -> !job.isCancelled() && job.elapsedMillis() > PATIENCE_MILLIS)
                .reduce((older, newer) -> newer);
    var activity = new Label();
    var bar = Controls.styled(new ProgressBar(0), Styles.SMALL);
    Button cancel =
        Controls.iconButton(Feather.X_CIRCLE, "Cancel", () -> slow.get().ifPresent(Job::abort));
    cancel.setId("cancel-job");
    var row = new HBox(8, activity, bar, cancel);
    row.setAlignment(Pos.CENTER_RIGHT);
    Runnable refresh =
        () -> {
          Optional<Job> job = slow.get();
          row.setVisible(job.isPresent());
          activity.setText(job.map(Job::activity).map(Wording::capitalised).orElse(""));
          bar.setProgress(job.map(Job::fraction).orElse(0.0));
        };
    var ticker = new Timeline(new KeyFrame(Duration.millis(150), unused -> refresh.run()));
    ticker.setCycleCount(Animation.INDEFINITE);
    running.subscribe(
        () -> {
          refresh.run();
          if (running.isEmpty()) {
            ticker.stop();
          } else {
            ticker.play();
          }
        });
    refresh.run();
    return row;
  }
}
