package lockstep.app.ide.simulate;

import java.util.List;
import javafx.geometry.Orientation;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.VBox;
import lockstep.app.ide.board.Board;
import lockstep.app.ide.workspace.Controls;
import lockstep.simulator.internal.step.Step;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The run's steps from left to right, with the other branches below the step where they part. */
final class HistoryStrip {
  private final Simulation simulation;
  private final ListView<Step> list = new ListView<>();

  HistoryStrip(Simulation simulation) {
    this.simulation = simulation;
    list.setId("history");
    list.setOrientation(Orientation.HORIZONTAL);
    list.setCellFactory(unused -> new StepCell());
    simulation.onChange(this::refresh);
    refresh();
  }

  Parent view() {
    return list;
  }

  private void refresh() {
    list.getItems().setAll(simulation.run().branch());
    list.scrollTo(Math.max(0, simulation.run().current().depth() - 4));
  }

  private String title(Step step) {
    return step.event() == Step.START ? "start" : simulation.tables().eventName(step.event());
  }

  private void goTo(Step step) {
    simulation.change(run -> run.goTo(step));
  }

  private final class StepCell extends ListCell<Step> {
    @Override
    protected void updateItem(@Nullable Step step, boolean empty) {
      super.updateItem(step, empty);
      setGraphic(step == null ? null : column(step));
    }

    private Node column(Step step) {
      int ahead = step.depth() - simulation.run().current().depth();
      Button pill = Controls.button(title(step), () -> goTo(step));
      pill.getStyleClass().setAll("step", ahead == 0 ? "now" : ahead > 0 ? "ahead" : "past");
      pill.setFocusTraversable(false);
      if (step.depth() > 0) {
        pill.setGraphic(Controls.label(String.valueOf(step.depth()), "step-number"));
      }
      var column = new VBox(2, pill);
      List<Step> others =
          simulation.run().alternatives(step).stream()
              .filter(other -> !other.equals(step))
              .toList();
      if (!others.isEmpty()) {
        column.getChildren().add(branches(others));
      }
      return column;
    }

    private Node branches(List<Step> others) {
      Button button =
          Controls.iconButton(
              Feather.GIT_BRANCH,
              "Go to another branch that starts here",
              () -> goTo(others.get(0)));
      button.getStyleClass().add("branch");
      button.setText(others.size() == 1 ? title(others.get(0)) : others.size() + " others");
      if (others.size() > 1) {
        var menu = new ContextMenu();
        others.forEach(other -> menu.getItems().add(Board.item(title(other), () -> goTo(other))));
        button.setOnAction(unused -> menu.show(button, Side.BOTTOM, 0, 0));
      }
      return button;
    }
  }
}
