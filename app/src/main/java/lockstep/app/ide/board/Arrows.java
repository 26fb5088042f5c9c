package lockstep.app.ide.board;

import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/**
 * Lets the left and right arrow keys step, in a panel that would swallow them or drop the focus.
 */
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
    keepFocus(panel);
    return panel;
  }

  /** A link or a chip that goes when it is clicked would hand the keys to the tree's filter. */
  private static void keepFocus(Node panel) {
    panel.addEventFilter(
        ActionEvent.ACTION,
        action -> {
          if (action.getTarget() instanceof ButtonBase button
              && button.isFocused()
              && !button.isFocusVisible()
              && !(button instanceof MenuButton)) {
            panel.requestFocus();
          }
        });
  }
}
