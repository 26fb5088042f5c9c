package lockstep.app.ide.board;

import javafx.scene.Node;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** Lets the left and right arrow keys step, in a panel that would otherwise swallow them. */
public final class Arrows {
  private Arrows() {}

  public static <T extends Node> T stepping(T panel, Runnable back, Runnable forward) {
    panel.addEventFilter(
        KeyEvent.KEY_PRESSED,
        key -> {
          boolean typing =
              key.getTarget() instanceof TextInputControl field && field.getLength() > 0;
          if (!typing && (key.getCode() == KeyCode.LEFT || key.getCode() == KeyCode.RIGHT)) {
            key.consume();
            (key.getCode() == KeyCode.LEFT ? back : forward).run();
          }
        });
    return panel;
  }
}
