package lockstep.simulator.internal.inference;

import lockstep.model.internal.product.AutomatonTable;
import lockstep.model.internal.product.Tables;

/** Lays a product state out in a few longs, and moves states in that form. Immutable. */
final class Packing {
  /** Receives states in a buffer that is reused. */
  interface Sink {
    void accept(long[] state);
  }

  final Tables tables;
  final int words;
  private final int[] word;
  private final int[] shift;
  private final long[] mask;
  private final boolean deterministic;

  Packing(Tables tables) {
    this.tables = tables;
    int count = tables.automata().size();
    word = new int[count];
    shift = new int[count];
    mask = new long[count];
    int last = 0;
    int used = 0;
    for (int a = 0; a < count; a++) {
      int states = Math.max(2, tables.automaton(a).stateCount());
      int bits = Integer.SIZE - Integer.numberOfLeadingZeros(states - 1);
      if (used + bits > Long.SIZE) {
        last++;
        used = 0;
      }
      word[a] = last;
      shift[a] = used;
      mask[a] = (1L << bits) - 1;
      used += bits;
    }
    words = last + 1;
    deterministic = tables.isDeterministic();
  }

  int automata() {
    return word.length;
  }

  /** One automaton's part of the {@code index}th state in {@code states}. */
  int local(long[] states, int index, int automaton) {
    return (int) (states[index * words + word[automaton]] >>> shift[automaton] & mask[automaton]);
  }

  long[] pack(int[] state) {
    long[] packed = new long[words];
    for (int a = 0; a < state.length; a++) {
      put(packed, a, state[a]);
    }
    return packed;
  }

  int[] unpack(long[] states, int index) {
    int[] state = new int[automata()];
    for (int a = 0; a < state.length; a++) {
      state[a] = local(states, index, a);
    }
    return state;
  }

  boolean allows(long[] states, int index, int event) {
    int[] participants = tables.participants(event);
    for (int a : participants) {
      if (tables.automaton(a).target(local(states, index, a), event) == AutomatonTable.REFUSED) {
        return false;
      }
    }
    return participants.length > 0;
  }

  /** Gives the sink each state that the event leads to from the {@code index}th one. */
  void successors(long[] states, int index, int event, long[] buffer, Sink sink) {
    if (!deterministic) {
      tables.successors(unpack(states, index), event).forEach(next -> sink.accept(pack(next)));
      return;
    }
    int[] participants = tables.participants(event);
    System.arraycopy(states, index * words, buffer, 0, words);
    for (int a : participants) {
      int target = tables.automaton(a).target(local(states, index, a), event);
      if (target == AutomatonTable.REFUSED) {
        return;
      }
      put(buffer, a, target);
    }
    if (participants.length > 0) {
      sink.accept(buffer);
    }
  }

  private void put(long[] state, int automaton, int value) {
    state[word[automaton]] &= ~(mask[automaton] << shift[automaton]);
    state[word[automaton]] |= (long) value << shift[automaton];
  }
}
