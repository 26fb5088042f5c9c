package lockstep.model.internal.check.explicit;

import java.util.ArrayList;
import java.util.List;
import lockstep.model.internal.check.search.Budget;
import org.jspecify.annotations.Nullable;

/**
 * One direction of breadth-first search. Each round expands, on all cores, the states that the
 * shards took in during the round before.
 */
final class Wave {
  /** Fewer states than this are done before another thread would have started on them. */
  private static final int LARGE_ROUND = 2048;

  /** Part of a shard's fresh states, with its pages as they were when the round began. */
  private record Slice(long[][] pages, IntStack fresh, int first, int count) {}

  private final Product product;
  private final StateStore store;
  private final Budget budget;
  private final Outbox.Delivery delivery;
  private final Swaps swaps;
  private final List<Expander> expanders = new ArrayList<>();
  private final List<Slice> slices = new ArrayList<>();
  private int size;

  // Null until the search is large enough to gain from them.
  private long @Nullable [][] worthTrying;

  Wave(Product product, StateStore store, Budget budget, Outbox.Delivery delivery, Swaps swaps) {
    this.product = product;
    this.store = store;
    this.budget = budget;
    this.delivery = delivery;
    this.swaps = swaps;
  }

  Outbox newOutbox() {
    return new Outbox(store, product.width(), delivery);
  }

  /** One for each thread that has worked. */
  List<Expander> expanders() {
    return expanders;
  }

  /** Takes the shards' fresh states as the next round, and says how many they are. */
  int gather() {
    slices.clear();
    size = 0;
    for (int s = 0; s < store.shardCount(); s++) {
      Shard shard = store.shard(s);
      IntStack fresh = shard.takeFresh();
      int count = fresh.size() / 2;
      size += count;
      for (int first = 0; first < count; first += Expander.BLOCK) {
        slices.add(new Slice(shard.pages(), fresh, first, Math.min(Expander.BLOCK, count - first)));
      }
    }
    return size;
  }

  void expand() {
    int threads = size < LARGE_ROUND ? 1 : budget.cores();
    if (worthTrying == null && swaps.areWorthFinding(store.size())) {
      worthTrying = swaps.worthTrying(product);
    }
    while (expanders.size() < threads) {
      expanders.add(new Expander(product, newOutbox()));
    }
    Team.share(threads, slices.size(), (thread, n) -> expand(slices.get(n), expanders.get(thread)));
    expanders.forEach(Expander::flush);
  }

  private void expand(Slice slice, Expander expander) {
    store.check(budget, 0);
    load(slice, expander.block(), expander.arrivals());
    expander.expand(slice.count(), worthTrying);
  }

  /**
   * Each hot loop in this package has a method to itself. One that also called the next step would
   * be compiled early and with all that follows inlined, which keeps the JIT busy for half a
   * second.
   */
  private void load(Slice slice, long[] block, int[] arrivals) {
    int width = product.width();
    for (int i = 0, at = 2 * slice.first(); i < slice.count(); i++, at += 2) {
      int index = slice.fresh().get(at);
      arrivals[i] = slice.fresh().get(at + 1);
      long[] page = slice.pages()[index >>> Shard.PAGE_BITS];
      Packing.copy(page, Shard.offset(index, width), block, i * width, width);
    }
  }
}
