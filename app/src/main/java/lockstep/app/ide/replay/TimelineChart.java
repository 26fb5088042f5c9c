package lockstep.app.ide.replay;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lockstep.app.diagram.geometry.Pill;
import lockstep.app.diagram.geometry.Rect;
import lockstep.app.diagram.geometry.Vec;
import lockstep.app.diagram.paint.Colours;
import lockstep.app.diagram.paint.Face;
import lockstep.app.diagram.paint.Ink;
import lockstep.app.diagram.paint.Painter;
import lockstep.app.diagram.paint.Strokes;
import lockstep.model.internal.product.Tables;
import lockstep.simulator.internal.binding.InstanceKey;
import lockstep.simulator.internal.debug.DebugSession;
import lockstep.simulator.internal.debug.Lane;
import lockstep.simulator.internal.debug.Marks;
import lockstep.simulator.internal.debug.Timeline;
import lockstep.simulator.internal.inference.StateSet;
import lockstep.simulator.internal.trace.TraceLine;

/**
 * A stretch of the trace as lanes: an axis, the busiest instances, and the states of some automata.
 *
 * @param instance the one whose states are drawn
 * @param ticks what the axis says at some lines
 */
record TimelineChart(
    Timeline timeline,
    Tables tables,
    long instance,
    List<Lane> lanes,
    List<Integer> automata,
    SortedMap<Long, String> ticks) {
  /** The room for the lanes' names. */
  static final double GUTTER = 150;

  static final double RIGHT_MARGIN = 12;
  private static final double AXIS = 20;
  private static final double LANE = 18;
  private static final double PIXELS_A_BUCKET = 2;
  private static final double PIXELS_A_TICK = 190;
  private static final int HEADER_LINES = 40;
  private static final int FEWEST_INSTANCES = 2;

  /** Hues that are told apart in both themes, and none of which is the red of a violation. */
  private static final List<Ink> HUES =
      Stream.of(0x3b82f6, 0x10b981, 0xa855f7, 0xf59e0b, 0x06b6d4, 0x84cc16, 0x64748b)
          .map(Ink::of)
          .toList();

  /** How many lanes fit in a height. */
  static int rowsIn(double height) {
    return Math.max(FEWEST_INSTANCES + 1, (int) ((height - AXIS) / LANE));
  }

  /** Reads the trace, so call it off the JavaFX thread. */
  static TimelineChart of(
      DebugSession session,
      long first,
      long last,
      double width,
      int rows,
      long instance,
      List<String> automata) {
    Timeline timeline =
        session.timeline(
            first, last, Math.max(1, (int) (width / PIXELS_A_BUCKET)), OptionalLong.of(instance));
    ToIntFunction<Lane> violations =
        lane -> IntStream.range(0, timeline.buckets()).map(lane::violations).sum();
    ToIntFunction<Lane> events =
        lane -> IntStream.range(0, timeline.buckets()).map(lane::events).sum();
    List<Lane> lanes =
        timeline.lanes().stream()
            .filter(
                lane ->
                    timeline.lanes().size() == 1
                        || lane.instance() != InstanceKey.GLOBAL
                        || events.applyAsInt(lane) > 0)
            .sorted(
                Comparator.comparing((Lane lane) -> lane.instance() == instance)
                    .thenComparingInt(violations)
                    .thenComparingInt(events)
                    .reversed())
            .limit(Math.max(FEWEST_INSTANCES, rows - automata.size()))
            .sorted(Comparator.comparingLong(Lane::instance))
            .toList();
    SortedMap<Long, String> ticks = new TreeMap<>();
    int count = Math.max(1, (int) (width / PIXELS_A_TICK));
    for (int i = 0; i < count; i++) {
      long line =
          timeline.firstLine() + (timeline.lastLine() - timeline.firstLine() + 1) * i / count;
      // A line of the header has no time, so the first that has one stands in for it.
      ticks.put(
          line,
          session.trace().lines(line, HEADER_LINES).stream()
              .map(TraceLine::timestamp)
              .filter(time -> !time.isEmpty())
              .findFirst()
              .orElse("line " + line));
    }
    return new TimelineChart(
        timeline,
        session.tables(),
        instance,
        lanes,
        automata.stream()
            .map(session.tables()::automatonIndex)
            .filter(a -> a >= 0)
            .limit(rows - 1)
            .toList(),
        ticks);
  }

  double height() {
    return AXIS + LANE * (lanes.size() + automata.size()) + 3;
  }

  /** The instance whose lane lies at a height; the drawn one for any other. */
  OptionalLong instanceAt(double y) {
    int lane = (int) Math.floor((y - AXIS) / LANE);
    return lane < 0
        ? OptionalLong.empty()
        : OptionalLong.of(lane < lanes.size() ? lanes.get(lane).instance() : instance);
  }

  /** The line at a place, kept within the stretch. */
  long lineAt(double x, double width) {
    double share = (x - GUTTER) / (width - GUTTER - RIGHT_MARGIN);
    return Math.max(
        timeline.firstLine(),
        Math.min(timeline.lastLine(), timeline.firstLine() + (long) (share * (double) span())));
  }

  /** The line of a violation within a few pixels of a place, so that a click need not be exact. */
  OptionalLong violationNear(double x, double width, Marks violations) {
    long line = lineAt(x, width);
    return Stream.of(violations.next(line - 1), violations.previous(line))
        .flatMap(Optional::stream)
        .map(Marks.Mark::line)
        .filter(near -> Math.abs(x(near, width) - x) <= 4)
        .min(Comparator.comparingLong(near -> Math.abs(near - line)))
        .map(OptionalLong::of)
        .orElse(OptionalLong.empty());
  }

  /** What lies at a place: its line, and in an automaton's lane its state. */
  String describe(double x, double y, double width) {
    long line = lineAt(x, width);
    int row = (int) Math.floor((y - AXIS) / LANE) - lanes.size();
    if (row < 0 || row >= automata.size()) {
      return "line " + line;
    }
    int state =
        lanes.stream()
            .filter(lane -> lane.instance() == instance)
            .map(lane -> lane.state(timeline.bucketOf(line), automata.get(row)))
            .findFirst()
            .orElse(Lane.UNWATCHED);
    return state == Lane.UNWATCHED
        ? "unknown"
        : state == StateSet.UNCERTAIN
            ? "uncertain"
            : tables.automaton(automata.get(row)).stateName(state);
  }

  void paint(Painter painter, Colours colours, double width, long cursor, String readout) {
    boolean more =
        timeline.lanes().stream()
            .anyMatch(lane -> lane.instance() != InstanceKey.GLOBAL && !lanes.contains(lane));
    name(
        painter,
        readout.isEmpty() && more ? "Busiest lanes only" : readout,
        0,
        readout.isEmpty() ? colours.muted() : colours.accent());
    ticks.forEach(
        (line, text) -> {
          double x = x(line, width);
          box(painter, x, 4, x + 1, height() - 7, colours.line().faded(0.25));
          painter.text(text, new Vec(x + 5, 13), Face.SMALL, colours.muted());
        });
    double top = AXIS;
    for (Lane lane : lanes) {
      String name = InstanceKey.label(lane.instance());
      name(
          painter,
          name.isEmpty() ? "Events" : name,
          top,
          lane.instance() == instance && lanes.size() > 1 ? colours.accent() : colours.text());
      activity(painter, colours, lane, top, width);
      top += LANE;
    }
    for (int automaton : automata) {
      name(painter, tables.automaton(automaton).name(), top, colours.muted());
      double at = top;
      lanes.stream()
          .filter(lane -> lane.instance() == instance)
          .forEach(lane -> states(painter, colours, lane, automaton, at, width));
      top += LANE;
    }
    for (int bucket = 0; bucket < timeline.buckets(); bucket++) {
      if (timeline.violations().get(bucket) > 0) {
        pointer(painter, middle(bucket, width), AXIS - 4, colours.danger());
      }
    }
    if (cursor >= timeline.firstLine() && cursor <= timeline.lastLine()) {
      double x = (x(cursor, width) + x(cursor + 1, width)) / 2;
      box(painter, x - 1, 2, x + 1, height() - 3, colours.text());
      pointer(painter, x, 0, colours.text());
    }
  }

  private void activity(Painter painter, Colours colours, Lane lane, double top, double width) {
    box(painter, GUTTER, top + 1, width - RIGHT_MARGIN, LANE - 2, colours.line().faded(0.08));
    int most = IntStream.range(0, timeline.buckets()).map(lane::events).reduce(1, Math::max);
    for (int bucket = 0; bucket < timeline.buckets(); bucket++) {
      if (lane.events(bucket) > 0) {
        double height = 2 + (LANE - 6) * lane.events(bucket) / most;
        // What went by unwatched was not checked, and is grey.
        boolean watched = lane.state(bucket, 0) != Lane.UNWATCHED || lane.isMixed(bucket, 0);
        box(
            painter,
            left(bucket, width),
            top + LANE - 1 - height,
            left(bucket + 1, width),
            height,
            watched ? colours.accent().faded(0.4) : colours.line().faded(0.35));
      }
    }
    for (int bucket = 0; bucket < timeline.buckets(); bucket++) {
      double x = middle(bucket, width);
      if (lane.hasLoss(bucket)) {
        painter.fill(
            List.of(
                new Vec(x, top + 2),
                new Vec(x + 5, top + LANE / 2),
                new Vec(x, top + LANE - 2),
                new Vec(x - 5, top + LANE / 2)),
            colours.warning());
      }
      if (lane.violations(bucket) > 0) {
        box(painter, x - 1, top + 1, x + 1, LANE - 2, colours.danger());
      }
    }
  }

  private void states(
      Painter painter, Colours colours, Lane lane, int automaton, double top, double width) {
    for (int from = 0, to; from < timeline.buckets(); from = to) {
      int state = lane.state(from, automaton);
      to = from + 1;
      while (to < timeline.buckets() && lane.state(to, automaton) == state) {
        to++;
      }
      if (state != Lane.UNWATCHED) {
        boolean known = state != StateSet.UNCERTAIN;
        double left = left(from, width);
        double right = left(to, width);
        box(
            painter,
            left,
            top + 1,
            right,
            LANE - 2,
            known ? HUES.get(state % HUES.size()).faded(0.4) : colours.line().faded(0.15));
        // The name of a state that was left again and again in between would mislead.
        boolean steady =
            IntStream.range(from + 1, to).noneMatch(bucket -> lane.isMixed(bucket, automaton));
        String name = known ? tables.automaton(automaton).stateName(state) : "?";
        if (steady && Face.SMALL.width(name) + 6 < right - left) {
          painter.text(name, new Vec(left + 4, top + 13), Face.SMALL, colours.text());
        }
      }
    }
  }

  private static void name(Painter painter, String name, double top, Ink ink) {
    String shown = Strokes.fitted(name, Face.SMALL, GUTTER - 18);
    painter.text(shown, new Vec(12, top + 13), Face.SMALL, ink);
  }

  private static void pointer(Painter painter, double x, double top, Ink ink) {
    painter.fill(List.of(new Vec(x - 4, top), new Vec(x + 4, top), new Vec(x, top + 6)), ink);
  }

  private static void box(
      Painter painter, double left, double top, double right, double height, Ink ink) {
    double x = Math.rint(left);
    painter.fill(new Pill(new Rect(x, top, Math.rint(right) - x, height), 0), ink);
  }

  private double left(int bucket, double width) {
    return bucket == timeline.buckets() ? width - RIGHT_MARGIN : x(timeline.lineOf(bucket), width);
  }

  private double middle(int bucket, double width) {
    return (left(bucket, width) + left(bucket + 1, width)) / 2;
  }

  private double x(long line, double width) {
    return GUTTER
        + (width - GUTTER - RIGHT_MARGIN)
            * (double) (line - timeline.firstLine())
            / (double) span();
  }

  private long span() {
    return timeline.lastLine() - timeline.firstLine() + 1;
  }
}
