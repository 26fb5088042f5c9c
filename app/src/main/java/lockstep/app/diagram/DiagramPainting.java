package lockstep.app.diagram;

import java.util.Map;
import lockstep.app.diagram.Highlights.Flag;
import lockstep.app.diagram.geometry.Curve;
import lockstep.app.diagram.geometry.Pill;
import lockstep.app.diagram.geometry.Rect;
import lockstep.app.diagram.geometry.Vec;
import lockstep.app.diagram.paint.Colours;
import lockstep.app.diagram.paint.Face;
import lockstep.app.diagram.paint.Ink;
import lockstep.app.diagram.paint.Painter;
import lockstep.app.diagram.paint.Pen;
import lockstep.model.internal.automata.State;

/** Paints a diagram once. Every highlight changes a shape as well as a colour. */
final class DiagramPainting {
  private static final double LINE = 1.4;
  private static final double BADGE = 8;

  private final Diagram diagram;
  private final Painter painter;
  private final Colours colours;
  private final Highlights highlights;
  private final long hottest;

  DiagramPainting(Diagram diagram, Painter painter, Colours colours, Highlights highlights) {
    this.diagram = diagram;
    this.painter = painter;
    this.colours = colours;
    this.highlights = highlights;
    Map<Integer, Long> heat = highlights.heat();
    hottest = heat == null ? 1 : heat.values().stream().reduce(1L, Math::max);
  }

  void paint() {
    for (int i = 0; i < diagram.edges().size(); i++) {
      if (painter.shows(diagram.edges().get(i).bounds().grown(20))) {
        edge(i, diagram.edges().get(i));
      }
    }
    diagram
        .entries()
        .values()
        .forEach(entry -> painter.arrow(entry, Pen.solid(colours.stateLine(), 1.7)));
    for (StateShape state : diagram.states()) {
      if (painter.shows(state.outline().box().grown(12))) {
        state(state);
      }
    }
    diagram.blockedNote().ifPresent(this::blockedNote);
    highlights
        .refusals()
        .forEach((state, event) -> diagram.state(state).ifPresent(shape -> refusal(shape, event)));
    if (highlights.hovered() instanceof Part.OfLabel label
        && label.index() < diagram.edges().size()) {
      EdgeShape edge = diagram.edges().get(label.index());
      diagram
          .lettering()
          .unfolded(edge.edge())
          .ifPresent(text -> card(text, edge.label().centre()));
    }
  }

  private void edge(int index, EdgeShape edge) {
    var part = new Part.OfEdge(index);
    Pen pen = pen(part);
    boolean lit =
        highlights.isSelected(part)
            || highlights.takenEdge() == index
            || highlights.isPreviewed(part);
    if (highlights.isSelected(part) || highlights.isHovered(part)) {
      painter.stroke(edge.curve(), Pen.solid(colours.accent().faded(0.16), 8));
      painter.fill(new Pill(edge.label().grown(2), 4), colours.accent().faded(0.1));
    }
    painter.arrow(edge.arrow(), pen);
    Vec foot =
        edge.isAdrift() || edge.text().rows().size() > 1 ? edge.foot() : edge.label().centre();
    if (edge.isAdrift()) {
      painter.stroke(
          Curve.line(foot, edge.label().grown(2).nearest(foot)),
          Pen.dashed(colours.muted().faded(0.7), 0.8));
      painter.fill(Pill.circle(foot, 2), pen.ink());
    }
    double alignment =
        foot.x() <= edge.label().x() ? 0 : foot.x() >= edge.label().right() ? 1 : 0.5;
    edge.text()
        .paint(
            painter,
            edge.label().centre(),
            alignment,
            lit ? pen.ink() : colours.text(),
            colours.muted());
    highlights
        .finding(part)
        .ifPresent(flag -> badge(edge.curve().at(edge.curve().parameterAt(0.25)), "!", ink(flag)));
    if (highlights.takenEdge() == index && highlights.takenFraction() < 1) {
      Vec dot = edge.curve().at(edge.curve().parameterAt(highlights.takenFraction()));
      painter.fill(Pill.circle(dot, 10), colours.accent().faded(0.25));
      painter.fill(Pill.circle(dot, 5.5), colours.accent());
    }
  }

  private Pen pen(Part.OfEdge part) {
    if (highlights.isPreviewed(part)) {
      return Pen.dashed(colours.success(), 2.4);
    }
    if (highlights.isSelected(part) || highlights.takenEdge() == part.index()) {
      return Pen.solid(colours.accent(), 2.4);
    }
    Map<Integer, Long> heat = highlights.heat();
    if (heat != null) {
      long count = heat.getOrDefault(part.index(), 0L);
      double warmth = Math.log1p((double) count) / Math.log1p((double) hottest);
      return count == 0
          ? Pen.dashed(colours.paper().towards(colours.line(), 0.6), 1.2)
          : Pen.solid(
              colours.line().towards(colours.warning(), 0.4 + 0.6 * warmth), LINE + 2.4 * warmth);
    }
    return highlights
        .finding(part)
        .map(flag -> Pen.solid(ink(flag), 1.8))
        .orElse(Pen.solid(colours.line(), LINE));
  }

