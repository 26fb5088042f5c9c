package lockstep.app.schedule;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import lockstep.app.diagram.geometry.Arrow;
import lockstep.app.diagram.geometry.Cubic;
import lockstep.app.diagram.geometry.Curve;
import lockstep.app.diagram.geometry.Pill;
import lockstep.app.diagram.geometry.Rect;
import lockstep.app.diagram.geometry.Vec;
import lockstep.app.diagram.paint.Colours;
import lockstep.app.diagram.paint.Face;
import lockstep.app.diagram.paint.Ink;
import lockstep.app.diagram.paint.Painter;
import lockstep.app.diagram.paint.Pen;
import lockstep.app.diagram.paint.Picture;
import lockstep.app.diagram.paint.Strokes;
import lockstep.simulator.internal.schedule.Schedulability;
import lockstep.simulator.internal.schedule.Verdict;
import lockstep.simulator.internal.schedule.tasks.Task;
import lockstep.simulator.internal.schedule.tasks.TaskSet;

/**
 * Processors as bands, tasks as boxes and sources as arrows. A task stands one column to the right
 * of its source, so arrows run only in the gaps.
 */
public final class ChainPicture {
  private static final double WIDTH = 116;
  private static final double HEIGHT = 40;
  private static final double GAP = 10;
  private static final double ARROW_GAP = 44;
  private static final double TITLE = 28;

  private final Schedulability result;
  private final TaskSet set;
  private final Map<Integer, Rect> boxes = new HashMap<>();
  private final List<Rect> bands = new ArrayList<>();

  public ChainPicture(Schedulability result) {
    this.result = result;
    set = result.set();
    int deepest = set.all().stream().map(this::depth).max().orElse(0);
    int columns = Math.max(deepest + 1, Math.max(2, (int) Math.ceil(Math.sqrt(set.size() / 2.0))));
    double pitch = WIDTH + (deepest > 0 ? ARROW_GAP : GAP);
    double top = 0;
    for (int cpu = 0; cpu < set.processors().size(); cpu++) {
      var taken = new BitSet();
      Comparator<Integer> chainsFirst =
          Comparator.comparing((Integer task) -> !isChained(task)).thenComparingInt(this::depth);
      for (int task : set.on(cpu).boxed().sorted(chainsFirst).toList()) {
        int cell = depth(task);
        while (taken.get(cell)) {
          cell += isChained(task) ? columns : 1;
        }
        taken.set(cell);
        int row = cell / columns;
        double y = top + TITLE + row * (HEIGHT + GAP);
        boxes.put(task, new Rect(GAP + cell % columns * pitch, y, WIDTH, HEIGHT));
      }
      double height = TITLE + Math.ceil(taken.length() / (double) columns) * (HEIGHT + GAP);
      bands.add(new Rect(0, top, 2 * GAP + (columns - 1) * pitch + WIDTH, height));
      top += height + GAP;
    }
  }

  private int depth(int task) {
    return set.task(task).hasSource() ? 1 + depth(set.task(task).source()) : 0;
  }

  private boolean isChained(int task) {
    return set.task(task).hasSource() || set.releasedBy(task).length > 0;
  }

  public Rect bounds() {
    return Rect.enclosing(bands.stream()).grown(GAP);
  }

  public OptionalInt taskAt(Vec point) {
    return set.all().stream().filter(task -> box(task).contains(point)).findFirst();
  }

  private Rect box(int task) {
    return Objects.requireNonNull(boxes.get(task));
  }

  public Picture picture(Colours colours) {
    return new Picture(
        "Processors and chains", bounds(), colours.paper(), painter -> paint(painter, colours, -1));
  }

  /** Paints it, with one task picked out unless {@code chosen} is -1. */
  public void paint(Painter painter, Colours colours, int chosen) {
    for (int cpu = 0; cpu < bands.size(); cpu++) {
      Rect band = bands.get(cpu);
      painter.fill(new Pill(band, 8), colours.line().faded(0.12));
      String name = Strokes.fitted(set.processors().get(cpu).name(), Face.STRONG, WIDTH);
      double x = 2 * GAP + Face.STRONG.width(name);
      String rest = Strokes.fitted(result.describe(cpu), Face.SMALL, band.width() - x);
      Strokes.text(painter, name, GAP, band.y() + TITLE / 2, Face.STRONG, colours.text());
      Strokes.text(painter, rest, x, band.y() + TITLE / 2, Face.SMALL, colours.muted());
    }
    for (int task = 0; task < set.size(); task++) {
      if (set.task(task).hasSource()) {
        paintArrow(painter, colours, task);
      }
      paintTask(painter, colours, task, task == chosen);
    }
  }

  private void paintArrow(Painter painter, Colours colours, int index) {
    Task task = set.task(index);
    Vec from = box(task.source()).centre().plus(WIDTH / 2, 0);
    Vec to = box(index).centre().plus(-WIDTH / 2, 0);
    var curve = new Cubic(from, from.plus(ARROW_GAP * 0.6, 0), to.plus(-ARROW_GAP * 0.9, 0), to);
    painter.arrow(
        Arrow.along(new Curve(List.of(curve))), new Pen(colours.line(), 1.3, task.lag() > 0));
  }

  private void paintTask(Painter painter, Colours colours, int index, boolean chosen) {
    Task task = set.task(index);
    boolean late = result.responses().get(index).verdict() == Verdict.MISSED;
    var shape = new Pill(box(index), 7);
    Ink outline = chosen ? colours.accent() : late ? colours.danger() : colours.line();
    painter.fill(shape, late ? colours.tint(colours.danger()) : colours.paper());
    painter.stroke(shape, Pen.solid(outline, chosen ? 2 : 1));
    String lag = task.lag() > 0 ? ", +0…" + set.scale().format(task.lag()) : "";
    painter.centredText(
        Strokes.fitted(task.name(), Face.STRONG, WIDTH - (late ? 56 : 8)) + (late ? " misses" : ""),
        shape.centre().plus(0, -8),
        Face.STRONG,
        late ? colours.danger() : colours.text());
    painter.centredText(
        Strokes.fitted(task.activation() + lag, Face.SMALL, WIDTH - 6),
        shape.centre().plus(0, 9),
        Face.SMALL,
        colours.muted());
  }
}
