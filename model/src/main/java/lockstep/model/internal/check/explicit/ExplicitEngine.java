package lockstep.model.internal.check.explicit;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import lockstep.model.internal.check.search.Answers;
import lockstep.model.internal.check.search.Budget;
import lockstep.model.internal.check.search.Inquiry;
import lockstep.model.internal.support.LimitException;
import lockstep.model.internal.support.Wording;

/** Visits the product layer by layer. It stores states only; transitions are worked out anew. */
public final class ExplicitEngine {
  /** Below this, a layer is done before another thread would have started on it. */
  private static final int PARALLEL_LAYER = 2048;

  /** Part of a layer that lies in one page. */
  private record Slice(long[] page, int at, int count) {}

  private final Inquiry inquiry;
  private final Budget budget;
  private final Answers answers;
  private final Product product;
  private final StateStore store;
  private final Walker walker;
  private final List<Expander> expanders = new ArrayList<>();

  private ExplicitEngine(Inquiry inquiry, Budget budget, Answers answers) {
    this.inquiry = inquiry;
    this.budget = budget;
    this.answers = answers;
    product = Product.of(inquiry, budget);
    store = new StateStore(product.width());
    walker = new Walker(product, store, budget);
    expanders.add(new Expander(product, store, budget));
  }

  /** Fills in the answers, or as many as it has when it throws {@link LimitException}. */
  public static void search(Inquiry inquiry, Budget budget, Answers answers) {
    new ExplicitEngine(inquiry, budget, answers).search();
  }

  private void search() {
    addStarts();
    for (int layer = 0; store.layerSize(layer) > 0; layer++) {
      answers.sawAtLeast(BigInteger.valueOf(store.size()));
      expand(layer);
      noteGoals(layer);
      if (!inquiry.whole() && answers.meetsAny()) {
        return;
      }
    }
    if (inquiry.whole()) {
      count();
      findBlocking();
    }
  }

  private void addStarts() {
    List<int[]> starts = inquiry.starts();
    int[] choice = new int[starts.size()];
    long[] state = new long[product.width()];
    boolean more = starts.stream().allMatch(own -> own.length > 0);
    while (more) {
      for (int a = 0; a < choice.length; a++) {
        product.packing().set(state, 0, a, starts.get(a)[choice[a]]);
      }
      expanders.get(0).offer(state, 1);
      store.check(budget, 0);
      more = false;
      for (int a = 0; a < choice.length && !more; a++) {
        choice[a] = (choice[a] + 1) % starts.get(a).length;
        more = choice[a] > 0;
      }
    }
    expanders.get(0).flush();
    store.closeLayer();
  }

  private void expand(int layer) {
    int threads = store.layerSize(layer) < PARALLEL_LAYER ? 1 : budget.cores();
    while (expanders.size() < threads) {
      expanders.add(new Expander(product, store, budget));
    }
    List<Slice> slices = slices(layer);
    Team.share(
        threads,
        slices.size(),
        (thread, number) -> {
          Slice slice = slices.get(number);
          store.check(budget, 0);
          expanders.get(thread).expand(slice.page(), slice.at(), slice.count());
          if (number == 0 && (threads > 1 || layer % 64 == 0)) {
            budget.report("Exploring: " + Wording.count(store.size(), "state"), -1);
          }
        });
    expanders.forEach(Expander::flush);
    store.closeLayer();
  }

  private List<Slice> slices(int layer) {
    List<Slice> slices = new ArrayList<>();
    for (int s = 0; s < store.shardCount(); s++) {
      Shard shard = store.shard(s);
      int end = store.layerStart(layer + 1, s);
      for (int first = store.layerStart(layer, s), count; first < end; first += count) {
        count = Math.min(end - first, Expander.BLOCK - first % Expander.BLOCK);
        slices.add(new Slice(shard.page(first), shard.offset(first), count));
      }
    }
    return slices;
  }

  private void noteGoals(int layer) {
    for (int goal = 0; goal < inquiry.goals().size(); goal++) {
      int place = product.goal(goal);
      if (answers.meets(goal) || !hasMet(place)) {
        continue;
      }
      if (goal < inquiry.traced()) {
        answers.meet(goal, walker.runTo(layer, store.least(layer, id -> walker.meets(place, id))));
      } else {
        answers.meet(goal);
      }
    }
    // Some other blocking state may be nearer, but this is worth knowing if the search ends early.
    if (inquiry.whole() && answers.blocking().isEmpty() && sawDeadlock()) {
      answers.block(walker.runTo(layer, store.least(layer, walker::isDeadlock)), true);
    }
  }

  private boolean hasMet(int place) {
    for (Expander expander : expanders) {
      if (expander.hasMet(place)) {
        return true;
      }
    }
    return false;
  }

  private boolean sawDeadlock() {
    return expanders.stream().anyMatch(Expander::sawDeadlock);
  }

  private void count() {
    expanders.forEach(expander -> expander.sightings().addTo(answers));
    for (int event = 0; event < inquiry.tables().eventCount(); event++) {
      if (inquiry.tables().participants(event).length > 0 && hasMet(event)) {
        answers.occur(event);
      }
    }
    answers.count(
        BigInteger.valueOf(store.size()),
        BigInteger.valueOf(expanders.stream().mapToLong(Expander::transitions).sum()));
  }

  private void findBlocking() {
    var fates = new Fates(product, store, walker, budget);
    long done = 0;
    for (int layer = 0; layer < store.layers(); layer++) {
      budget.report("Looking for blocking", (double) done / Math.max(1, store.size()));
      int blocked = fates.leastBlocking(layer);
      if (blocked >= 0) {
        answers.block(walker.runTo(layer, blocked), sawDeadlock() && walker.canStop(blocked));
        return;
      }
      done += store.layerSize(layer);
    }
  }
}
