package lockstep.app.diagram;

import lockstep.app.diagram.geometry.Pill;
import lockstep.app.diagram.geometry.Rect;
import lockstep.app.diagram.geometry.Vec;
import lockstep.model.internal.automata.State;

/** A state as it is drawn. */
public final class StateShape {
  /** The gap between the two outlines of a marked state. */
  static final double RING = 4;

  private static final double MIN_SIZE = 48;

  private static final int FEW_LOOPS = 3;
  private static final double SIZE_FOR_MANY_LOOPS = 84;

  private final State state;
  private final TextBlock text;
  private final Pill outline;

  /** Its size is the same marked or not, so that marking it moves nothing. */
  StateShape(State state, Vec centre) {
    this(state, centre, 0);
  }

  /** A state with many loops is larger, so that they fit around it. */
  StateShape(State state, Vec centre, int loops) {
    this.state = state;
    text = Lettering.of(state);
    double least = loops > FEW_LOOPS ? SIZE_FOR_MANY_LOOPS : MIN_SIZE;
    double height = Math.max(least, text.height() + 22);
    double width =
        text.width() <= least - 17 && height == least
            ? least
            : Math.max(height + 8, text.width() + 36);
    outline = new Pill(Rect.around(centre, width, height), Math.min(height / 2, least / 2 + 4));
  }

  public State state() {
    return state;
  }

  public Pill outline() {
    return outline;
  }

  public Vec centre() {
    return outline.centre();
  }

  TextBlock text() {
    return text;
  }
}
