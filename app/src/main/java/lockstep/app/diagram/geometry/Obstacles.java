package lockstep.app.diagram.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The boxes and lines that are on a drawing so far, in a grid for quick tests of free room. */
public final class Obstacles {
  /** The owner of what belongs to nobody in particular. */
  public static final int NOBODY = -1;

  private static final int MAX_CELLS_ACROSS = 200;

  private record Item(Vec from, Vec to, @Nullable Rect box, int owner) {}

  private final Rect area;
  private final double cell;
  private final int columns;
  private final int rows;
  private final List<@Nullable List<Item>> cells;

  /** Things may lie outside the area too, but are then slower to find. */
  public Obstacles(Rect area) {
    this.area = area;
    cell = Math.max(64, Math.max(area.width(), area.height()) / MAX_CELLS_ACROSS);
    columns = (int) (area.width() / cell) + 1;
    rows = (int) (area.height() / cell) + 1;
    cells = new ArrayList<>(Collections.nCopies(columns * rows, null));
  }

  public void add(Rect box, int owner) {
    insert(box, new Item(Vec.ZERO, Vec.ZERO, box, owner));
  }

  public void add(Curve curve, int owner) {
    List<Vec> points = curve.polyline();
    for (int i = 1; i < points.size(); i++) {
      Vec from = points.get(i - 1);
      Vec to = points.get(i);
      insert(Rect.spanning(from, to), new Item(from, to, null, owner));
    }
  }

  public boolean isFree(Rect box) {
    return !touches(box, owner -> true);
  }

  /** Whether the box touches anything whose owner counts. */
  public boolean touches(Rect box, IntPredicate counts) {
    for (int row = row(box.y()); row <= row(box.bottom()); row++) {
      for (int column = column(box.x()); column <= column(box.right()); column++) {
        List<Item> items = cells.get(row * columns + column);
        for (int i = 0; items != null && i < items.size(); i++) {
          Item item = items.get(i);
          if (counts.test(item.owner)
              && (item.box != null
                  ? item.box.intersects(box)
                  : box.isCrossedBy(item.from, item.to))) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** How many of the points along a curve come within a margin of something whose owner counts. */
  public int contacts(Curve curve, double margin, IntPredicate counts) {
    int steps = (int) Math.min(80, 2 + curve.length() / (1.5 * margin));
    int contacts = 0;
    for (int i = 0; i <= steps; i++) {
      if (touches(Rect.around(curve.at(i / (double) steps), 2 * margin, 2 * margin), counts)) {
        contacts++;
      }
    }
    return contacts;
  }

  /** The box moved no farther than it must be to have a margin of free room. */
  public Rect nearestFree(Rect box, double margin) {
    for (double reach = 0; ; reach += Math.max(6, reach / 7)) {
      int tries = reach == 0 ? 1 : 24;
      for (int i = 0; i < tries; i++) {
        Rect moved =
            box.centredOn(box.centre().plus(Vec.heading(2 * Math.PI * i / tries).times(reach)));
        if (isFree(moved.grown(margin))) {
          return moved;
        }
      }
    }
  }

  private void insert(Rect box, Item item) {
    for (int row = row(box.y()); row <= row(box.bottom()); row++) {
      for (int column = column(box.x()); column <= column(box.right()); column++) {
        List<Item> items = cells.get(row * columns + column);
        if (items == null) {
          items = new ArrayList<>();
          cells.set(row * columns + column, items);
        }
        items.add(item);
      }
    }
  }

  private int column(double x) {
    return Math.max(0, Math.min(columns - 1, (int) ((x - area.x()) / cell)));
  }

  private int row(double y) {
    return Math.max(0, Math.min(rows - 1, (int) ((y - area.y()) / cell)));
  }
}
