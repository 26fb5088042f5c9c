package lockstep.model.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import lockstep.model.internal.check.search.Budget;
import lockstep.model.internal.check.search.Goal;
import lockstep.model.internal.check.search.Inquiry;
import lockstep.model.internal.product.Tables;
import lockstep.model.internal.support.LimitException;
import lockstep.model.internal.support.Progress;

/** Names the automata that are to blame for a blocking finding. */
public final class BlockingCause {
  private final Tables tables;
  private final int[] state;
  private final Budget budget;

  private BlockingCause(Tables tables, int[] state, Budget budget) {
    this.tables = tables;
    this.state = state;
    this.budget = budget;
  }

  /**
   * A minimal set of automata, in the model's order, that cannot all get to marked states from
   * where the finding's trace leaves them. They block on their own, and without any one of them the
   * rest could get out. It takes several searches, and throws {@link LimitException} at a limit.
   */
  public static List<String> of(
      Tables tables, Finding blocking, CheckOptions options, Progress progress) {
    int[] state =
        tables.automata().stream()
            .mapToInt(a -> a.stateIndex(Objects.requireNonNull(blocking.end().get(a.name()))))
            .toArray();
    var cause = new BlockingCause(tables, state, options.budget(progress));
    return cause.names(cause.minimal());
  }

  /** More automata only take ways out away, so halving finds the first suspect that is needed. */
  private List<Integer> minimal() {
    List<Integer> needed = new ArrayList<>();
    List<Integer> suspects = ProductFindings.suspects(tables, state);
    while (!suspects.isEmpty() && !areTrapped(needed, List.of())) {
      int tooFew = 0;
      int enough = suspects.size();
      // Where a whole ring of automata is to blame, the next is needed too, and one search shows
      // it.
      if (needed.size() > 2 && !areTrapped(needed, suspects.subList(0, enough - 1))) {
        tooFew = enough - 1;
      }
      while (enough - tooFew > 1) {
        // Small sets are tried first: they are quick to search, and causes are mostly small.
        int count = Math.min(2 * tooFew + 1, (tooFew + enough) / 2);
        if (areTrapped(needed, suspects.subList(0, count))) {
          enough = count;
        } else {
          tooFew = count;
        }
      }
      needed.add(suspects.get(enough - 1));
      suspects = suspects.subList(0, enough - 1);
    }
    return needed;
  }

  private boolean areTrapped(List<Integer> some, List<Integer> more) {
    List<Integer> chosen = Stream.concat(some.stream(), more.stream()).sorted().toList();
    Tables part = Tables.of(tables.model().only(names(chosen)));
    Inquiry wayOut =
        Inquiry.nearest(part, List.of(Goal.marked(part, a -> true)))
            .from(chosen.stream().mapToInt(a -> state[a]).toArray())
            .withoutRuns();
    return !Search.run(wayOut, Engine.AUTO, budget).requireComplete().meetsAny();
  }

  private List<String> names(List<Integer> automata) {
    return automata.stream().sorted().map(a -> tables.automaton(a).name()).toList();
  }
}
