package lockstep.simulator.internal.inference;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The product states that a model may be in; never empty. What it says about them never changes, so
 * any thread may ask, but only the {@link StateSpace} that made it may move from it.
 */
public final class StateSet {
  /** What {@link #known} gives for an automaton that may be in several states. */
  public static final int UNCERTAIN = -1;

  final Packing packing;
  final long[] states;
  final @Nullable Move[] moves;

  final Spread spread;

  StateSet(Packing packing, long[] states) {
    this.packing = packing;
    this.states = states;
    moves = new Move[packing.tables.eventCount()];
    spread = new Spread(packing, states, 0);
    for (int i = 1; i < states.length / packing.words; i++) {
      spread.add(states, i);
    }
  }

  public int size() {
    return states.length / packing.words;
  }

  /** What an event does to it, if {@link StateSpace#move} has worked that out lately. */
  public @Nullable Move cached(int event) {
    return moves[event];
  }

  /** One of its product states, with a state for each automaton. */
  public int[] member(int index) {
    return packing.unpack(states, index);
  }

  /** The state that an automaton is sure to be in, or {@link #UNCERTAIN}. */
  public int known(int automaton) {
    return spread.known(automaton);
  }

  /** The states that an automaton may be in, ascending. */
  public int[] possible(int automaton) {
    if (known(automaton) != UNCERTAIN) {
      return new int[] {known(automaton)};
    }
    var seen = new BitSet();
    for (int i = 0; i < size(); i++) {
      seen.set(packing.local(states, i, automaton));
    }
    return seen.stream().toArray();
  }
}
