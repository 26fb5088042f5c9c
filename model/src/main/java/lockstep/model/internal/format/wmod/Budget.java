package lockstep.model.internal.format.wmod;

import lockstep.model.internal.support.LimitException;
import lockstep.model.internal.support.Wording;

/** Bounds the work of an expansion, since a few lines of a module can ask for any amount. */
final class Budget {
  private static final int MAX_STEPS = 5_000_000;

  private long spent;

  void spendOnText(String text, Element cause) {
    spend(text.length() / 20, cause);
  }

  /** Counts values, states, labels and the like that {@code cause} makes or tries. */
  void spend(long steps, Element cause) {
    spent += steps;
    if (spent > MAX_STEPS) {
      throw new LimitException(
          cause.place()
              + ": expanding the module takes more than the limit of "
              + Wording.count(MAX_STEPS, "step"));
    }
  }
}
