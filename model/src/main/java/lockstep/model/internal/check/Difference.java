package lockstep.model.internal.check;

import java.util.List;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.check.search.Budget;
import lockstep.model.internal.product.Tables;
import lockstep.model.internal.support.LimitException;
import lockstep.model.internal.support.Progress;
import org.jspecify.annotations.Nullable;

/**
 * How two models differ: shortest traces, each null if there is none. A trace is marked if it can
 * end with every automaton in a marked state.
 *
 * @param onlyInA allowed by the first; the second refuses its last event
 * @param markedOnlyInA marked in the first; the second refuses it or does not mark it
 */
public record Difference(
    @Nullable List<String> onlyInA,
    @Nullable List<String> onlyInB,
    @Nullable List<String> markedOnlyInA,
    @Nullable List<String> markedOnlyInB) {

  /** Compares the enabled automata. Throws {@link LimitException} when time or memory runs out. */
  public static Difference between(Model a, Model b, CheckOptions options, Progress progress) {
    Budget budget = options.budget(progress);
    Tables first = Tables.of(a);
    Tables second = Tables.of(b);
    Excess inA = Excess.of(first, second, options.engine(), budget);
    Excess inB = Excess.of(second, first, options.engine(), budget);
    return new Difference(inA.trace(), inB.trace(), inA.markedTrace(), inB.markedTrace());
  }

  public static Difference between(Model a, Model b) {
    return between(a, b, CheckOptions.DEFAULT, Progress.NONE);
  }

  public boolean sameTraces() {
    return onlyInA == null && onlyInB == null;
  }

  public boolean sameMarkedTraces() {
    return markedOnlyInA == null && markedOnlyInB == null;
  }

  public boolean isNone() {
    return sameTraces() && sameMarkedTraces();
  }
}
