package lockstep.app.ide.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.collections.transformation.FilteredList;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import lockstep.app.ide.workspace.Choice;
import lockstep.app.ide.workspace.Controls;
import lockstep.app.ide.workspace.Dialogs;
import lockstep.app.ide.workspace.Workspace;
import lockstep.model.internal.support.Wording;
import lockstep.simulator.internal.replay.TracedThread;
import org.jspecify.annotations.Nullable;

/** A list of a trace's threads to pick one from; a pid that it lacks can be typed. */
final class ThreadList {
  private ThreadList() {}

  /** "pi-hi (55)", or "pid 55" if its name is not known. */
  static String name(List<TracedThread> threads, int pid) {
    return threads.stream()
        .filter(thread -> thread.pid() == pid)
        .map(thread -> thread.name() + " (" + pid + ")")
        .findFirst()
        .orElse("pid " + pid);
  }

  /** Asks in a dialog, which has a button for no thread unless {@code none} is "". */
  static void ask(
      Workspace workspace,
      String title,
      List<TracedThread> threads,
      String none,
      Consumer<OptionalInt> answer) {
    List<Dialogs.Sheet> sheet = new ArrayList<>();
    Region list =
        view(
            FXCollections.observableArrayList(threads),
            pid -> {
              sheet.forEach(Dialogs.Sheet::close);
              answer.accept(OptionalInt.of(pid));
            });
    list.setPrefHeight(340);
    Choice[] choices =
        none.isEmpty()
            ? new Choice[] {Choice.CANCEL}
            : new Choice[] {
              Choice.CANCEL, Choice.of(none, () -> answer.accept(OptionalInt.empty()))
            };
    sheet.add(workspace.dialogs().show(title, list, choices));
  }

  static Region view(ObservableList<TracedThread> threads, IntConsumer pick) {
    var field = new TextField();
    field.setId("thread-filter");
    field.setPromptText("A name or a pid, then Enter");
    var matching = new FilteredList<>(threads);
    field
        .textProperty()
        .subscribe(
            typed ->
                matching.setPredicate(
                    thread ->
                        (thread.pid() + " " + thread.name())
                            .toLowerCase(Locale.ROOT)
                            .contains(typed.strip().toLowerCase(Locale.ROOT))));
    field.setOnAction(
        unused -> {
          if (field.getText().strip().matches("\\d{1,9}")) {
            pick.accept(Integer.parseInt(field.getText().strip()));
          } else if (!matching.isEmpty()) {
            pick.accept(matching.get(0).pid());
          }
        });
    var list = new ListView<>(matching);
    list.setId("threads");
    list.setPlaceholder(
        Controls.label("Threads are listed once the whole trace is read.", "muted"));
    list.setCellFactory(unused -> new ThreadCell(pick));
    list.setOnKeyPressed(
        key -> {
          if (key.getCode() == KeyCode.ENTER && !list.getSelectionModel().isEmpty()) {
            pick.accept(list.getSelectionModel().getSelectedItem().pid());
          }
        });
    VBox.setVgrow(list, Priority.ALWAYS);
    var view = new VBox(6, field, list);
    view.setPrefWidth(520);
    view.setMaxWidth(560);
    return Controls.withStyleSheet(view, ThreadList.class, "replay.css");
  }

  private static final class ThreadCell extends ListCell<TracedThread> {
    ThreadCell(IntConsumer pick) {
      setPrefWidth(0);
      setOnMouseClicked(
          unused -> {
            if (getItem() != null) {
              pick.accept(getItem().pid());
            }
          });
    }

    @Override
    protected void updateItem(@Nullable TracedThread thread, boolean empty) {
      super.updateItem(thread, empty);
      setGraphic(thread == null ? null : row(thread));
    }

    private static Node row(TracedThread thread) {
      var row =
          new HBox(
              8,
              Controls.label(String.valueOf(thread.pid()), "thread-pid", "mono"),
              Controls.label(thread.name()));
      if (thread.isRealTime()) {
        row.getChildren().add(Controls.label("real-time", "chip", "accent"));
      }
      row.getChildren()
          .addAll(
              Controls.spacer(),
              Controls.label(
                  Wording.count(thread.runs(), "run")
                      + ", "
                      + Wording.count(thread.wakeups(), "wakeup"),
                  "muted"));
      row.setAlignment(Pos.CENTER_LEFT);
      return row;
    }
  }
}
