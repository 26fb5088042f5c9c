package lockstep.app.ide.workspace;

import java.util.Locale;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableBooleanValue;
import javafx.scene.input.KeyCombination;
import lockstep.model.internal.support.Wording;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;

/**
 * Something that the user can ask for by menu, shortcut, button or the command palette.
 *
 * @param section actions of one section stand together in their menu
 */
public record Action(
    MenuName menu,
    String section,
    String title,
    Runnable body,
    @Nullable Ikon icon,
    @Nullable KeyCombination shortcut,
    ObservableBooleanValue enabled) {

  /** The menus, in order. */
  public enum MenuName {
    FILE,
    EDIT,
    MODEL,
    RUN,
    VIEW,
    TEACH,
    HELP;

    public String title() {
      return Wording.capitalised(name().toLowerCase(Locale.ROOT));
    }
  }

  public static Action of(MenuName menu, String section, String title, Runnable body) {
    return new Action(menu, section, title, body, null, null, new SimpleBooleanProperty(true));
  }

  public Action withIcon(Ikon value) {
    return new Action(menu, section, title, body, value, shortcut, enabled);
  }

  /** Keys such as "Shortcut+Shift+S". Actions that are never enabled together may share them. */
  public Action withShortcut(String keys) {
    return new Action(menu, section, title, body, icon, KeyCombination.valueOf(keys), enabled);
  }

  public Action when(ObservableBooleanValue condition) {
    return new Action(menu, section, title, body, icon, shortcut, Bindings.and(enabled, condition));
  }

  /** The title with its shortcut, for a tooltip. */
  public String hint() {
    return shortcut == null ? title : title + " (" + shortcut.getDisplayText() + ")";
  }
}
