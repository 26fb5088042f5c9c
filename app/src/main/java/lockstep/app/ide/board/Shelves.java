package lockstep.app.ide.board;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import lockstep.app.diagram.geometry.Rect;

/**
 * Packs cards in justified rows at one zoom, in their order except where a later one fills a gap.
 */
final class Shelves {
  static final double GAP = 8;
  private static final double ZOOM_STEP = 0.96;

  /** What a card needs: room for its title, and for its drawing at 100%. */
  record Need(double titleWidth, Rect drawing) {}

  private final List<Need> needs;
  private final double width;
  private final double tallest;
  private final int leading;

  private static final class Shelf {
    final List<Integer> cards = new ArrayList<>();
    double used;
    double height;
  }

  /**
   * No card gets wider than {@code width} or taller than {@code tallest}: its drawing shrinks.
   *
   * @param leading how many cards at the front are neither passed nor pushed down by the others
   */
  Shelves(List<Need> needs, double width, double tallest, int leading) {
    this.needs = needs;
    this.width = width;
    this.tallest = tallest;
    this.leading = leading;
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

  /** Where each card goes, in the order of the needs. */
  List<Rect> places(double zoom) {
    Rect[] places = needs.stream().map(need -> size(need, zoom)).toArray(Rect[]::new);
    double top = 0;
    for (Shelf shelf : shelve(places)) {
      double left = 0;
      for (int card : shelf.cards) {
        double widened = places[card].width() + (width + GAP - shelf.used) / shelf.cards.size();
        places[card] = new Rect(left, top, widened, shelf.height);
        left += widened + GAP;
      }
      top += shelf.height + GAP;
    }
    return List.of(places);
  }

  static double bottom(List<Rect> places) {
    return places.stream().mapToDouble(Rect::bottom).max().orElse(0);
  }

  private List<Shelf> shelve(Rect[] sizes) {
    List<Shelf> shelves = new ArrayList<>();
    int firstOpen = 0;
    for (int card = 0; card < sizes.length; card++) {
      firstOpen = card == leading ? Math.max(0, shelves.size() - 1) : firstOpen;
      int at = firstOpen;
      while (at < shelves.size() && !takes(shelves.get(at), card, sizes[card])) {
        at++;
      }
      if (at == shelves.size()) {
        shelves.add(new Shelf());
      }
      Shelf shelf = shelves.get(at);
      shelf.cards.add(card);
      shelf.used += sizes[card].width() + GAP;
      shelf.height = Math.max(shelf.height, sizes[card].height());
    }
    return shelves;
  }

  private boolean takes(Shelf shelf, int card, Rect size) {
    boolean pushesLeaders =
        card >= leading && shelf.cards.get(0) < leading && size.height() > shelf.height;
    return shelf.used + size.width() <= width && !pushesLeaders;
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
}
