package lockstep.app.ide;

import java.util.Map;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import lockstep.app.ide.workspace.Action;
import lockstep.app.ide.workspace.Workspace;
import org.fxmisc.richtext.CodeArea;

/** Runs the action whose keys were pressed, unless the focused control had a use for them. */
final class Shortcuts {
  /** Keys that other programs have taught people, and ours for the same thing. */
  private static final Map<KeyCombination, KeyCombination> ALIASES =
      Map.of(
          KeyCombination.valueOf("Shortcut+Y"), KeyCombination.valueOf("Shortcut+Shift+Z"),
          KeyCombination.valueOf("Shortcut+Shift+P"), KeyCombination.valueOf("Shortcut+K"));

  private Shortcuts() {}

  static void install(Scene scene, Workspace workspace) {
    // The menus show each shortcut, but would run it behind a dialog and know one action per key.
    scene.addEventFilter(KeyEvent.KEY_PRESSED, unused -> scene.getAccelerators().clear());
    scene.addEventHandler(
        KeyEvent.KEY_PRESSED,
        key -> {
          if (workspace.dialogs().isShowing() || isTyping(scene, key)) {
            return;
          }
          KeyCombination alias =
              ALIASES.entrySet().stream()
                  .filter(each -> each.getKey().match(key))
                  .map(Map.Entry::getValue)
                  .findFirst()
                  .orElse(null);
          for (Action action : workspace.actions().all()) {
            KeyCombination shortcut = action.shortcut();
            if (shortcut != null
                && (shortcut.match(key) || shortcut.equals(alias))
                && action.enabled().get()) {
              key.consume();
              workspace.actions().run(action);
              return;
            }
          }
        });
  }

  private static boolean isTyping(Scene scene, KeyEvent key) {
    Node focus = scene.getFocusOwner();
    return (focus instanceof TextInputControl || focus instanceof CodeArea)
        && !key.isShortcutDown()
        && !key.getCode().isFunctionKey();
  }
}
