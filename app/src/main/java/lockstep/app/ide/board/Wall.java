package lockstep.app.ide.board;

import java.util.List;
import java.util.OptionalDouble;
import javafx.geometry.Orientation;
import javafx.scene.layout.Region;
import lockstep.app.diagram.geometry.Rect;
import org.jspecify.annotations.Nullable;

/** Lays out the cards as large as the visible area allows. */
final class Wall extends Region {
  private static final double MARGIN = 8;

  /** Below this, labels cannot be read, so the wall scrolls instead. */
  private static final double LEAST_ZOOM = 0.72;

  /** Seeing every automaton that refuses is worth smaller labels. */
  private static final double LEAST_LEADING_ZOOM = 0.58;

  private static final double MOST_ZOOM = 1.3;
  private static final double LEAST_HEIGHT = 170;

  private List<Card> cards = List.of();
  private @Nullable Plan last;
  private int leading;
  private double visibleHeight;
  private double scale = 1;
  private Runnable onLaidOut = () -> {};

  private record Plan(List<Rect> places, double zoom) {}

  /** Shows cards, of which the first {@code leadingCount} must be seen without scrolling. */
  void setCards(List<Card> value, int leadingCount) {
    cards = value;
    leading = leadingCount;
    last = null;
    getChildren().removeIf(child -> !value.contains(child));
    getChildren().addAll(value.stream().filter(card -> card.getParent() == null).toList());
    requestLayout();
  }

  List<Card> cards() {
    return cards;
  }

  void setVisibleHeight(double value) {
    visibleHeight = value;
    requestLayout();
  }

  void setOnLaidOut(Runnable handler) {
    onLaidOut = handler;
  }

  void setScale(double value) {
    scale = value;
    requestLayout();
  }

  @Override
  public Orientation getContentBias() {
    return Orientation.HORIZONTAL;
  }

  @Override
  protected double computeMinWidth(double height) {
    return 0;
  }

  @Override
  protected double computePrefHeight(double width) {
    return Shelves.bottom(plan(width < 0 ? getWidth() : width).places()) + 2 * MARGIN;
  }

  @Override
  protected void layoutChildren() {
    Plan plan = plan(getWidth());
    for (int i = 0; i < cards.size(); i++) {
      Rect place = plan.places().get(i);
      cards.get(i).view().setMaxZoom(plan.zoom());
      cards
          .get(i)
          .resizeRelocate(
              snapPositionX(MARGIN + place.x()),
              snapPositionY(MARGIN + place.y()),
              snapSizeX(place.width()),
              snapSizeY(place.height()));
    }
    if (!plan.equals(last)) {
      last = plan;
      onLaidOut.run();
    }
  }

  private Plan plan(double outerWidth) {
    double width = Math.max(1, outerWidth - 2 * MARGIN);
    double height = Math.max(LEAST_HEIGHT, visibleHeight - 2 * MARGIN - 1);

    var shelves =
        new Shelves(
            cards.stream()
                .map(card -> new Shelves.Need(card.titleWidth(), card.drawing()))
                .toList(),
            width,
            height,
            leading);
    // An enlarged board is driven by a clicker, which cannot scroll, so it shrinks further.
    double least = scale > 1 ? LEAST_ZOOM / 2 : LEAST_ZOOM;
    OptionalDouble whole = shelves.zoomToFit(cards.size(), height, least, MOST_ZOOM * scale);
    double zoom =
        whole.orElseGet(
            () ->
                shelves
                    .zoomToFit(
                        leading > 0 ? leading : cards.size(),
                        height,
                        leading > 0 ? Math.min(least, LEAST_LEADING_ZOOM) : least,
                        scale)
                    .orElse(least));
    List<Rect> places = shelves.places(zoom);
    if (whole.isPresent() && !places.isEmpty()) {
      places = stretched(places, height / Shelves.bottom(places));
    }
    return new Plan(places, zoom);
  }

  /** Fills the height, keeping the gaps as they are. */
  private static List<Rect> stretched(List<Rect> places, double factor) {
    double bottom = Shelves.bottom(places);
    return places.stream()
        .map(
            place ->
                new Rect(
                    place.x(),
                    place.y() * factor,
                    place.width(),
                    place.height() * factor
                        + (place.bottom() < bottom ? Shelves.GAP * (factor - 1) : 0)))
        .toList();
  }
}
