package lockstep.app.ide.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.collections.ListChangeListener;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TextField;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import lockstep.app.ide.editor.commands.AutomatonCommands;
import lockstep.app.ide.editor.commands.EventCommands;
import lockstep.app.ide.workspace.Action;
import lockstep.app.ide.workspace.Controls;
import lockstep.app.ide.workspace.Page;
import lockstep.app.ide.workspace.Selection;
import lockstep.app.ide.workspace.Workspace;
import org.kordamp.ikonli.feather.Feather;

/** The filtered list of automata, events and groups, in step with the workspace's selection. */
public final class ModelTree {
  private final Workspace workspace;
  private final AutomatonCommands automata;
  private final EventCommands events;
  private final TextField filter = new TextField();
  private final TreeItem<Entry> root = new TreeItem<>(new Entry.Section("", 0));
  private final TreeView<Entry> tree = new TreeView<>(root);
  private final Label empty = Controls.paragraph("", "muted", "tree-empty");
  private final VBox view;
  private ContextMenu menu = new ContextMenu();
  private boolean syncing;

  /** Adds its action to the workspace. */
  public ModelTree(Workspace workspace) {
    this.workspace = workspace;
    automata = new AutomatonCommands(workspace);
    events = new EventCommands(workspace);
    tree.setId("tree");
    tree.setShowRoot(false);
    tree.setFixedCellSize(25);
    tree.setCellFactory(unused -> new EntryCell(workspace));
    tree.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
    tree.getSelectionModel()
        .getSelectedItems()
        .addListener((ListChangeListener<TreeItem<Entry>>) change -> picked());
    // A half-typed property is written when it loses the focus, which must come before the
    // selection moves.
    tree.addEventFilter(MouseEvent.MOUSE_PRESSED, press -> tree.requestFocus());
    tree.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
    tree.setOnMouseClicked(this::clicked);
    tree.setOnContextMenuRequested(this::showMenu);
    var body = new StackPane(tree, Controls.showWhen(empty, Bindings.isEmpty(root.getChildren())));
    VBox.setVgrow(body, Priority.ALWAYS);
    view =
        Controls.withStyleSheet(
            Controls.styled(new VBox(header(), body), "panel", "model-tree"),
            ModelTree.class,
            "tree.css");
    Stream.of(
            workspace.tablesProperty(), workspace.check().verdictProperty(), filter.textProperty())
        .forEach(source -> source.addListener((property, before, now) -> fill()));
    workspace.documentProperty().addListener((property, before, now) -> filter.clear());
    workspace.selectionProperty().addListener((property, before, now) -> follow());
    workspace
        .actions()
        .add(
            Action.of(Action.MenuName.VIEW, "panels", "Filter the tree", filter::requestFocus)
                .withShortcut("Shortcut+Shift+F"));
    fill();
  }

  public Node view() {
    return view;
  }

  private Node header() {
    filter.setId("tree-filter");
    filter.setPromptText("Filter");
    filter.setOnKeyPressed(
        key -> {
          if (key.getCode() == KeyCode.ESCAPE) {
            filter.clear();
          } else if ((key.getCode() == KeyCode.ENTER || key.getCode() == KeyCode.DOWN)
              && tree.getExpandedItemCount() > 1) {
            tree.requestFocus();
            tree.getSelectionModel().clearAndSelect(1);
          }
        });
    HBox.setHgrow(filter, Priority.ALWAYS);
    Button add =
        Controls.iconButton(Feather.PLUS, "Add an automaton, an event or a group", () -> {});
    add.setId("tree-add");
    add.setOnAction(unused -> replaceMenu(creating()).show(add, Side.BOTTOM, 0, 0));
    return Controls.styled(new HBox(filter, add), "tree-header");
  }

  private List<Action> creating() {
    return Stream.concat(automata.creating().stream(), events.creating().stream()).toList();
  }

  /** Changes rows in place where it can, so that the scrolling and the folding stay. */
  private void fill() {
    Map<String, List<Entry>> sections =
        Entry.sections(
            workspace.model(),
            workspace.check().verdictProperty().get().findings(),
            filter.getText());
    empty.setText(
        filter.getText().isBlank()
            ? "Nothing here yet. Add an automaton with +."
            : "No name matches the filter.");
    syncing = true;
    update(
        root,
        sections.entrySet().stream()
            .<Entry>map(section -> new Entry.Section(section.getKey(), section.getValue().size()))
            .toList());
    for (TreeItem<Entry> section : root.getChildren()) {
      update(section, sections.getOrDefault(section.getValue().name(), List.of()));
    }
    syncing = false;
    follow();
  }

