package lockstep.model.internal.check.explicit;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import lockstep.model.internal.check.search.Answers;
import lockstep.model.internal.check.search.Budget;
import lockstep.model.internal.check.search.Inquiry;
import lockstep.model.internal.support.LimitException;
import lockstep.model.internal.support.Wording;

/** Visits the product layer by layer. It stores states only; transitions are worked out anew. */
public final class ExplicitEngine {

  private final Inquiry inquiry;
  private final Budget budget;
  private final Answers answers;
  private final Product product;
  private final StateStore store;
  private final Walker walker;
  private final Swaps swaps;
  private final Wave wave;

  private ExplicitEngine(Inquiry inquiry, Budget budget, Answers answers) {
    this.inquiry = inquiry;
    this.budget = budget;
    this.answers = answers;
    product = Product.forward(inquiry, budget);
    store = new StateStore(product.width());
    walker = new Walker(product, store, budget);
    swaps = new Swaps(inquiry.tables());
    wave = new Wave(product, store, budget, this::add, swaps);
  }

  /** Fills in the answers, or as many as it has when it throws {@link LimitException}. */
  public static void search(Inquiry inquiry, Budget budget, Answers answers) {
    new ExplicitEngine(inquiry, budget, answers).search();
  }

  private void search() {
    addStarts();
    for (int layer = 0; wave.gather() > 0; layer++) {
      answers.sawAtLeast(BigInteger.valueOf(store.size()));
      if (store.layerSize(layer) > Expander.BLOCK || layer % 256 == 0) {
        budget.report("Exploring: " + Wording.count(store.size(), "state"), -1);
      }
      wave.expand();
      store.closeLayer();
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
    Outbox outbox = wave.newOutbox();
    boolean more = starts.stream().allMatch(own -> own.length > 0);
    while (more) {
      for (int a = 0; a < choice.length; a++) {
        product.packing().set(state, 0, a, starts.get(a)[choice[a]]);
      }
      outbox.send(state, 1, Outbox.NO_EVENT);
      more = false;
      for (int a = 0; a < choice.length && !more; a++) {
        choice[a] = (choice[a] + 1) % starts.get(a).length;
        more = choice[a] > 0;
      }
    }
    outbox.flush();
    store.closeLayer();
  }

  /** One state may have any number of successors, so the budget is minded here too. */
  private void add(Shard shard, Outbox.Batch batch) {
    if (batch.size == Outbox.BATCH) {
      store.check(budget, 0);
    }
    shard.add(batch);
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
    for (Expander expander : wave.expanders()) {
      if (expander.hasMet(place)) {
        return true;
      }
    }
    return false;
  }

  private boolean sawDeadlock() {
    return wave.expanders().stream().anyMatch(Expander::sawDeadlock);
  }

  private void count() {
    wave.expanders().forEach(expander -> expander.sightings().addTo(answers));
    for (int event = 0; event < inquiry.tables().eventCount(); event++) {
      if (inquiry.tables().participants(event).length > 0 && hasMet(event)) {
        answers.occur(event);
      }
    }
    answers.count(
        BigInteger.valueOf(store.size()),
        BigInteger.valueOf(wave.expanders().stream().mapToLong(Expander::transitions).sum()));
  }

  private void findBlocking() {
    Product reversed = Product.backward(inquiry.tables(), answers, budget);
    var backward =
        new BackwardSearch(reversed, store, swaps, answers.transitions().longValue(), budget);
    boolean settled = backward.run();
    if (backward.claimedAll()) {
      return;
    }
    BitSet safe = store.claimed();
    IntPredicate isBlocking =
        settled ? id -> !safe.get(id) : new Fates(safe, store, walker, budget)::isBlocking;
    long done = 0;
    for (int layer = 0; layer < store.layers(); layer++) {
      budget.report("Looking for blocking", (double) done / store.size());
      int blocked = store.least(layer, isBlocking);
      if (blocked >= 0) {
        answers.block(walker.runTo(layer, blocked), sawDeadlock() && walker.canStop(blocked));
        return;
      }
      done += store.layerSize(layer);
    }
  }
}
