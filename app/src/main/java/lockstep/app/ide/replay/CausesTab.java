package lockstep.app.ide.replay;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.Tab;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import lockstep.app.ide.workspace.Controls;
import lockstep.simulator.internal.replay.Cause;
import lockstep.simulator.internal.replay.Explanation;
import lockstep.simulator.internal.replay.ReplayResult;
import lockstep.simulator.internal.replay.Violation;
import org.jspecify.annotations.Nullable;

/** The violations grouped by cause, the commonest first. */
final class CausesTab {
  private static final int LINKS = 5;

  private final Tab tab = new Tab("Causes");
  private final ListView<Cause> list = new ListView<>();
  private final Label empty = Controls.label("", "muted");
  private final Navigator navigator;

  CausesTab(Replaying replaying, Navigator navigator) {
    this.navigator = navigator;
    list.setId("causes");
    list.setPlaceholder(empty);
    list.setCellFactory(unused -> new CauseCell());
    list.getSelectionModel()
        .selectedItemProperty()
        .subscribe(() -> go(list.getSelectionModel().getSelectedItem()));
    tab.setContent(list);
    replaying.onChange(change -> refresh(replaying));
    refresh(replaying);
  }

  Tab tab() {
    return tab;
  }

  private void refresh(Replaying replaying) {
    List<Cause> causes = replaying.result().map(ReplayResult::causes).orElse(List.of());
    list.getSelectionModel().clearSelection();
    list.getItems()
        .setAll(causes.stream().sorted(Comparator.comparingLong(Cause::count).reversed()).toList());
    tab.setText(causes.isEmpty() ? "Causes" : "Causes (" + causes.size() + ")");
    empty.setText(
        replaying
            .result()
            .map(SummaryTab::verdict)
            .orElse("Once a trace has been replayed, its violations are grouped here by cause."));
  }

  private void go(@Nullable Cause cause) {
    if (cause != null) {
      navigator.goTo(cause.first().line());
    }
  }

  private final class CauseCell extends ListCell<Cause> {
    CauseCell() {
      setPrefWidth(0);
      setOnMouseClicked(unused -> go(getItem()));
    }

    @Override
    protected void updateItem(@Nullable Cause cause, boolean isEmpty) {
      super.updateItem(cause, isEmpty);
      setGraphic(cause == null ? null : row(cause));
    }

    private Node row(Cause cause) {
      Violation first = cause.first();
      var title = new HBox(8, Controls.label(Explanation.headline(first), "cause-title"));
      if (first.isTracingGap()) {
        title.getChildren().add(Controls.label("tracing gap", "chip", "warning"));
      }
      var lines = new HBox(8, Controls.label(cause.count() == 1 ? "line" : "lines", "muted"));
      cause.lines().stream()
          .limit(LINKS)
          .forEach(
              line ->
                  lines
                      .getChildren()
                      .add(Prose.link(String.valueOf(line), () -> navigator.goTo(line))));
      if (cause.count() > lines.getChildren().size() - 1) {
        lines.getChildren().add(Controls.label("…", "muted"));
      }
      lines.setMinWidth(USE_PREF_SIZE);
      title.getChildren().addAll(Controls.spacer(), lines);
      var text = new VBox(1, title, Controls.label(Explanation.likelyCause(first), "muted"));
      HBox.setHgrow(text, Priority.ALWAYS);
      return new HBox(
          12,
          Controls.label(String.format(Locale.ROOT, "%,d×", cause.count()), "cause-count"),
          text);
    }
  }
}
