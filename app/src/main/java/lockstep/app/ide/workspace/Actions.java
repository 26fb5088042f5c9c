package lockstep.app.ide.workspace;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Every action of the window. The menus, the shortcuts and the palette are made from this list. */
public final class Actions {
  private final List<Action> all = new ArrayList<>();
  private final Notices notices;

  Actions(Notices notices) {
    this.notices = notices;
  }

  /** Adds an action. Do so at start-up, before the menus are made. */
  public Action add(Action action) {
    all.add(action);
    return action;
  }

  public List<Action> all() {
    return List.copyOf(all);
  }

  /** Runs it if it is enabled, and tells the user if it fails. */
  public void run(Action action) {
    if (action.enabled().get()) {
      notices.attempt(action.body());
    }
  }

  /** A flat button with the action's icon, or with its title if it has none. */
  public Button button(Action action) {
    Ikon icon = action.icon();
    Button button =
        icon == null
            ? Controls.button(action.title(), () -> run(action))
            : Controls.iconButton(icon, action.hint(), () -> run(action));
    button.disableProperty().bind(Bindings.not(action.enabled()));
    return button;
  }

  /** A menu of those that are enabled now, with a line between sections. */
  public ContextMenu contextMenu(List<Action> offered) {
    var menu = new ContextMenu();
    String section = null;
    for (Action action : offered) {
      if (action.enabled().get()) {
        if (section != null && !section.equals(action.section())) {
          menu.getItems().add(new SeparatorMenuItem());
        }
        section = action.section();
        menu.getItems().add(menuItem(action));
      }
    }
    return menu;
  }

  public MenuItem menuItem(Action action) {
    Ikon icon = action.icon();
    var item =
        new MenuItem(action.title(), icon == null ? Controls.blankIcon() : new FontIcon(icon));
    item.setMnemonicParsing(false);
    item.setAccelerator(action.shortcut());
    item.disableProperty().bind(Bindings.not(action.enabled()));
    item.setOnAction(unused -> run(action));
    return item;
  }
}
