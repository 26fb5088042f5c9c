package lockstep.app.diagram;

import java.util.ArrayList;
import java.util.List;
import lockstep.app.diagram.geometry.Pill;
import lockstep.app.diagram.geometry.Rect;
import lockstep.app.diagram.geometry.Vec;
import lockstep.app.diagram.paint.Colours;
import lockstep.app.diagram.paint.Face;
import lockstep.app.diagram.paint.Painter;
import lockstep.app.diagram.paint.Pen;
import lockstep.app.diagram.paint.Picture;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Wording;

/** Automata as one picture for a file or a slide, with every label written out. */
public final class Sheet {
  private static final double GAP = 28;
  private static final double TITLE_HEIGHT = 44;
  private static final double INSET = 14;
  private static final double MAX_HEIGHT_DIFFERENCE = 600;

  private Sheet() {}

  /** One automaton alone, or several on titled cards in rows. */
  public static Picture of(Model model, List<Automaton> automata, Colours colours) {
    if (automata.isEmpty()) {
      throw new InputException("there is no automaton to draw");
    }
    if (automata.size() == 1) {
      return Diagram.unfolded(model, automata.get(0)).picture(colours, Highlights.NONE);
    }
    List<Picture> diagrams = automata.stream().map(each -> content(model, each, colours)).toList();
    List<Rect> cards = inRows(diagrams.stream().map(Sheet::cardSize).toList());
    return new Picture(
        Wording.count(diagrams.size(), "automaton", "automata"),
        Rect.enclosing(cards.stream()).grown(GAP),
        colours.paper(),
        painter -> {
          for (int i = 0; i < cards.size(); i++) {
            paintCard(painter, diagrams.get(i), cards.get(i), colours);
          }
        });
  }

  /** One that is too large says so on its card, and does not keep the others from being drawn. */
  private static Picture content(Model model, Automaton automaton, Colours colours) {
    String title = automaton.name() + (automaton.enabled() ? "" : " (switched off)");
    if (Diagram.canDraw(automaton)) {
      Diagram diagram = Diagram.unfolded(model, automaton);
      return new Picture(
          title,
          diagram.bounds(),
          colours.paper(),
          painter -> diagram.paint(painter, colours, Highlights.NONE));
    }
    String excuse = "Too large to draw: " + Diagram.size(automaton);
    return new Picture(
        title,
        Rect.around(Vec.ZERO, Face.LABEL.width(excuse), TITLE_HEIGHT),
        colours.paper(),
        painter -> painter.centredText(excuse, Vec.ZERO, Face.LABEL, colours.muted()));
  }

  private static Rect cardSize(Picture diagram) {
    double width = Math.max(diagram.bounds().width(), Face.TITLE.width(diagram.title()) + INSET);
    return new Rect(0, 0, width + 2 * INSET, diagram.bounds().height() + TITLE_HEIGHT + INSET);
  }

  /** Fills rows of about the width that makes the sheet a landscape page, and justifies them. */
  private static List<Rect> inRows(List<Rect> sizes) {
    double area =
        sizes.stream().mapToDouble(size -> (size.width() + GAP) * (size.height() + GAP)).sum();
    double width = sizes.stream().mapToDouble(Rect::width).reduce(Math.sqrt(area * 2), Math::max);
    List<Rect> cards = new ArrayList<>();
    double top = 0;
    while (cards.size() < sizes.size()) {
      int end = cards.size();
      double used = -GAP;
      while (end < sizes.size()
          && (end == cards.size()
              || (used + GAP + sizes.get(end).width() <= width
                  && Math.abs(sizes.get(end).height() - sizes.get(cards.size()).height())
                      < MAX_HEIGHT_DIFFERENCE))) {
        used += GAP + sizes.get(end++).width();
      }
      List<Rect> row = sizes.subList(cards.size(), end);
      double height = row.stream().mapToDouble(Rect::height).max().orElseThrow();
      double extra = end == sizes.size() || used < width / 2 ? 0 : (width - used) / row.size();
      double left = 0;
      for (Rect size : row) {
        cards.add(new Rect(left, top, size.width() + extra, height));
        left += size.width() + extra + GAP;
      }
      top += height + GAP;
    }
    return cards;
  }

  private static void paintCard(Painter painter, Picture diagram, Rect card, Colours colours) {
    painter.stroke(new Pill(card, 12), Pen.solid(colours.line().faded(0.3), 1));
    painter.text(
        diagram.title(), new Vec(card.x() + 20, card.y() + 30), Face.TITLE, colours.text());
    Vec centre = card.centre().plus(0, (TITLE_HEIGHT - INSET) / 2);
    painter.shifted(
        centre.minus(diagram.bounds().centre()), () -> diagram.painting().accept(painter));
  }
}
