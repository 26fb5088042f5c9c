package lockstep.app.ide.board;

import java.util.List;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import lockstep.app.ide.workspace.Controls;
import org.kordamp.ikonli.feather.Feather;

/** The chips at the foot of the board: a row or two of them, and all when it is opened. */
final class ChipTray extends HBox {
  private static final double ROW = 25;
  private static final double ROOMY_BOARD = 480;

  private final FlowPane rows = new FlowPane(4, 4);
  private final ScrollPane scroll = Controls.scrolling(rows);
  private final BooleanProperty open = new SimpleBooleanProperty();
  private final ToggleButton opener =
      Controls.toggle(Feather.CHEVRON_UP, "", "Show all the other automata, or just a few", open);
  private double boardHeight;
  private boolean alone;

  ChipTray() {
    getStyleClass().add("chip-tray");
    getChildren().addAll(scroll, opener);
    HBox.setHgrow(scroll, Priority.ALWAYS);
    scroll.setVbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    scroll.setMinSize(0, 0);
    managedProperty().bind(visibleProperty());
    rows.heightProperty().subscribe(() -> Platform.runLater(this::fit));
    open.subscribe(this::fit);
  }

  /** With no card on the board, the chips have it {@code alone}. */
  void show(List<Chip> chips, boolean isAlone) {
    if (!chips.equals(rows.getChildren())) {
      rows.getChildren().setAll(chips);
    }
    alone = isAlone;
    opener.setText(String.valueOf(chips.size()));
    setVisible(!chips.isEmpty());
    fit();
  }

  void setBoardHeight(double value) {
    boardHeight = value;
    fit();
  }

  private void fit() {
    double closed = ROW * (boardHeight > ROOMY_BOARD ? 2 : 1) - rows.getVgap();
    opener.setVisible(!alone && rows.getHeight() > closed + 1);
    scroll.setPrefHeight(
        Math.min(rows.getHeight(), open.get() || alone ? boardHeight * 0.6 : closed));
  }
}
