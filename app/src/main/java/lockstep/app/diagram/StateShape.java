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

  private final State state;
  private final TextBlock text;
  private final Pill outline;

  /** Its size is the same marked or not, so that marking it moves nothing. */
  StateShape(State state, Vec centre) {
    this.state = state;
    text = Lettering.of(state);
    double height = Math.max(MIN_SIZE, text.height() + 22);
    double width =
        text.width() <= 31 && height == MIN_SIZE
            ? MIN_SIZE
            : Math.max(height + 8, text.width() + 36);
    outline = new Pill(Rect.around(centre, width, height), Math.min(height / 2, 28));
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
