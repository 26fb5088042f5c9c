package lockstep.simulator.internal.inference;

import lockstep.model.internal.product.AutomatonTable;
import lockstep.model.internal.product.Tables;

/** Lays a product state out in a few longs, and moves states in that form. Immutable. */
final class Packing {
  /** Receives states in a buffer that is reused. */
  interface Sink {
    void accept(long[] state);
  }

  /** Larger automata are searched instead, since a full table could be far larger than they are. */
  private static final int MAX_TABULATED_STATES = 256;

  final Tables tables;
  final int words;
  private final int[] word;
  private final int[] shift;
  private final long[] mask;
  private final boolean deterministic;

  // By event, participant and state.
  private final int[][][] targets;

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
    targets = new int[tables.eventCount()][][];
    for (int event = 0; event < targets.length; event++) {
      int[] participants = tables.participants(event);
      targets[event] = new int[participants.length][];
      for (int i = 0; i < participants.length; i++) {
        targets[event][i] = tabulate(tables.automaton(participants[i]), event);
      }
    }
  }

  /** The first target from each state, or no table at all. */
  private static int[] tabulate(AutomatonTable table, int event) {
    int[] row = new int[table.stateCount() > MAX_TABULATED_STATES ? 0 : table.stateCount()];
    for (int state = 0; state < row.length; state++) {
      row[state] = table.target(state, event);
    }
    return row;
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
      packed[word[a]] |= (long) state[a] << shift[a];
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
    return move(states, index, event, new long[words]);
  }

  /** Gives the sink each state that the event leads to, and tells whether there was any. */
  boolean successors(long[] states, int index, int event, long[] buffer, Sink sink) {
    if (!move(states, index, event, buffer)) {
      return false;
    }
    if (deterministic) {
      sink.accept(buffer);
    } else {
      tables.successors(unpack(states, index), event).forEach(next -> sink.accept(pack(next)));
    }
    return true;
  }

  /** Puts the first successor in the buffer. It makes no calls, as it mostly runs uncompiled. */
  private boolean move(long[] states, int index, int event, long[] buffer) {
    int[] participants = tables.participants(event);
    int[][] rows = targets[event];
    for (int w = 0; w < words; w++) {
      buffer[w] = states[index * words + w];
    }
    for (int i = 0; i < rows.length; i++) {
      int a = participants[i];
      int state = (int) (buffer[word[a]] >>> shift[a] & mask[a]);
      int target = rows[i].length > 0 ? rows[i][state] : tables.automaton(a).target(state, event);
      if (target == AutomatonTable.REFUSED) {
        return false;
      }
      buffer[word[a]] ^= (long) (state ^ target) << shift[a];
    }
    return rows.length > 0;
  }
}
