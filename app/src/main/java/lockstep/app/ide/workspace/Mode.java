package lockstep.app.ide.workspace;

import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Tab;

/**
 * The panels of one {@link Page}. It is constructed at start-up, to add its actions and take
 * requests, so its constructor is quick. Each method is called once, when the page is first shown.
 */
public interface Mode {
  Node centre();

  /** The panel on the right. */
  default Optional<Node> side() {
    return Optional.empty();
  }

  /** The controls in the bar above the centre. */
  default List<Node> tools() {
    return List.of();
  }

  /** The tabs at the bottom, which come before Problems. */
  default List<Tab> tabs() {
    return List.of();
  }

  /** The bottom's height until the user changes it. */
  default double tabsHeight() {
    return 130;
  }

  /** Called after start-up. One that has work of its own offers what a killed process left. */
  default void offerRecovery() {}

  /** Asked before the window closes. One with unsaved work asks the user, and may not proceed. */
  default void beforeClosing(Runnable proceed) {
    proceed.run();
  }
}
