package lockstep.app.ide.workspace;

import atlantafx.base.theme.Styles;
import javafx.scene.control.Button;

/** A button of a dialog or a notice. Enter takes a dialog's primary one. */
public record Choice(String title, boolean primary, Runnable body) {
  public static final Choice CANCEL = of("Cancel", () -> {});
  public static final Choice CLOSE = primary("Close", () -> {});

  public static Choice of(String title, Runnable body) {
    return new Choice(title, false, body);
  }

  public static Choice primary(String title, Runnable body) {
    return new Choice(title, true, body);
  }

  Button button() {
    Button button = Controls.button(title, body);
    return primary ? Controls.styled(button, Styles.ACCENT) : button;
  }
}
