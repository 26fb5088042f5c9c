package lockstep.app.ide.replay;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import lockstep.app.ide.workspace.Controls;
import lockstep.model.internal.product.Tables;
import lockstep.simulator.internal.debug.Row;
import lockstep.simulator.internal.replay.Step;
import lockstep.simulator.internal.trace.TraceLine;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** One row of the table: a line's number, its model events and its text. */
final class LineRow extends HBox {
  static final double HEIGHT = 20;
  private static final int LONGEST = 400;
  private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");
  private static final PseudoClass VIOLATION = PseudoClass.getPseudoClass("violation");
  private static final PseudoClass TROUBLE = PseudoClass.getPseudoClass("trouble");
  private static final PseudoClass PLAIN = PseudoClass.getPseudoClass("plain");

  private final Label mark = Controls.label("", "line-mark");
  private final Label number = Controls.label("", "line-number", "mono");
  private final HBox events = Controls.styled(new HBox(), "line-events");
  private final Label text = Controls.label("", "line-text", "mono");
  private @Nullable Row row;

  LineRow() {
    getStyleClass().add("line-row");
    getChildren().addAll(mark, number, events, text);
    HBox.setHgrow(text, Priority.ALWAYS);
    text.setMinWidth(0);
  }

  Optional<Row> row() {
    return Optional.ofNullable(row);
  }

  /**
   * Shows a line.
   *
   * @param place null unless the debugger is at this line
   * @param shift how many characters of the text are scrolled out on the left
   */
  void show(Row value, Tables tables, @Nullable Place place, Predicate<Step> breaks, int shift) {
    row = value;
    TraceLine line = value.line();
    boolean refused =
        value.steps().stream().anyMatch(step -> step.outcome() == Step.Outcome.REFUSED);
    String trouble =
        line.kind() == TraceLine.Kind.LOSS
            ? "events lost"
            : line.kind() == TraceLine.Kind.UNPARSED ? "not understood" : "";
    pseudoClassStateChanged(CURRENT, place != null);
    pseudoClassStateChanged(VIOLATION, refused);
    pseudoClassStateChanged(TROUBLE, !trouble.isEmpty());
    pseudoClassStateChanged(PLAIN, value.steps().isEmpty());
    Ikon icon =
        refused
            ? Feather.X_OCTAGON
            : !trouble.isEmpty()
                ? Feather.ALERT_TRIANGLE
                : value.steps().stream().anyMatch(breaks)
                    ? Feather.DISC
                    : place != null ? Feather.CHEVRON_RIGHT : null;
    mark.setGraphic(icon == null ? null : new FontIcon(icon));
    number.setText(String.valueOf(line.number()));
    String whole = line.text();
    text.setText(
        whole
            .substring(Math.min(shift, whole.length()), Math.min(shift + LONGEST, whole.length()))
            .replaceAll("\\p{Cntrl}", " "));
    events.getChildren().clear();
    for (int i = 0; i < value.steps().size(); i++) {
      Step step = value.steps().get(i);
      Label event =
          Controls.label(
              Place.eventName(tables, step),
              "line-event",
              step.outcome().name().toLowerCase(Locale.ROOT));
      event.pseudoClassStateChanged(CURRENT, place != null && place.index() == i);
      events.getChildren().add(event);
    }
    if (!trouble.isEmpty()) {
      events.getChildren().add(Controls.label(trouble, "line-trouble"));
    }
  }
}
