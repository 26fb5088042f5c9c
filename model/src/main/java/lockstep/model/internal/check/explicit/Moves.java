package lockstep.model.internal.check.explicit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lockstep.model.internal.check.search.Goal;
import lockstep.model.internal.check.search.LocalMoves;
import lockstep.model.internal.product.Tables;
import lockstep.model.internal.support.LimitException;
import lockstep.model.internal.support.Wording;

/** Applies events to packed states, in one direction. The caller knows that they are enabled. */
final class Moves {
  /** An automaton with at most one target: the bits to flip, by its state. */
  private record Flip(int word, int shift, int mask, int[] bits) {}

  /** An automaton with several targets in some state. */
  record Fork(int automaton, int[][] targets) {}

  private final Packing packing;
  private final List<Flip[]> flips = new ArrayList<>();
  private final List<Fork[]> forks = new ArrayList<>();
  private long bytes;

  Moves(Packing packing) {
    this.packing = packing;
  }

  /**
   * Adds the next event.
   *
   * @param byAutomaton its {@link LocalMoves}
   * @return where it is enabled
   */
  Goal add(Map<Integer, int[][]> byAutomaton) {
    List<Flip> moving = new ArrayList<>();
    List<Fork> choosing = new ArrayList<>();
    Map<Integer, BitSet> enabled = new HashMap<>();
    byAutomaton.forEach(
        (a, targets) -> {
          var allowed = new BitSet();
          int[] bits = new int[targets.length];
          boolean moves = false;
          boolean chooses = false;
          for (int s = 0; s < bits.length; s++) {
            if (targets[s].length > 0) {
              allowed.set(s);
              bits[s] = s ^ targets[s][0];
              moves |= bits[s] != 0;
              chooses |= targets[s].length > 1;
            }
          }
          enabled.put(a, allowed);
          if (chooses) {
            choosing.add(new Fork(a, targets));
          } else if (moves) {
            moving.add(new Flip(packing.word(a), packing.shift(a), packing.mask(a), bits));
          }
          bytes += (long) Integer.BYTES * bits.length;
        });
    flips.add(moving.toArray(Flip[]::new));
    forks.add(choosing.toArray(Fork[]::new));
    return new Goal(enabled);
  }

  long bytes() {
    return bytes;
  }

  Fork[] forks(int event) {
    return forks.get(event);
  }

  /** Whether it never changes a state. */
  boolean isLoop(int event) {
    return flips.get(event).length == 0 && forks(event).length == 0;
  }

  /** Moves the first {@code count} states in place, but for the {@link #forks}. */
  void apply(int event, long[] states, int count) {
    for (Flip flip : flips.get(event)) {
      apply(flip, states, count);
    }
  }

  private void apply(Flip flip, long[] states, int count) {
    int width = packing.width();
    int shift = flip.shift();
    int mask = flip.mask();
    int[] bits = flip.bits();
    for (int i = 0, at = flip.word(); i < count; i++, at += width) {
      states[at] ^= (long) bits[(int) (states[at] >>> shift) & mask] << shift;
    }
  }

  /** How many states the event leads to from one. */
  int choices(int event, long[] states, int at) {
    long count = 1;
    for (Fork fork : forks(event)) {
      count *= fork.targets()[packing.get(states, at, fork.automaton())].length;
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
    System.arraycopy(states, at, next, 0, packing.width());
    apply(event, next, 1);
    int digits = choice;
    for (Fork fork : forks(event)) {
      int[] targets = fork.targets()[packing.get(next, 0, fork.automaton())];
      packing.set(next, 0, fork.automaton(), targets[digits % targets.length]);
      digits /= targets.length;
    }
  }
}
