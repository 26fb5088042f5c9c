package lockstep.app.diagram;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import lockstep.app.diagram.geometry.Arrow;
import lockstep.app.diagram.geometry.Obstacles;
import lockstep.app.diagram.geometry.Rect;
import lockstep.app.diagram.geometry.Vec;
import lockstep.app.diagram.paint.Colours;
import lockstep.app.diagram.paint.Face;
import lockstep.app.diagram.paint.Painter;
import lockstep.app.diagram.paint.Picture;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.support.LimitException;
import lockstep.model.internal.support.Wording;
import org.jspecify.annotations.Nullable;

/** Where everything of one automaton is drawn. Immutable, and safe to build on any thread. */
public final class Diagram {
  public static final int MAX_STATES = 1000;
  public static final int MAX_EDGES = 4000;

  /** The room inside the border of a note or an unfolded label. */
  static final double PADDING = 9;

  private static final double MARGIN = 14;

  private final Automaton automaton;
  private final Lettering lettering;
  private final Map<String, StateShape> states;
  private final List<EdgeShape> edges;
  private final Map<String, Arrow> entries;
  private final Obstacles obstacles;
  private final Strain strain;
  private final @Nullable Rect blockedNote;
  private final Rect bounds;

  Diagram(
      Automaton automaton,
      Lettering lettering,
      Map<String, StateShape> states,
      List<EdgeShape> edges,
      Map<String, Arrow> entries,
      Obstacles obstacles,
      Strain strain) {
    this.automaton = automaton;
    this.lettering = lettering;
    this.states = states;
    this.edges = edges;
    this.entries = entries;
    this.obstacles = obstacles;
    this.strain = strain;
    Rect graph =
        Rect.enclosing(
            Stream.of(
                    states.values().stream().map(state -> state.outline().box()),
                    edges.stream().map(EdgeShape::bounds),
                    entries.values().stream().map(entry -> entry.curve().bounds()))
                .flatMap(Function.identity()));
    blockedNote =
        lettering
            .blocked(automaton, false)
            .map(
                text ->
                    text.box()
                        .grown(PADDING)
                        .beside(new Vec(graph.centre().x(), graph.bottom() + 22), new Vec(0, 1)))
            .orElse(null);
    if (blockedNote != null) {
      obstacles.add(blockedNote, Obstacles.NOBODY);
    }
    bounds = (blockedNote == null ? graph : graph.union(blockedNote)).grown(MARGIN);
  }

  /**
   * The diagram for the screen, with long labels folded. States with no position get one, and a
   * cramped drawing is spread. The model only tells which labels are groups or uncontrollable.
   *
   * @throws LimitException unless {@link #canDraw}
   */
  public static Diagram of(Model model, Automaton automaton) {
    return Arranger.settle(drawable(automaton), new Lettering(model, true));
  }

  /** Like {@link #of}, but with every label written out, as paper needs it. */
  public static Diagram unfolded(Model model, Automaton automaton) {
    return Arranger.settle(drawable(automaton), new Lettering(model, false));
  }

  /** Like {@link #of}, but no state that has a position is moved, however cramped. */
  public static Diagram asPlaced(Model model, Automaton automaton) {
    return Arranger.complete(drawable(automaton), new Lettering(model, true));
  }

  public static boolean canDraw(Automaton automaton) {
    return automaton.states().size() <= MAX_STATES && automaton.edges().size() <= MAX_EDGES;
  }

  /** "3 states and 5 edges". */
  public static String size(Automaton automaton) {
    return Wording.count(automaton.states().size(), "state")
        + " and "
        + Wording.count(automaton.edges().size(), "edge");
  }

  private static Automaton drawable(Automaton automaton) {
    if (!canDraw(automaton)) {
      throw new LimitException(
          "%s is too large to draw: it has %s, and the limits are %s and %s"
              .formatted(
                  automaton.name(),
                  size(automaton),
                  Wording.count(MAX_STATES, "state"),
                  Wording.count(MAX_EDGES, "edge")));
    }
    return automaton;
  }

