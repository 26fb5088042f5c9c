package lockstep.app.ide.board;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javafx.animation.Transition;
import javafx.application.Platform;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;
import lockstep.app.ide.workspace.Controls;
import lockstep.model.internal.support.Wording;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The part of the wall that is in sight, with a button that tells of the cards below it. */
final class WallView extends StackPane {
  /** A card counts as seen once this much of it shows. */
  private static final double GLIMPSE = 70;

  private final Wall wall = new Wall();
  private final ScrollPane scroll = Controls.scrolling(wall);
  private final Button more =
      Controls.button("", () -> below().findFirst().ifPresent(this::scrollTo));
  private final Transition travel = new Travel();
  private List<Card> refusing = List.of();

  WallView() {
    getChildren().addAll(scroll, more);
    setMinSize(0, 0);
    scroll.setMinSize(0, 0);
    more.getStyleClass().setAll("more-cards");
    more.setGraphic(new FontIcon(Feather.ARROW_DOWN));
    more.setFocusTraversable(false);
    more.setVisible(false);
    setAlignment(more, Pos.BOTTOM_RIGHT);
    setMargin(more, new Insets(0, 22, 4, 0));
    heightProperty().subscribe(height -> wall.setVisibleHeight(height.doubleValue()));
    scroll.vvalueProperty().subscribe(this::countHidden);
    wall.setOnLaidOut(() -> Platform.runLater(this::countHidden));
  }

  List<Card> cards() {
    return wall.cards();
  }

  /** Shows cards, of which the first {@code refusers} refuse. */
  void setCards(List<Card> cards, int refusers) {
    travel.stop();
    if (!cards.equals(wall.cards()) || refusers > refusing.size()) {
      scroll.setVvalue(0);
    }
    refusing = cards.subList(0, refusers);
    wall.setCards(cards, refusers);
  }

  void setScale(double value) {
    wall.setScale(value);
  }

  /** Runs a dot along each edge that was just taken. */
  void animate() {
    travel.playFromStart();
  }

  void scrollTo(Card card) {
    applyCss();
    layout();
    scroll.setVvalue(
        hiddenHeight() == 0 ? 0 : Math.min(1, (card.getLayoutY() - Shelves.GAP) / hiddenHeight()));
  }

  private double hiddenHeight() {
    return Math.max(0, wall.getHeight() - getHeight());
  }

  private double top() {
    return scroll.getVvalue() * hiddenHeight();
  }

  private Stream<Card> below() {
    return cards().stream()
        .filter(card -> card.getLayoutY() + GLIMPSE > top() + getHeight())
        .sorted(Comparator.comparingDouble(Card::getLayoutY));
  }

  private void countHidden() {
    long refusers = below().filter(refusing::contains).count();
    more.setVisible(below().findAny().isPresent());
    more.setText(
        refusers > 0
            ? Wording.count(refusers, "more refuses", "more refuse")
            : below().count() + " more");
    more.pseudoClassStateChanged(Card.REFUSING, refusers > 0);
  }

  private final class Travel extends Transition {
    Travel() {
      setCycleDuration(Duration.millis(320));
    }

    @Override
    protected void interpolate(double fraction) {
      for (Card card : cards()) {
        boolean inSight =
            card.getLayoutY() < top() + getHeight() && card.getLayoutY() + card.getHeight() > top();
        if (inSight || fraction == 1) {
          card.travel(fraction);
        }
      }
    }
  }
}