  private void state(StateShape shape) {
    State state = shape.state();
    Pill outline = shape.outline();
    var part = new Part.OfState(state.name());
    boolean refusing = highlights.refusals().containsKey(state.name());
    boolean solid = refusing || highlights.isCurrent(state.name());
    boolean uncertain = highlights.isUncertain(state.name());
    Ink tone = refusing || (state.forbidden() && !uncertain) ? colours.danger() : colours.accent();
    boolean toned = solid || uncertain || state.forbidden() || highlights.isSelected(part);
    if (solid || highlights.isSelected(part) || highlights.isHovered(part)) {
      painter.fill(
          outline.grown(5), tone.faded(solid || highlights.isSelected(part) ? 0.24 : 0.12));
    }
    if (highlights.isPreviewed(part)) {
      painter.stroke(outline.grown(5), Pen.dashed(colours.success(), 2.2));
    }
    Ink line = toned ? tone : colours.stateLine();
    painter.fill(outline, solid ? tone : toned ? colours.tint(tone) : colours.stateFill());
    painter.stroke(outline, new Pen(line, toned ? 2 : 1.5, uncertain && !solid));
    if (state.marked()) {
      painter.stroke(
          outline.grown(-StateShape.RING), Pen.solid(solid ? colours.paper() : line, 1.2));
    }
    shape
        .text()
        .paint(
            painter,
            shape.centre(),
            0.5,
            solid ? colours.paper() : colours.text(),
            solid ? colours.paper() : colours.muted());
    if (state.forbidden()) {
      Vec corner = outline.rim(Vec.heading(Math.toRadians(45)));
      badge(corner, "", colours.danger());
      cross(corner, 2.8, colours.paper());
    }
    Vec corner = outline.rim(Vec.heading(Math.toRadians(-45)));
    if (uncertain) {
      badge(corner, "?", tone);
    }
    highlights.finding(part).ifPresent(flag -> badge(corner, "!", ink(flag)));
  }

  private void refusal(StateShape state, String event) {
    Rect tag = diagram.refusalTag(state, event);
    Vec near = tag.grown(-10).nearest(state.centre());
    var shape = new Pill(tag, tag.height() / 2);
    painter.stroke(
        Curve.line(state.outline().anchor(near), near).between(state.outline(), shape),
        Pen.dashed(colours.danger(), 1.8));
    painter.fill(shape, colours.tint(colours.danger()));
    painter.stroke(shape, Pen.solid(colours.danger(), 1.4));
    cross(new Vec(tag.x() + 15, tag.centre().y()), 3.6, colours.danger());
    painter.centredText(event, tag.centre().plus(7, 0), Face.STRONG, colours.danger());
  }

  private void blockedNote(Rect box) {
    var part = new Part.Blocked();
    var shape = new Pill(box, 8);
    painter.fill(shape, colours.tint(colours.warning()));
    painter.stroke(shape, Pen.dashed(colours.warning(), 1.2));
    TextBlock folded = diagram.lettering().blocked(diagram.automaton(), false).orElseThrow();
    folded.paint(painter, box.centre(), 0.5, colours.text(), colours.muted());
    if (highlights.isHovered(part)) {
      diagram
          .lettering()
          .blocked(diagram.automaton(), true)
          .filter(whole -> !whole.equals(folded))
          .ifPresent(whole -> card(whole, box.centre()));
    }
  }

  /** Text on a card that floats above the drawing, kept in sight. */
  private void card(TextBlock text, Vec wanted) {
    Rect box = text.box().grown(Diagram.PADDING).centredOn(wanted);
    box = painter.keptInSight(box);
    var shape = new Pill(box, 8);
    painter.fill(shape.grown(3), colours.text().faded(0.07));
    painter.fill(shape, colours.paper());
    painter.stroke(shape, Pen.solid(colours.accent(), 1));
    text.paint(painter, box.centre(), 0, colours.text(), colours.muted());
  }

  private void badge(Vec centre, String sign, Ink ink) {
    painter.fill(Pill.circle(centre, BADGE + 1.5), colours.paper());
    painter.fill(Pill.circle(centre, BADGE), ink);
    if (!sign.isEmpty()) {
      painter.centredText(sign, centre, Face.STRONG, colours.paper());
    }
  }

  private void cross(Vec centre, double reach, Ink ink) {
    painter.stroke(
        Curve.line(centre.plus(-reach, -reach), centre.plus(reach, reach)), Pen.solid(ink, 1.8));
    painter.stroke(
        Curve.line(centre.plus(-reach, reach), centre.plus(reach, -reach)), Pen.solid(ink, 1.8));
  }

  private Ink ink(Flag flag) {
    return flag == Flag.ERROR ? colours.danger() : colours.warning();
  }
}