  /** A quick diagram for one frame of a drag: only what has changed is worked out again. */
  public Diagram dragged(Automaton changed) {
    return new DiagramBuilder(changed, lettering, this).build();
  }

  /** The automaton with every state at the position where it is drawn. */
  public Automaton automaton() {
    return automaton;
  }

  public Collection<StateShape> states() {
    return Collections.unmodifiableCollection(states.values());
  }

  public Optional<StateShape> state(String name) {
    return Optional.ofNullable(states.get(name));
  }

  /** In the order of {@link Automaton#edges()}. */
  public List<EdgeShape> edges() {
    return edges;
  }

  /** Covers everything, with a small margin. */
  public Rect bounds() {
    return bounds;
  }

  /** Covers the tags of refused events too. */
  public Rect bounds(Highlights highlights) {
    return highlights.refusals().entrySet().stream()
        .flatMap(
            refusal ->
                state(refusal.getKey())
                    .map(state -> refusalTag(state, refusal.getValue()).grown(6))
                    .stream())
        .reduce(bounds, Rect::union);
  }

  /** What lies at a point, or within {@code slack} of it. */
  public Optional<Part> partAt(Vec point, double slack) {
    Optional<StateShape> state = stateAt(point, 0);
    if (state.isPresent()) {
      return Optional.of(new Part.OfState(state.get().state().name()));
    }
    Part nearest = blockedNote != null && blockedNote.contains(point) ? new Part.Blocked() : null;
    double least = slack;
    for (int i = 0; i < edges.size(); i++) {
      EdgeShape edge = edges.get(i);
      if (edge.label().grown(1).contains(point)) {
        return Optional.of(new Part.OfLabel(i));
      }
      if (edge.bounds().grown(slack).contains(point) && edge.curve().distance(point) <= least) {
        least = edge.curve().distance(point);
        nearest = new Part.OfEdge(i);
      }
    }
    return Optional.ofNullable(nearest);
  }

  /** The nearest state whose outline is within {@code slack} of a point, or around it. */
  public Optional<StateShape> stateAt(Vec point, double slack) {
    return states.values().stream()
        .filter(state -> state.outline().distance(point) <= slack)
        .min(Comparator.comparingDouble(state -> state.outline().distance(point)));
  }

  /** A box moved no farther than it must be to have a margin of free room. */
  public Rect roomNear(Rect box, double margin) {
    return obstacles.nearestFree(box, margin);
  }

  public void paint(Painter painter, Colours colours, Highlights highlights) {
    new DiagramPainting(this, painter, colours, highlights).paint();
  }

  /** The diagram alone, with no title, ready for SVG or PNG. */
  public Picture picture(Colours colours, Highlights highlights) {
    return new Picture(
        automaton.name(),
        bounds(highlights),
        colours.paper(),
        painter -> paint(painter, colours, highlights));
  }

  /** A free place beside a state for the name of the event that it refuses. */
  Rect refusalTag(StateShape state, String event) {
    var size = new Rect(0, 0, Face.STRONG.width(event) + 38, 24);
    Rect best = null;
    double least = Double.MAX_VALUE;
    for (int degrees : new int[] {90, 270, 45, 135, 315, 225, 0, 180}) {
      Vec direction = Vec.heading(Math.toRadians(degrees));
      Vec rim = state.outline().rim(direction);
      Rect tag = obstacles.nearestFree(size.beside(rim.plus(direction.times(18)), direction), 4);
      double cost =
          state.outline().distance(tag.nearest(state.centre()))
              + 0.2 * (bounds.union(tag).width() - bounds.width());
      if (cost < least - 6) {
        best = tag;
        least = cost;
      }
    }
    return Objects.requireNonNull(best);
  }

  Lettering lettering() {
    return lettering;
  }

  /** The arrows into initial states, by state. */
  Map<String, Arrow> entries() {
    return entries;
  }

  Optional<Rect> blockedNote() {
    return Optional.ofNullable(blockedNote);
  }

  Strain strain() {
    return strain;
  }
}
