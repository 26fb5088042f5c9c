package lockstep.model.internal.check.explicit;

import java.util.concurrent.atomic.AtomicLong;
import lockstep.model.internal.check.search.Budget;

/**
 * Claims the states that can reach a marked one, by following reversed transitions on all cores.
 * Those also lead to states that are not reachable, in some models to very many: where an event
 * resets twenty automata, there are a million states that it may have come from. Then it gives up.
 */
final class BackwardSearch {
  /** It goes on while it looks up at most this many states for each real transition. */
  private static final int TOLERATED_WASTE = 6;

  private static final int HEAD_START = 50_000;

  /** Unwinds the search from wherever it is. */
  private static final class TooWasteful extends RuntimeException {}

  private final Product product;
  private final StateStore store;
  private final Budget budget;
  private final double lookupsPerState;
  private final Wave wave;
  private final AtomicLong lookups = new AtomicLong();
  private long claimed;

  BackwardSearch(Product backward, StateStore store, Swaps swaps, long transitions, Budget budget) {
    this.product = backward;
    this.store = store;
    this.budget = budget;
    wave = new Wave(backward, store, budget, this::claim, swaps);
    lookupsPerState = TOLERATED_WASTE * (1 + (double) transitions / Math.max(1, store.size()));
  }

  /** Whether it finished; either way, every state that it has claimed can reach a marked one. */
  boolean run() {
    try {
      claimMarked();
      for (int fresh = wave.gather(); fresh > 0; fresh = wave.gather()) {
        claimed += fresh;
        if (claimedAll()) {
          break;
        }
        budget.report("Looking for blocking", (double) claimed / store.size());
        wave.expand();
      }
      return true;
    } catch (TooWasteful e) {
      return false;
    }
  }

  boolean claimedAll() {
    return claimed == store.size();
  }

  private void claimMarked() {
    int width = product.width();
    var outbox = new Outbox(store, width, Shard::claim);
    long[] block = new long[Expander.BLOCK * width];
    long[] met = new long[Expander.BLOCK];
    for (int s = 0; s < store.shardCount(); s++) {
      Shard shard = store.shard(s);
      store.check(budget, 0);
      for (int first = 0; first < shard.size(); first += Expander.BLOCK) {
        int count = Math.min(Expander.BLOCK, shard.size() - first);
        System.arraycopy(shard.page(first), shard.offset(first), block, 0, count * width);
        product.masks().met(product.marked() / Long.SIZE, block, count, met);
        outbox.send(block, keepMarked(block, met, count), Outbox.NO_EVENT);
      }
    }
    outbox.flush();
  }

  private int keepMarked(long[] block, long[] met, int count) {
    int width = product.width();
    long marked = 1L << product.marked();
    int kept = 0;
    for (int i = 0; i < count; i++) {
      if ((met[i] & marked) != 0) {
        Packing.copy(block, i * width, block, kept++ * width, width);
      }
    }
    return kept;
  }

  private void claim(Shard shard, Outbox.Batch batch) {
    if (lookups.addAndGet(batch.size) > HEAD_START + lookupsPerState * claimed) {
      throw new TooWasteful();
    }
    shard.claim(batch);
  }
}
