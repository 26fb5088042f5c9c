package lockstep.simulator.internal.inference;

import java.util.Arrays;

/** Tells which automata are in the same state throughout some product states. */
public final class Spread {
  private final Packing packing;
  private final long[] first;

  /** The bits in which the states are not all alike. */
  private final long[] varying;

  /** Begins with the {@code index}th of some packed states. */
  Spread(Packing packing, long[] states, int index) {
    this.packing = packing;
    first = Arrays.copyOfRange(states, index * packing.words, (index + 1) * packing.words);
    varying = new long[first.length];
  }

  public static Spread of(StateSet set) {
    return set.spread.copy();
  }

  void add(long[] states, int index) {
    for (int w = 0; w < first.length; w++) {
      varying[w] |= states[index * first.length + w] ^ first[w];
    }
  }

  public void add(StateSet set) {
    add(set.spread);
  }

  public void add(Spread other) {
    for (int w = 0; w < first.length; w++) {
      varying[w] |= other.varying[w] | (other.first[w] ^ first[w]);
    }
  }

  public Spread copy() {
    var copy = new Spread(packing, first, 0);
    copy.add(this);
    return copy;
  }

  /** The automaton's state in all of them, or {@link StateSet#UNCERTAIN}. */
  public int known(int automaton) {
    return packing.local(varying, 0, automaton) == 0
        ? packing.local(first, 0, automaton)
        : StateSet.UNCERTAIN;
  }
}