  private void update(TreeItem<Entry> parent, List<Entry> entries) {
    Map<String, TreeItem<Entry>> old =
        parent.getChildren().stream()
            .collect(Collectors.toMap(item -> item.getValue().name(), item -> item));
    List<TreeItem<Entry>> items = new ArrayList<>();
    for (Entry entry : entries) {
      TreeItem<Entry> item = old.get(entry.name());
      if (item == null) {
        item = new TreeItem<>(entry);
        item.setExpanded(true);
      } else if (!item.getValue().equals(entry)) {
        item.setValue(entry);
      }
      items.add(item);
    }
    if (!items.equals(parent.getChildren())) {
      tree.getSelectionModel().clearSelection();
      parent.getChildren().setAll(items);
    }
  }

  private List<String> pickedNames(Class<? extends Entry> kind) {
    return tree.getSelectionModel().getSelectedItems().stream()
        .filter(Objects::nonNull)
        .map(TreeItem::getValue)
        .filter(kind::isInstance)
        .map(Entry::name)
        .toList();
  }

  private void picked() {
    if (syncing) {
      return;
    }
    List<String> names = pickedNames(Entry.OfAutomaton.class);
    List<String> labels = pickedNames(Entry.OfLabel.class);
    syncing = true;
    if (!labels.isEmpty()) {
      workspace.select(workspace.selection().withEvent(labels.get(labels.size() - 1)));
    } else if (!names.isEmpty()) {
      // The one on the canvas stays there while others join it.
      Optional<String> shown = workspace.selection().automaton().filter(names::contains);
      workspace.select(
          new Selection(
              Stream.concat(shown.stream(), names.stream()).distinct().toList(),
              Set.of(),
              Set.of(),
              null));
    }
    syncing = false;
  }

  private void follow() {
    Selection selection = workspace.selection();
    String event = selection.event();
    Class<? extends Entry> kind = event != null ? Entry.OfLabel.class : Entry.OfAutomaton.class;
    Set<String> wanted = event != null ? Set.of(event) : Set.copyOf(selection.automata());
    if (syncing
        || (event != null
            ? pickedNames(kind).contains(event)
            : Set.copyOf(pickedNames(Entry.class)).equals(wanted))) {
      return;
    }
    syncing = true;
    tree.getSelectionModel().clearSelection();
    root.getChildren().stream()
        .filter(TreeItem::isExpanded)
        .flatMap(section -> section.getChildren().stream())
        .filter(item -> kind.isInstance(item.getValue()) && wanted.contains(item.getValue().name()))
        .forEach(item -> tree.getSelectionModel().select(tree.getRow(item)));
    syncing = false;
    int row = tree.getSelectionModel().getSelectedIndex();
    if (row >= 0
        && tree.lookup(".virtual-flow") instanceof VirtualFlow<?> flow
        && flow.getFirstVisibleCell() != null
        && flow.getLastVisibleCell() != null
        && (row < flow.getFirstVisibleCell().getIndex()
            || row > flow.getLastVisibleCell().getIndex())) {
      tree.scrollTo(Math.max(0, row - 3));
    }
  }

  private void pressed(KeyEvent key) {
    boolean label = workspace.selection().event() != null;
    if (!label && pickedNames(Entry.OfAutomaton.class).isEmpty()) {
      return;
    }
    Runnable command =
        switch (key.getCode()) {
          case DELETE -> label ? events::delete : automata::delete;
          case F2 -> label ? events::askName : automata::askName;
          case SPACE ->
              label || key.isShortcutDown()
                  ? null
                  : () -> automata.toggle(workspace.selection().automata());
          case ENTER -> () -> workspace.show(Page.EDIT);
          default -> null;
        };
    if (command != null) {
      workspace.notices().attempt(command);
      key.consume();
    } else if (key.isShortcutDown() && key.isShiftDown() && key.getCode().isArrowKey()) {
      // The tree would take these keys for its own selection.
      automata.onSelection().stream()
          .filter(action -> action.shortcut() != null && action.shortcut().match(key))
          .forEach(workspace.actions()::run);
      key.consume();
    }
  }

  private void clicked(MouseEvent click) {
    if (click.getButton() == MouseButton.PRIMARY) {
      menu.hide();
      // A click on the row that is selected already goes back from a state to the whole automaton.
      picked();
      if (click.getClickCount() == 2 && !pickedNames(Entry.OfAutomaton.class).isEmpty()) {
        workspace.show(Page.EDIT);
      }
    }
  }

  private void showMenu(ContextMenuEvent request) {
    List<Action> own =
        workspace.selection().event() != null ? events.onSelection() : automata.onSelection();
    replaceMenu(Stream.concat(own.stream(), creating().stream()).toList())
        .show(tree, request.getScreenX(), request.getScreenY());
  }

  private ContextMenu replaceMenu(List<Action> actions) {
    menu.hide();
    menu = workspace.actions().contextMenu(actions);
    return menu;
  }
}
