package lockstep.app.ide;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import lockstep.app.ide.workspace.Action;
import lockstep.app.ide.workspace.Actions;
import lockstep.app.ide.workspace.Controls;
import lockstep.app.ide.workspace.Page;
import lockstep.app.ide.workspace.Request;
import lockstep.app.ide.workspace.Workspace;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The menus, the switch between pages, the palette's button and the theme's. */
final class TopBar {
  private final Workspace workspace;
  private final HBox bar;

  TopBar(Workspace workspace) {
    this.workspace = workspace;
    Actions actions = workspace.actions();
    Node pages = pageSwitch();
    BooleanProperty dark = workspace.theme().darkProperty();
    Action palette =
        actions.add(
            Action.of(
                    Action.MenuName.VIEW,
                    "window",
                    "Command palette…",
                    () -> CommandPalette.show(workspace))
                .withIcon(Feather.SEARCH)
                .withShortcut("Shortcut+K"));
    Button theme =
        actions.button(
            actions.add(
                Action.of(
                        Action.MenuName.VIEW,
                        "window",
                        "Switch between light and dark",
                        () -> dark.set(!dark.get()))
                    .withIcon(Feather.MOON)
                    .withShortcut("Shortcut+Shift+L")));
    theme.setId("theme");
    dark.subscribe(isDark -> theme.setGraphic(new FontIcon(isDark ? Feather.SUN : Feather.MOON)));
    Button search = actions.button(palette);
    search.setId("search");
    search.setText("Search   " + requireNonNull(palette.shortcut()).getDisplayText());
    bar = new HBox(6, menus(), Controls.spacer(), pages, Controls.spacer(), search, theme);
    bar.setId("top-bar");
    bar.setFillHeight(false);
    bar.setMinWidth(0);
    bar.widthProperty()
        .subscribe(
            width ->
                bar.pseudoClassStateChanged(
                    PseudoClass.getPseudoClass("narrow"), width.doubleValue() < 1180));
  }

  Node view() {
    return bar;
  }

  private Node pageSwitch() {
    var row = new HBox(2);
    row.setId("pages");
    for (Page page : Page.values()) {
      Action action =
          workspace
              .actions()
              .add(
                  Action.of(Action.MenuName.VIEW, "pages", page.title(), () -> workspace.show(page))
                      .withIcon(page.icon())
                      .withShortcut(
                          page == Page.START ? "Shortcut+Shift+H" : "Shortcut+" + page.ordinal()));
      Button button = workspace.actions().button(action);
      button.setText(page.title());
      button.setId("page-" + page.name().toLowerCase(Locale.ROOT));
      workspace
          .pageProperty()
          .subscribe(
              shown ->
                  button.pseudoClassStateChanged(
                      PseudoClass.getPseudoClass("selected"), shown == page));
      row.getChildren().add(button);
    }
    return row;
  }

  private MenuBar menus() {
    var menus = new MenuBar();
    menus.setMinWidth(Region.USE_PREF_SIZE);
    for (Action.MenuName name : Action.MenuName.values()) {
      var menu = new Menu("_" + name.title());
      Map<String, List<Action>> sections =
          workspace.actions().all().stream()
              .filter(action -> action.menu() == name)
              .collect(
                  Collectors.groupingBy(Action::section, LinkedHashMap::new, Collectors.toList()));
      sections.forEach(
          (section, actions) -> {
            if (!menu.getItems().isEmpty()) {
              menu.getItems().add(new SeparatorMenuItem());
            }
            actions.forEach(action -> menu.getItems().add(workspace.actions().menuItem(action)));
            if (name == Action.MenuName.FILE && section.equals("open")) {
              menu.getItems().add(recentFiles(menu));
            }
          });
      if (!menu.getItems().isEmpty()) {
        menus.getMenus().add(menu);
      }
    }
    return menus;
  }

  private Menu recentFiles(Menu parent) {
    var recent = new Menu("Recent files", new FontIcon(Feather.CLOCK));
    parent.setOnShowing(
        unused -> {
          recent
              .getItems()
              .setAll(
                  workspace.settings().recentFiles().stream()
                      .map(
                          file ->
                              Action.of(
                                  Action.MenuName.FILE,
                                  "recent",
                                  file.toString(),
                                  () -> workspace.request(new Request.OpenFile(file))))
                      .map(workspace.actions()::menuItem)
                      .toList());
          recent.setDisable(recent.getItems().isEmpty());
        });
    return recent;
  }
}
