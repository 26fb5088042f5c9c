package lockstep.app.ide.tree;

import java.util.List;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Cursor;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Tooltip;
import javafx.scene.control.TreeCell;
import javafx.scene.control.TreeItem;
import javafx.scene.input.MouseDragEvent;
import javafx.scene.layout.HBox;
import lockstep.app.ide.editor.commands.AutomatonCommands;
import lockstep.app.ide.editor.fields.DraggedLabels;
import lockstep.app.ide.workspace.Controls;
import lockstep.app.ide.workspace.Workspace;
import lockstep.model.internal.check.Finding;
import lockstep.model.internal.edit.AutomatonEdits;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Shows one row. Events can be dragged from it to the canvas, and automata to another place. */
final class EntryCell extends TreeCell<Entry> {
  private static final PseudoClass DROP_TARGET = PseudoClass.getPseudoClass("drop-target");

  private final Workspace workspace;

  EntryCell(Workspace workspace) {
    this.workspace = workspace;
    setPrefWidth(0);
    setMnemonicParsing(false);
    setOnDragDetected(unused -> startDrag());
    setOnMouseReleased(unused -> setCursor(null));
    setOnMouseDragEntered(drag -> pseudoClassStateChanged(DROP_TARGET, moved(drag).isPresent()));
    setOnMouseDragExited(drag -> pseudoClassStateChanged(DROP_TARGET, false));
    setOnMouseDragReleased(
        drag ->
            moved(drag)
                .ifPresent(
                    name ->
                        workspace.edit(
                            "Reorder automata",
                            model -> AutomatonEdits.moveTo(model, name, getItem().name()))));
  }

  @Override
  protected void updateItem(Entry entry, boolean empty) {
    super.updateItem(entry, empty);
    getStyleClass().removeAll("section", "off", "uncontrollable");
    setTooltip(null);
    setGraphic(null);
    setText(empty ? null : entry.name());
    if (entry instanceof Entry.Section section) {
      getStyleClass().add("section");
      setText(section.name() + "  " + section.count());
    } else if (entry instanceof Entry.OfAutomaton automaton) {
      show(automaton);
    } else if (entry instanceof Entry.OfLabel label) {
      setGraphic(new FontIcon(label.group() ? Feather.LIST : Feather.ZAP));
      setTooltip(new Tooltip((label.name() + "\n" + label.description()).strip()));
      if (!label.controllable()) {
        getStyleClass().add("uncontrollable");
      }
    }
  }

  private void show(Entry.OfAutomaton automaton) {
    var box = new CheckBox();
    box.setSelected(automaton.enabled());
    box.setFocusTraversable(false);
    box.setAccessibleText("Switch " + automaton.name() + " on or off");
    box.setOnAction(
        unused -> {
          box.setSelected(automaton.enabled());
          new AutomatonCommands(workspace).toggle(List.of(automaton.name()));
        });
    var graphic = new HBox(4, box);
    graphic.setAlignment(Pos.CENTER_LEFT);
    automaton
        .trouble()
        .map(
            severity ->
                Controls.styled(
                    new FontIcon(
                        severity == Finding.Severity.ERROR
                            ? Feather.X_CIRCLE
                            : Feather.ALERT_TRIANGLE),
                    severity.id()))
        .ifPresent(graphic.getChildren()::add);
    setGraphic(graphic);
    setTooltip(new Tooltip(automaton.name()));
    if (!automaton.enabled()) {
      getStyleClass().add("off");
    }
  }

  private void startDrag() {
    if (getItem() instanceof Entry.OfLabel label) {
      List<String> selected =
          getTreeView().getSelectionModel().getSelectedItems().stream()
              .map(TreeItem::getValue)
              .filter(Entry.OfLabel.class::isInstance)
              .map(Entry::name)
              .toList();
      setUserData(
          new DraggedLabels(selected.contains(label.name()) ? selected : List.of(label.name())));
    } else if (getItem() instanceof Entry.OfAutomaton) {
      setUserData(getItem());
    } else {
      return;
    }
    setCursor(Cursor.CLOSED_HAND);
    startFullDrag();
  }

  /** The automaton that is being dragged, if it can take this one's place. */
  private Optional<String> moved(MouseDragEvent drag) {
    return getItem() instanceof Entry.OfAutomaton
            && drag.getGestureSource() instanceof EntryCell source
            && source.getUserData() instanceof Entry.OfAutomaton dragged
            && getTreeItem().getParent().getChildren().stream()
                .anyMatch(item -> item.getValue().equals(dragged))
        ? Optional.of(dragged.name())
        : Optional.empty();
  }
}
