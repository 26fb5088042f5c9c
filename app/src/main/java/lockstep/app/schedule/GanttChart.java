package lockstep.app.schedule;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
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
import lockstep.simulator.internal.schedule.run.Happening;
import lockstep.simulator.internal.schedule.run.Job;
import lockstep.simulator.internal.schedule.run.Schedule;
import lockstep.simulator.internal.schedule.tasks.TaskSet;
import org.jspecify.annotations.Nullable;

/** A schedule with a row for each task: when its jobs are released, wait, run and are due. */
public final class GanttChart {
  private static final double ROW = 33;
  private static final double BAR = 15;
  private static final double TOP = 4;
  private static final double RIGHT = 22;
  private static final double AXIS = 24;
  private static final double LEGEND = 24;
  private static final double PAPER_WIDTH = 1000;
  private static final int MOST_ROWS = 100;
  private static final int MOST_JOBS_IN_SIGHT = 1500;
  private static final int JOBS_AT_FIRST = 60;

  /** The stretch of time that is in sight, in ticks. */
  public record Span(double from, double length) {
    public boolean contains(double time) {
      return time >= from && time <= from + length;
    }
  }

  private final Schedule schedule;
  private final TaskSet set;
  private final List<Integer> rows;
  private final int[] rowOf;
  private final double left;

  public GanttChart(Schedule schedule) {
    this.schedule = schedule;
    set = schedule.set();
    int shown = schedule.worst().task();
    BitSet influences = set.influencesOn(shown);
    rows =
        schedule.jobs().stream()
            .map(Job::task)
            .distinct()
            .sorted(
                Comparator.comparingInt(task -> task == shown ? 0 : influences.get(task) ? 1 : 2))
            .limit(MOST_ROWS)
            .sorted(
                Comparator.comparingInt((Integer task) -> set.task(task).cpu())
                    .thenComparing(task -> task))
            .toList();
    rowOf = set.all().stream().map(rows::indexOf).toArray();
    left = 28 + rows.stream().mapToDouble(task -> Face.STRONG.width(label(task))).max().orElse(0);
  }

  private String label(int task) {
    String cpu = set.processors().size() > 1 ? set.processorOf(task).name() + " · " : "";
    return Strokes.fitted(cpu + set.task(task).name(), Face.STRONG, 170);
  }

  /** The tasks that have a row, from the top. */
  public List<Integer> tasks() {
    return rows;
  }

  public double height() {
    return bottom() + AXIS + LEGEND;
  }

  private double bottom() {
    return TOP + rows.size() * ROW;
  }

  /** The job in question with what leads up to it, and its deadline if that is near. */
  public Span opening() {
    Job worst = schedule.worst();
    double busySince = schedule.happenings().get(schedule.focus()).time();
    double from =
        Math.min(
            (double) worst.release(), Math.max(busySince, schedule.end() - timeOf(JOBS_AT_FIRST)));
    long due = worst.release() + set.task(worst.task()).deadline();
    double to =
        due - from <= 2 * (schedule.end() - from) ? Math.max(due, schedule.end()) : schedule.end();
    return limited(new Span(from, to - from));
  }

  /** How long the run takes, on average, to release so many jobs. */
  private double timeOf(int jobs) {
    return schedule.end() * (double) jobs / schedule.jobs().size();
  }

  /** The nearest span that lies within the run and is not too crowded to draw. */
  public Span limited(Span span) {
    double longest = Math.min(2.0 * schedule.end(), timeOf(MOST_JOBS_IN_SIGHT));
    double length = Math.max(2, Math.min(span.length, longest));
    return new Span(Math.max(0, Math.min(span.from, schedule.end() - length / 2)), length);
  }

  public double timeAt(double x, Span span, double width) {
    return span.from + (x - left) / (width - left - RIGHT) * span.length;
  }

  /** The span for paper, with no cursor. */
  public Picture picture(Colours colours, Span span) {
    return new Picture(
        schedule.title(),
        new Rect(0, -32, PAPER_WIDTH, height() + 36),
        colours.paper(),
        painter -> {
          Strokes.text(painter, schedule.title(), 10, -14, Face.STATE, colours.text());
          paint(painter, colours, PAPER_WIDTH, span, null);
        });
  }

  /** Paints it. What comes after the current step is pale. */
  public void paint(
      Painter painter, Colours colours, double width, Span span, @Nullable Happening current) {
    var painting = new Painting(painter, colours, Math.max(width, left + 100), span);
    painting.grid();
    schedule.jobs().forEach(painting::waiting);
    schedule.slices().forEach(painting::running);
    schedule.jobs().forEach(painting::marks);
    if (current != null) {
      painting.cursor(current);
    }
    painting.legend();
  }

  private final class Painting {
    private final Painter painter;
    private final Colours colours;
    private final double width;
    private final Span span;

    Painting(Painter painter, Colours colours, double width, Span span) {
      this.painter = painter;
      this.colours = colours;
      this.width = width;
      this.span = span;
    }

    private double x(long time) {
      double share = Math.max(0, Math.min(1, (time - span.from) / span.length));
      return left + share * (width - left - RIGHT);
    }

    private double baseline(int task) {
      return TOP + (rowOf[task] + 1) * ROW - 3;
    }

    private boolean shows(Job job, long from, long to) {
      return rowOf[job.task()] >= 0 && to >= span.from && from <= span.from + span.length;
    }

