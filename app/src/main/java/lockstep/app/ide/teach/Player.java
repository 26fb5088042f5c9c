package lockstep.app.ide.teach;

import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.input.KeyEvent;
import javafx.util.Subscription;
import lockstep.simulator.internal.lesson.Lesson;
import lockstep.simulator.internal.lesson.Place;

/** Where a lesson stands. The page, the panel and a presentation all follow one player. */
final class Player {
  private final ObjectProperty<Place> place;

  Player(Lesson lesson) {
    place = new SimpleObjectProperty<>(Place.start(lesson));
  }

  Place place() {
    return place.get();
  }

  void move(UnaryOperator<Place> move) {
    place.set(move.apply(place.get()));
  }

  /** Tells a view where the lesson stands, now and after every move. */
  Subscription follow(Consumer<Place> view) {
    return place.subscribe(view);
  }

  /** As {@link #follow}, for the moves that reach another step. */
  Subscription followSlides(Consumer<Place> view) {
    return place.map(Place::slideIndex).subscribe(unused -> view.accept(place.get()));
  }

  /** Lets the keys that a clicker sends move the lesson, wherever in a panel the focus is. */
  <T extends Node> T drivenFrom(T panel) {
    panel.addEventFilter(
        KeyEvent.KEY_PRESSED,
        key -> {
          UnaryOperator<Place> move =
              switch (key.getCode()) {
                case RIGHT, DOWN, PAGE_DOWN -> Place::next;
                case LEFT, UP, PAGE_UP -> Place::previous;
                case HOME -> at -> at.atSlide(0);
                case END -> Place::end;
                default -> null;
              };
          if (move != null) {
            key.consume();
            move(move);
          }
        });
    return panel;
  }
}
