package lockstep.app.ide;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import lockstep.app.ide.problems.ProblemsTab;
import lockstep.app.ide.text.TextSide;
import lockstep.app.ide.workspace.Action;
import lockstep.app.ide.workspace.Actions;
import lockstep.app.ide.workspace.Controls;
import lockstep.app.ide.workspace.Mode;
import lockstep.app.ide.workspace.Page;
import lockstep.app.ide.workspace.Workspace;

/** Shows the current page's panels around its centre. */
final class Pages {
  private final Workspace workspace;
  private final Map<Page, Mode> modes;
  private final Map<Page, Parts> built = new EnumMap<>(Page.class);
  private final Node tree;
  private final TextSide text;
  private final Tab problems;
  private final BorderPane outer = new BorderPane();
  private final BorderPane inner = new BorderPane();
  private final Dock left;
  private final Dock right;
  private final Dock bottom;
  private final TabPane tabs = Controls.styled(new TabPane(), "bottom-tabs");
  private final BooleanProperty treeShown;
  private final BooleanProperty sideShown;
  private final BooleanProperty tabsShown;

  private record Parts(Node centre, Optional<Node> side, List<Tab> tabs, double tabsHeight) {}

  Pages(Workspace workspace, Map<Page, Mode> modes, Node tree) {
    this.workspace = workspace;
    this.modes = modes;
    this.tree = tree;
    text = new TextSide(workspace);
    problems = new ProblemsTab(workspace).tab();
    left = new Dock(Side.LEFT, workspace.settings());
    right = new Dock(Side.RIGHT, workspace.settings());
    bottom = new Dock(Side.BOTTOM, workspace.settings());
    tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
    outer.setCenter(Dock.clipped(inner));
    outer.setMinSize(0, 0);
    treeShown = panelSwitch("tree", "Show or hide the tree", "Shortcut+B");
    sideShown = panelSwitch("side", "Show or hide the side panel", "Shortcut+Shift+B");
    tabsShown = panelSwitch("bottom", "Show or hide the bottom panel", "Shortcut+J");
    List.of(
            workspace.pageProperty(),
            workspace.companionProperty(),
            treeShown,
            sideShown,
            tabsShown)
        .forEach(each -> each.addListener((value, before, now) -> arrange()));
    arrange();
  }

  Node view() {
    return outer;
  }

  private BooleanProperty panelSwitch(String name, String title, String shortcut) {
    var shown = new SimpleBooleanProperty(workspace.settings().flag("shown." + name, true));
    shown.subscribe(value -> workspace.settings().put("shown." + name, value));
    workspace
        .actions()
        .add(
            Action.of(Action.MenuName.VIEW, "panels", title, () -> shown.set(!shown.get()))
                .withShortcut(shortcut));
    return shown;
  }

  private void arrange() {
    Page page = workspace.pageProperty().get();
    String name = page.name().toLowerCase(Locale.ROOT);
    Parts parts = built.computeIfAbsent(page, this::build);
    inner.setCenter(parts.centre());
    inner.setLeft(
        workspace
            .companionProperty()
            .get()
            .map(companion -> left.holding(companion, "companion", 340))
            .orElseGet(
                () ->
                    page.isAboutModel() && treeShown.get()
                        ? left.holding(tree, "tree", 250)
                        : null));
    inner.setRight(
        parts
            .side()
            .filter(unused -> sideShown.get())
            .map(side -> right.holding(side, name + ".side", page == Page.EDIT ? 270 : 320))
            .orElse(null));
    if (!tabs.getTabs().equals(parts.tabs())) {
      tabs.getTabs().setAll(parts.tabs());
      tabs.getSelectionModel().selectFirst();
    }
    outer.setBottom(
        parts.tabs().isEmpty() || !tabsShown.get()
            ? null
            : bottom.holding(tabs, name + ".bottom", parts.tabsHeight()));
  }

  private Parts build(Page page) {
    Mode mode = requireNonNull(modes.get(page));
    var centre = new BorderPane(Dock.clipped(new StackPane(mode.centre())));
    var tools = Controls.styled(new HBox(), "tool-row");
    tools.getChildren().addAll(mode.tools());
    centre.setTop(tools.getChildren().isEmpty() ? null : tools);
    if (page == Page.EDIT) {
      addEditingAids(centre, tools);
    }
    List<Tab> pageTabs = new ArrayList<>(mode.tabs());
    if (page.isAboutModel()) {
      pageTabs.add(problems);
    }
    return new Parts(Dock.clipped(centre), mode.side(), pageTabs, mode.tabsHeight());
  }

  /** Undo, Redo and the text view belong to the document, and so to the frame. */
  private void addEditingAids(BorderPane centre, HBox tools) {
    Actions actions = workspace.actions();
    tools.getChildren().add(0, Controls.divider());
    tools
        .getChildren()
        .addAll(
            0,
            actions.all().stream()
                .filter(action -> action.section().equals("undo"))
                .map(actions::button)
                .toList());
    tools.getChildren().addAll(Controls.spacer(), text.button());
    centre.setTop(tools);
    Node dock = new Dock(Side.RIGHT, workspace.settings()).holding(text.view(), "text", 400);
    text.shownProperty().subscribe(shown -> centre.setRight(shown ? dock : null));
  }
}