    void grid() {
      double labelWidth = 26 + Face.SMALL.width(set.scale().withUnit(schedule.end()));
      long step = Strokes.roundStep(span.length * labelWidth / (width - left - RIGHT));
      for (long time = (long) Math.ceil(span.from / step) * step;
          span.contains((double) time);
          time += step) {
        Strokes.tick(painter, colours, time, set.scale()::withUnit, x(time), TOP, bottom());
      }
      for (int task : rows) {
        double y = baseline(task);
        Face face = task == schedule.worst().task() ? Face.STRONG : Face.LABEL;
        Strokes.text(painter, label(task), 10, y - BAR / 2, face, colours.text());
        line(new Vec(left, y), new Vec(width - RIGHT, y), colours.line().faded(0.5), 1);
      }
    }

    void waiting(Job job) {
      long end = Math.min(job.finish(), schedule.end());
      if (!job.isDropped() && shows(job, job.release(), end)) {
        double x = x(job.release());
        waitingBar(x, baseline(job.task()), x(end) - x, inkOf(job));
      }
    }

    private void waitingBar(double x, double y, double length, Ink ink) {
      Strokes.box(painter, new Rect(x, y - 5, length, 5), ink.faded(0.35));
    }

    private Ink inkOf(Job job) {
      boolean late = job.responseBy(schedule.end()) > set.task(job.task()).deadline();
      return late
          ? colours.danger()
          : job.equals(schedule.worst()) ? colours.success() : colours.accent();
    }

    void running(Schedule.Slice slice) {
      Job job = slice.job();
      if (rowOf[job.task()] < 0 || x(slice.start()) == x(slice.end())) {
        return;
      }
      double x = x(slice.start());
      var bar = new Rect(x, baseline(job.task()) - BAR, Math.max(1, x(slice.end()) - x - 0.5), BAR);
      Strokes.box(painter, bar, inkOf(job));
      String number = "#" + job.number();
      if (Face.SMALL.width(number) + 8 < bar.width()) {
        painter.centredText(number, bar.centre(), Face.SMALL, colours.paper());
      }
      if (slice.preempted() && span.contains((double) slice.end())) {
        preemption(x(slice.end()), bar.bottom());
      }
    }

    void marks(Job job) {
      long deadline = set.task(job.task()).deadline();
      long due = job.release() + deadline;
      if (shows(job, job.release(), job.release())) {
        if (job.isDropped()) {
          drop(x(job.release()), baseline(job.task()));
        } else {
          release(x(job.release()), baseline(job.task()));
        }
      }
      if (!job.isDropped() && shows(job, due, due)) {
        boolean late = job.responseBy(schedule.end()) > deadline;
        deadline(x(due), baseline(job.task()), late);
      }
    }

    private void release(double x, double y) {
      line(new Vec(x, y - BAR - 8), new Vec(x, y), colours.text(), 1.2);
      head(x, y - BAR - 13, y - BAR - 7, colours.text());
    }

    /** It stays above the bar, where it hides no job's number. */
    private void deadline(double x, double y, boolean missed) {
      if (missed) {
        var centre = new Vec(x, y - BAR - 7);
        painter.fill(Pill.circle(centre, 7), colours.paper());
        painter.fill(Pill.circle(centre, 6), colours.danger());
        painter.centredText("!", centre, Face.SMALL, colours.paper());
      } else {
        head(x, y - BAR, y - BAR - 6, colours.warning());
      }
    }

    private void head(double x, double tip, double base, Ink ink) {
      painter.fill(List.of(new Vec(x, tip), new Vec(x - 3.5, base), new Vec(x + 3.5, base)), ink);
    }

    private void preemption(double x, double y) {
      for (double offset : new double[] {-8, -5}) {
        line(
            new Vec(x + offset, y - BAR - 7),
            new Vec(x + offset, y - BAR - 2),
            colours.muted(),
            1.6);
      }
    }

    private void drop(double x, double y) {
      var centre = new Vec(x, y - BAR - 5);
      line(centre.plus(-4, -4), centre.plus(4, 4), colours.warning(), 2);
      line(centre.plus(-4, 4), centre.plus(4, -4), colours.warning(), 2);
    }

    void cursor(Happening current) {
      double x = x(current.time());
      if (current.time() < schedule.end()) {
        var future = new Rect(x, TOP, width - RIGHT + 8 - x, bottom() - TOP);
        Strokes.box(painter, future, colours.paper().faded(0.65));
      }
      if (shows(current.job(), current.time(), current.time())) {
        line(new Vec(x, TOP), new Vec(x, bottom() + 3), colours.accent(), 1.5);
        var dot = Pill.circle(new Vec(x, baseline(current.job().task())), 3.5);
        painter.fill(dot, colours.paper());
        painter.stroke(dot, Pen.solid(colours.accent(), 1.5));
      }
    }

    void legend() {
      double y = height() - 2;
      double x = 18;
      release(x, y + 2);
      x = caption("release", x);
      deadline(x, y + 6, false);
      x = caption("deadline", x);
      Strokes.box(painter, new Rect(x - 7, y - 17, 13, 10), colours.accent());
      x = caption("running", x);
      waitingBar(x - 7, y - 9, 13, colours.accent());
      x = caption("waiting", x);
      preemption(x + 7, y + 7);
      x = caption("preempted", x);
      drop(x, y + 8);
      x = caption("dropped", x);
      deadline(x, y + 10, true);
      caption("missed", x);
    }

    private double caption(String text, double x) {
      Strokes.text(painter, text, x + 10, height() - 14, Face.SMALL, colours.muted());
      return x + 32 + Face.SMALL.width(text);
    }

    private void line(Vec from, Vec to, Ink ink, double thickness) {
      painter.stroke(Curve.line(from, to), Pen.solid(ink, thickness));
    }
  }
}
