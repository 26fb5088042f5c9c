package lockstep.model.internal.check.explicit;

import java.util.Arrays;
import lockstep.model.internal.check.search.Budget;

/**
 * One thread's share of the search. It takes a block of states through one tight loop after another
 * (masks, sorting by event, moving, hashing), and hands successors to shards in batches.
 */
final class Expander {
  static final int BLOCK = 256;
  private static final int BATCH = 256;

  private final Product product;
  private final StateStore store;
  private final Budget budget;
  private final int width;
  private final long[] eventBits;
  private final GoalMasks.Sightings sightings;

  private final long[] block;
  private final long[] met = new long[BLOCK];
  private final long[] alive = new long[BLOCK];
  private final short[] sources = new short[Long.SIZE * BLOCK];
  private final int[] sourceCounts = new int[Long.SIZE];
  private final long[] next;

  private final long[][] batches;
  private final int[][] batchCodes;
  private final int[] batchSizes;

  private final long[] everMet;
  private long transitions;
  private boolean sawDeadlock;

  Expander(Product product, StateStore store, Budget budget) {
    this.product = product;
    this.store = store;
    this.budget = budget;
    width = product.width();
    eventBits = product.eventBits();
    sightings = product.masks().new Sightings();
    block = new long[BLOCK * width];
    next = new long[BLOCK * width];
    batches = new long[store.shardCount()][BATCH * width];
    batchCodes = new int[store.shardCount()][BATCH];
    batchSizes = new int[store.shardCount()];
    everMet = new long[eventBits.length];
  }

  /** Adds the successors of {@code count} states, at most a block, that start at {@code at}. */
  void expand(long[] page, int at, int count) {
    System.arraycopy(page, at, block, 0, count * width);
    sightings.note(block, count);
    Arrays.fill(alive, 0, count, 0);
    for (int group = 0; group < eventBits.length; group++) {
      product.masks().met(group, block, count, met);
      long any = sortByEvent(group, count);
      everMet[group] |= any;
      for (long events = any & eventBits[group]; events != 0; events &= events - 1) {
        int bit = Long.numberOfTrailingZeros(events);
        fire(group * Long.SIZE + bit, bit * BLOCK, sourceCounts[bit]);
        sourceCounts[bit] = 0;
      }
    }
    noteDeadlocks(count);
  }

  private long sortByEvent(int group, int count) {
    long events = eventBits[group];
    long marked = product.marked() / Long.SIZE == group ? 1L << product.marked() : 0;
    long any = 0;
    for (int i = 0; i < count; i++) {
      long bits = met[i];
      any |= bits;
      alive[i] |= bits & (events | marked);
      for (bits &= events; bits != 0; bits &= bits - 1) {
        int bit = Long.numberOfTrailingZeros(bits);
        sources[bit * BLOCK + sourceCounts[bit]++] = (short) i;
      }
    }
    return any;
  }

  private void noteDeadlocks(int count) {
    for (int i = 0; i < count; i++) {
      sawDeadlock |= alive[i] == 0;
    }
  }

  private void fire(int event, int first, int count) {
    Moves moves = product.moves();
    if (moves.hasChoice(event)) {
      for (int i = 0; i < count; i++) {
        fireChoices(event, sources[first + i] * width);
      }
      return;
    }
    transitions += count;
    if (!moves.isLoop(event)) {
      for (int w = 0; w < width; w++) {
        gather(w, first, count);
      }
      moves.apply(event, next, count);
      offer(next, count);
    }
  }

  private void gather(int word, int first, int count) {
    for (int i = 0; i < count; i++) {
      next[i * width + word] = block[sources[first + i] * width + word];
    }
  }

  private void fireChoices(int event, int at) {
    int choices = product.moves().choices(event, block, at);
    transitions += choices;
    if (choices > BLOCK) {
      store.check(budget, 0);
    }
    for (int choice = 0; choice < choices; choice++) {
      product.moves().successor(event, choice, block, at, next);
      offer(next, 1);
    }
  }

  /** Queues the first {@code count} states for the store. */
  void offer(long[] states, int count) {
    for (int i = 0, at = 0; i < count; i++, at += width) {
      long hash = Shard.hash(states, at, width);
      int shard = store.shardOf(hash);
      int place = batchSizes[shard]++;
      long[] batch = batches[shard];
      batch[place * width] = states[at];
      for (int w = 1; w < width; w++) {
        batch[place * width + w] = states[at + w];
      }
      batchCodes[shard][place] = Shard.code(hash);
      if (place == BATCH - 1) {
        flush(shard);
      }
    }
  }

  void flush() {
    for (int shard = 0; shard < batchSizes.length; shard++) {
      if (batchSizes[shard] > 0) {
        flush(shard);
      }
    }
  }

  private void flush(int shard) {
    store.shard(shard).addAll(batches[shard], batchCodes[shard], batchSizes[shard]);
    batchSizes[shard] = 0;
  }

  /** Whether some state that it expanded met what has this place in the masks. */
  boolean hasMet(int place) {
    return (everMet[place / Long.SIZE] >>> place & 1) != 0;
  }

  /** Whether it expanded an unmarked state with no way out. */
  boolean sawDeadlock() {
    return sawDeadlock;
  }

  long transitions() {
    return transitions;
  }

  GoalMasks.Sightings sightings() {
    return sightings;
  }
}
