package lockstep.app.ide;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import lockstep.app.bundled.Bundled;
import lockstep.app.ide.workspace.Action;
import lockstep.app.ide.workspace.Controls;
import lockstep.app.ide.workspace.Dialogs;
import lockstep.app.ide.workspace.Request;
import lockstep.app.ide.workspace.Selection;
import lockstep.app.ide.workspace.Workspace;
import org.jspecify.annotations.Nullable;

/** Finds any action, automaton, event, example or recent file by a few typed letters. */
final class CommandPalette {
  private record Entry(String title, String kind, String keys, Runnable body) {
    /** 0 for the best match, and -1 for none. */
    int rank(String query) {
      String name = title.toLowerCase(Locale.ROOT);
      String all = name + " " + kind.toLowerCase(Locale.ROOT);
      if (!Arrays.stream(query.split("\\s+")).allMatch(all::contains)) {
        return -1;
      }
      return name.startsWith(query) ? 0 : name.contains(query) ? 1 : 2;
    }
  }

  private CommandPalette() {}

  static void show(Workspace workspace) {
    List<Entry> entries = entries(workspace);
    var field = new TextField();
    field.setPromptText("An action, an automaton, an event or an example");
    var list = new ListView<Entry>();
    list.setFocusTraversable(false);
    list.setPlaceholder(Controls.label("Nothing matches. Try fewer letters.", "muted"));
    var card = Controls.styled(new VBox(8, field, list), "dialog-card");
    card.setId("palette");
    Dialogs.Sheet sheet = workspace.dialogs().overlay(card, Pos.TOP_CENTER);
    Consumer<Entry> take =
        entry -> {
          sheet.close();
          workspace.notices().attempt(entry.body());
        };
    list.setCellFactory(unused -> new EntryCell(take));
    field
        .textProperty()
        .subscribe(
            typed -> {
              String query = typed.strip().toLowerCase(Locale.ROOT);
              list.getItems()
                  .setAll(
                      entries.stream()
                          .filter(entry -> entry.rank(query) >= 0)
                          .sorted(Comparator.comparingInt(entry -> entry.rank(query)))
                          .toList());
              list.getSelectionModel().selectFirst();
              list.scrollTo(0);
            });
    field.addEventFilter(
        KeyEvent.KEY_PRESSED,
        key -> {
          var chosen = list.getSelectionModel();
          switch (key.getCode()) {
            case DOWN -> chosen.selectNext();
            case UP -> chosen.selectPrevious();
            case ENTER -> Optional.ofNullable(chosen.getSelectedItem()).ifPresent(take);
            default -> {
              return;
            }
          }
          list.scrollTo(Math.max(0, chosen.getSelectedIndex() - 5));
          key.consume();
        });
    card.getParent()
        .setOnMouseClicked(
            click -> {
              if (click.getTarget().equals(card.getParent())) {
                sheet.close();
              }
            });
    field.requestFocus();
  }

  private static List<Entry> entries(Workspace workspace) {
    List<Entry> entries = new ArrayList<>();
    for (Action action : workspace.actions().all()) {
      KeyCombination keys = action.shortcut();
      if (action.enabled().get()) {
        entries.add(
            new Entry(
                action.title(),
                action.menu().name().toLowerCase(Locale.ROOT),
                keys == null ? "" : keys.getDisplayText(),
                action.body()));
      }
    }
    workspace
        .model()
        .automata()
        .forEach(
            automaton ->
                entries.add(
                    new Entry(
                        automaton.name(),
                        "automaton",
                        "",
                        () -> workspace.reveal(Selection.of(automaton.name())))));
    workspace
        .model()
        .events()
        .forEach(
            event ->
                entries.add(
                    new Entry(
                        event.name(),
                        "event",
                        "",
                        () -> workspace.reveal(workspace.selection().withEvent(event.name())))));
    for (Bundled shelf : Bundled.values()) {
      shelf
          .examples()
          .forEach(
              example ->
                  entries.add(
                      new Entry(
                          example.name(),
                          "example " + shelf.noun(),
                          "",
                          () -> workspace.request(new Request.OpenExample(shelf, example)))));
    }
    workspace
        .settings()
        .recentFiles()
        .forEach(
            file ->
                entries.add(
                    new Entry(
                        String.valueOf(file.getFileName()),
                        "recent file",
                        "",
                        () -> workspace.request(new Request.OpenFile(file)))));
    return entries;
  }

  private static final class EntryCell extends ListCell<Entry> {
    EntryCell(Consumer<Entry> take) {
      setOnMouseClicked(unused -> Optional.ofNullable(getItem()).ifPresent(take));
      setPrefWidth(0);
    }

    @Override
    protected void updateItem(@Nullable Entry entry, boolean empty) {
      super.updateItem(entry, empty);
      setGraphic(
          entry == null
              ? null
              : new HBox(
                  10,
                  new Label(entry.title()),
                  Controls.label(entry.kind(), "muted"),
                  Controls.spacer(),
                  Controls.label(entry.keys(), "muted")));
      if (getGraphic() instanceof HBox row) {
        row.setAlignment(Pos.CENTER_LEFT);
      }
    }
  }
}
