package lockstep.app.ide.board;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import lockstep.app.diagram.geometry.Rect;

/** Packs cards in justified rows, in their order, at one zoom for all. */
final class Shelves {
  static final double GAP = 8;
  private static final double ZOOM_STEP = 0.96;

  /** What a card needs: room for its title, and for its drawing at 100%. */
  record Need(double titleWidth, Rect drawing) {}

  private final List<Need> needs;
  private final double width;
  private final double tallest;
  private final int leading;

  /**
   * No card gets wider than {@code width} or taller than {@code tallest}: its drawing shrinks.
   *
   * @param leading how many cards at the front share no row with a taller one behind them
   */
  Shelves(List<Need> needs, double width, double tallest, int leading) {
    this.leading = leading;
    this.needs = needs;
    this.width = width;
    this.tallest = tallest;
  }

  /** The largest zoom between the bounds at which the first {@code count} cards fit in a height. */
  OptionalDouble zoomToFit(int count, double height, double least, double most) {
    for (double zoom = most; zoom >= least; zoom *= ZOOM_STEP) {
      if (bottom(places(zoom).subList(0, count)) <= height) {
        return OptionalDouble.of(zoom);
      }
    }
    return OptionalDouble.empty();
  }

  List<Rect> places(double zoom) {
    List<Rect> places = new ArrayList<>();
    List<Rect> row = new ArrayList<>();
    double used = 0;
    for (Need need : needs) {
      Rect size = size(need, zoom);
      boolean pushesLeaders =
          places.size() < leading
              && places.size() + row.size() >= leading
              && row.stream().allMatch(other -> other.height() < size.height());
      if (!row.isEmpty() && (used + size.width() > width || pushesLeaders)) {
        justify(row, used, places);
        row.clear();
        used = 0;
      }
      row.add(size);
      used += size.width() + GAP;
    }
    justify(row, used, places);
    return places;
  }

  static double bottom(List<Rect> places) {
    return places.isEmpty() ? 0 : places.get(places.size() - 1).bottom();
  }

  private Rect size(Need need, double zoom) {
    Rect drawing = need.drawing();
    double fitting =
        Math.min(
            zoom,
            Math.min(width / drawing.width(), (tallest - Card.TITLE_HEIGHT) / drawing.height()));
    return new Rect(
        0,
        0,
        Math.min(width, Math.max(need.titleWidth(), drawing.width() * fitting)),
        Math.floor(Card.TITLE_HEIGHT + drawing.height() * fitting));
  }

  private void justify(List<Rect> row, double used, List<Rect> places) {
    double top = places.isEmpty() ? 0 : bottom(places) + GAP;
    double height = row.stream().mapToDouble(Rect::height).max().orElse(0);
    double left = 0;
    for (Rect size : row) {
      double widened = size.width() + (width + GAP - used) / row.size();
      places.add(new Rect(left, top, widened, height));
      left += widened + GAP;
    }
  }
}
