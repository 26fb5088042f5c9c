package lockstep.model.internal.check.explicit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One thread's share of a search. It takes a block of states through one tight loop after another
 * (masks, sorting by event, moving, hashing), so that little time goes into deciding what to do.
 */
final class Expander {
  static final int BLOCK = 256;

  private final Product product;
  private final Outbox outbox;
  private final int width;
  private final GoalMasks.Sightings sightings;

  // By group of the masks: all events, those that can change a state, and those with no choice.
  private final long[] eventBits;
  private final long[] movingBits;
  private final long[] singleBits;

  private final long[] block;
  private final int[] arrivals = new int[BLOCK];
  private final long[] met = new long[BLOCK];
  private final long[] alive = new long[BLOCK];
  private final short[] sources = new short[Long.SIZE * BLOCK];
  private final int[] sourceCounts = new int[Long.SIZE];

  // The states after an event's flips, and then after each of its forks.
  private final List<long[]> stages = new ArrayList<>();

  private final long[] everMet;
  private long transitions;
  private boolean sawDeadlock;

  Expander(Product product, Outbox outbox) {
    this.product = product;
    this.outbox = outbox;
    width = product.width();
    sightings = product.masks().new Sightings();
    eventBits = product.eventBits(event -> true);
    movingBits = product.eventBits(event -> !product.moves().isLoop(event));
    singleBits = product.eventBits(event -> product.moves().forks(event).length == 0);
    block = new long[BLOCK * width];
    everMet = new long[eventBits.length];
  }

  /** Where to put the states that are to be expanded. */
  long[] block() {
    return block;
  }

  /** Where to put the event that led to each of them. */
  int[] arrivals() {
    return arrivals;
  }

  /**
   * Sends the successors of the block's first {@code count} states to the outbox.
   *
   * @param worthTrying from {@link Swaps}, or null to try every event
   */
  void expand(int count, long @Nullable [][] worthTrying) {
    Arrays.fill(alive, 0, count, 0);
    for (int group = 0; group < eventBits.length; group++) {
      product.masks().met(group, block, count, met);
      if (!product.reversed()) {
        survey(group, count);
      }
      if (worthTrying != null) {
        keep(worthTrying[group], count);
      }
      for (long events = sortByEvent(group, count); events != 0; events &= events - 1) {
        int bit = Long.numberOfTrailingZeros(events);
        fire(group * Long.SIZE + bit, bit * BLOCK, sourceCounts[bit]);
        sourceCounts[bit] = 0;
      }
    }
    if (!product.reversed()) {
      sightings.note(block, count);
      noteDeadlocks(count);
    }
  }

  void flush() {
    outbox.flush();
  }

  private void survey(int group, int count) {
    long marked = product.marked() / Long.SIZE == group ? 1L << product.marked() : 0;
    long signsOfLife = eventBits[group] | marked;
    long single = singleBits[group];
    long any = 0;
    int found = 0;
    for (int i = 0; i < count; i++) {
      any |= met[i];
      alive[i] |= met[i] & signsOfLife;
      found += Long.bitCount(met[i] & single);
    }
    everMet[group] |= any;
    transitions += found;
  }

  private void keep(long[] worthTrying, int count) {
    for (int i = 0; i < count; i++) {
      met[i] &= worthTrying[arrivals[i] + 1];
    }
  }

  /** Lists the states that each event of a group leaves, and gives the events that leave any. */
  private long sortByEvent(int group, int count) {
    long moving = movingBits[group];
    long any = 0;
    for (int i = 0; i < count; i++) {
      long bits = met[i] & moving;
      any |= bits;
      for (; bits != 0; bits &= bits - 1) {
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
    long[] next = stage(0);
    gather(first, count, next);
    product.moves().apply(event, next, count);
    if (product.moves().forks(event).length == 0) {
      outbox.send(next, count, event);
    } else {
      fork(event, 0, count);
    }
  }

  private void gather(int first, int count, long[] next) {
    for (int i = 0; i < count; i++) {
      Packing.copy(block, sources[first + i] * width, next, i * width, width);
    }
  }

  /** Gives the states of a stage every choice of the forks that are still to come. */
  private void fork(int event, int stage, int count) {
    Moves.Fork[] forks = product.moves().forks(event);
    long[] states = stage(stage);
    if (stage == forks.length) {
      transitions += count;
      outbox.send(states, count, event);
      return;
    }
    Packing packing = product.packing();
    int automaton = forks[stage].automaton();
    int[][] targets = forks[stage].targets();
    long[] next = stage(stage + 1);
    int filled = 0;
    for (int i = 0, at = 0; i < count; i++, at += width) {
      for (int target : targets[packing.get(states, at, automaton)]) {
        Packing.copy(states, at, next, filled * width, width);
        packing.set(next, filled * width, automaton, target);
        if (++filled == BLOCK) {
          fork(event, stage + 1, filled);
          filled = 0;
        }
      }
    }
    if (filled > 0) {
      fork(event, stage + 1, filled);
    }
  }

  private long[] stage(int number) {
    if (number == stages.size()) {
      stages.add(new long[BLOCK * width]);
    }
    return stages.get(number);
  }

  /** Whether some state that it expanded met what has this place in the masks. */
  boolean hasMet(int place) {
    return (everMet[place / Long.SIZE] >>> place & 1) != 0;
  }

  /** Whether it expanded an unmarked state with no way out. */
  boolean sawDeadlock() {
    return sawDeadlock;
  }

  GoalMasks.Sightings sightings() {
    return sightings;
  }

  long transitions() {
    return transitions;
  }
}
