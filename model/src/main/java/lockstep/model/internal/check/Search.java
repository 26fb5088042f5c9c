package lockstep.model.internal.check;

import java.util.Optional;
import lockstep.model.internal.check.explicit.ExplicitEngine;
import lockstep.model.internal.check.search.Answers;
import lockstep.model.internal.check.search.Budget;
import lockstep.model.internal.check.search.Inquiry;
import lockstep.model.internal.check.search.Run;
import lockstep.model.internal.support.LimitException;

/** Puts an inquiry to the engines. */
final class Search {
  private Search() {}

  static Answers run(Inquiry inquiry, Engine engine, Budget budget) {
    var answers = new Answers();
    try {
      ExplicitEngine.search(inquiry, budget, answers);
    } catch (LimitException e) {
      answers.cutShort(String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      answers.cutShort(budget.outOfMemory());
    }
    return answers;
  }

  /** A run to the nearest goal, if any can be reached. Throws at a limit. */
  static Optional<Run> nearest(Inquiry inquiry, Engine engine, Budget budget) {
    return run(inquiry, engine, budget).requireComplete().runs().values().stream().findFirst();
  }
}
