package lockstep.app.ide.board;

import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.scene.control.Slider;
import javafx.scene.control.ToggleButton;
import javafx.util.Duration;
import lockstep.app.ide.workspace.Controls;
import lockstep.app.ide.workspace.Workspace;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Repeats a step while it is playing, at a speed that the user sets. */
public final class Pace {
  private final BooleanProperty playing = new SimpleBooleanProperty();

  /** Steps a second, as a power of two. */
  private final DoubleProperty speed = new SimpleDoubleProperty(1);

  public Pace(Workspace workspace, Runnable step) {
    var timer = new Timeline(new KeyFrame(Duration.seconds(1), unused -> step.run()));
    timer.setCycleCount(Animation.INDEFINITE);
    speed.subscribe(power -> timer.setRate(Math.pow(2, power.doubleValue())));
    playing.subscribe(
        on -> {
          if (on) {
            timer.playFrom(Duration.millis(999));
          } else {
            timer.stop();
          }
        });
    workspace.pageProperty().subscribe(this::stop);
    workspace.onClose(this::stop);
  }

  public ReadOnlyBooleanProperty playingProperty() {
    return playing;
  }

  public void toggle() {
    playing.set(!playing.get());
  }

  public void stop() {
    playing.set(false);
  }

  /** A button that plays and pauses. */
  public ToggleButton button(String text, String hint) {
    ToggleButton button = Controls.toggle(Feather.PLAY, text, hint, playing);
    playing.subscribe(on -> button.setGraphic(new FontIcon(on ? Feather.PAUSE : Feather.PLAY)));
    return button;
  }

  public Slider slider() {
    var slider = new Slider(-1, 5, 1);
    slider.valueProperty().bindBidirectional(speed);
    slider.setBlockIncrement(1);
    slider.setPrefWidth(76);
    slider.setMinWidth(44);
    return Controls.withHint(
        Controls.styled(slider, "small"), "Speed: from a step every two seconds to 32 a second");
  }
}
