package lockstep.app.ide.compare;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import lockstep.app.ide.workspace.Controls;
import lockstep.model.internal.check.Difference;
import lockstep.model.internal.support.Wording;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The verdict of a comparison, and a card for each trace that tells the models apart. */
final class DifferenceView extends VBox {
  /** A longer trace shows only its end; the simulator has all of it. */
  private static final int SHOWN_EVENTS = 40;

  private static final double WIDTH = 640;
  private static final double TALLEST_LIST = 440;

  private Consumer<List<String>> onSimulate = trace -> {};

  DifferenceView(Difference difference, String otherName, List<String> notes) {
    super(12);
    setId("difference");
    setPrefWidth(WIDTH);
    Controls.withStyleSheet(this, DifferenceView.class, "compare.css");
    Label verdict =
        Controls.styled(
            Controls.paragraph(difference.summary(), "verdict"),
            difference.isNone() ? Styles.SUCCESS : Styles.WARNING);
    verdict.setGraphic(
        new FontIcon(difference.isNone() ? Feather.CHECK_CIRCLE : Feather.ALERT_CIRCLE));
    getChildren().add(verdict);
    if (!difference.isNone()) {
      var cards = new VBox(8);
      difference.evidence("this model", otherName).forEach(e -> cards.getChildren().add(card(e)));
      ScrollPane list = Controls.scrolling(cards);
      list.setMaxHeight(TALLEST_LIST);
      list.prefViewportHeightProperty().bind(cards.heightProperty());
      getChildren().add(list);
    }
    notes.forEach(note -> getChildren().add(Controls.paragraph(note, Styles.TEXT_MUTED)));
  }

  void setOnSimulate(Consumer<List<String>> taker) {
    onSimulate = taker;
  }

  private Node card(Difference.Evidence evidence) {
    var text = new VBox(8, Controls.paragraph(evidence.claim()), chips(evidence.trace()));
    HBox.setHgrow(text, Priority.ALWAYS);
    Button simulate = Controls.button("Simulate", () -> onSimulate.accept(evidence.trace()));
    simulate.setGraphic(new FontIcon(Feather.PLAY));
    simulate.setMinWidth(USE_PREF_SIZE);
    return Controls.styled(new HBox(12, text, Controls.styled(simulate, "simulate")), "evidence");
  }

  private static Node chips(List<String> trace) {
    var chips = new FlowPane(4, 4);
    int first = Math.max(0, trace.size() - SHOWN_EVENTS);
    if (first > 0 || trace.isEmpty()) {
      String lead = trace.isEmpty() ? "No events" : Wording.count(first, "earlier event") + " …";
      chips.getChildren().add(Controls.label(lead, Styles.TEXT_MUTED));
    }
    for (String event : trace.subList(first, trace.size())) {
      chips.getChildren().add(Controls.label(event, "mono", "step"));
    }
    return chips;
  }
}
