package lockstep.model.internal.check.explicit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import lockstep.model.internal.check.search.Budget;
import lockstep.model.internal.product.AutomatonTable;
import lockstep.model.internal.product.Tables;
import lockstep.model.internal.support.LimitException;
import lockstep.model.internal.support.Wording;

/** Applies events to packed states. The caller knows that the event is enabled. */
final class Moves {
  /** An automaton with at most one target: the bits to flip, by its state. */
  private record Flip(int word, int shift, int mask, int[] bits) {}

  private final Tables tables;
  private final Packing packing;
  private final Flip[][] flips;

  // By event, the automata that have several targets for it in some state.
  private final int[][] choosers;

  Moves(Tables tables, Packing packing, Budget budget) {
    this.tables = tables;
    this.packing = packing;
    flips = new Flip[tables.eventCount()][];
    choosers = new int[tables.eventCount()][];
    long bytes = 0;
    for (int event = 0; event < flips.length; event++) {
      bytes += compile(event);
      budget.check(bytes);
    }
  }

  private long compile(int event) {
    List<Flip> moving = new ArrayList<>();
    IntStream.Builder choosing = IntStream.builder();
    long bytes = 0;
    for (int a : tables.participants(event)) {
      AutomatonTable automaton = tables.automaton(a);
      int[] bits = new int[automaton.stateCount()];
      boolean moves = false;
      boolean chooses = false;
      for (int s = 0; s < bits.length; s++) {
        int target = automaton.target(s, event);
        if (target != AutomatonTable.REFUSED) {
          bits[s] = s ^ target;
          moves |= target != s;
          chooses |= automaton.targets(s, event).length > 1;
        }
      }
      if (chooses) {
        choosing.add(a);
      } else if (moves) {
        moving.add(new Flip(packing.word(a), packing.shift(a), packing.mask(a), bits));
        bytes += (long) Integer.BYTES * bits.length;
      }
    }
    flips[event] = moving.toArray(Flip[]::new);
    choosers[event] = choosing.build().toArray();
    return bytes;
  }

  boolean hasChoice(int event) {
    return choosers[event].length > 0;
  }

  /** Whether it never changes a state. */
  boolean isLoop(int event) {
    return flips[event].length == 0 && !hasChoice(event);
  }

  /** Moves the first {@code count} states in place, but for the automata that have a choice. */
  void apply(int event, long[] states, int count) {
    int width = packing.width();
    for (Flip flip : flips[event]) {
      int shift = flip.shift();
      int mask = flip.mask();
      int[] bits = flip.bits();
      for (int i = 0, at = flip.word(); i < count; i++, at += width) {
        states[at] ^= (long) bits[(int) (states[at] >>> shift) & mask] << shift;
      }
    }
  }

  /** How many states the event leads to from one. */
  int choices(int event, long[] states, int at) {
    long count = 1;
    for (int a : choosers[event]) {
      count *= tables.automaton(a).targets(packing.get(states, at, a), event).length;
      if (count > Tables.MAX_CHOICES) {
        throw new LimitException(
            "nondeterminism gives more than "
                + Wording.count(Tables.MAX_CHOICES, "choice")
                + " at once");
      }
    }
    return (int) count;
  }

  /** Writes one of the {@link #choices} to the start of {@code next}. */
  void successor(int event, int choice, long[] states, int at, long[] next) {
    for (int w = 0; w < packing.width(); w++) {
      next[w] = states[at + w];
    }
    for (Flip flip : flips[event]) {
      int state = (int) (next[flip.word()] >>> flip.shift()) & flip.mask();
      next[flip.word()] ^= (long) flip.bits()[state] << flip.shift();
    }
    int digits = choice;
    for (int a : choosers[event]) {
      int[] targets = tables.automaton(a).targets(packing.get(next, 0, a), event);
      packing.set(next, 0, a, targets[digits % targets.length]);
      digits /= targets.length;
    }
  }
}
