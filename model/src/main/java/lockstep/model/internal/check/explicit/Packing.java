package lockstep.model.internal.check.explicit;

import java.util.Arrays;
import java.util.stream.IntStream;
import lockstep.model.internal.product.Tables;

/**
 * Packs a product state into as few longs as hold it. The first automaton takes the highest bits,
 * so packed states compare as their unpacked forms do.
 */
final class Packing {
  private final int[] word;
  private final int[] shift;
  private final int[] bits;
  private final int width;

  Packing(Tables tables) {
    int count = tables.automata().size();
    word = new int[count];
    shift = new int[count];
    bits = new int[count];
    int current = 0;
    int free = Long.SIZE;
    for (int a = 0; a < count; a++) {
      int highest = Math.max(0, tables.automaton(a).stateCount() - 1);
      bits[a] = Integer.SIZE - Integer.numberOfLeadingZeros(highest);
      if (bits[a] > free) {
        current++;
        free = Long.SIZE;
      }
      free -= bits[a];
      word[a] = current;
      shift[a] = free;
    }
    width = current + 1;
  }

  /** Longs per state. */
  int width() {
    return width;
  }

  int automata() {
    return word.length;
  }

  int word(int automaton) {
    return word[automaton];
  }

  int shift(int automaton) {
    return shift[automaton];
  }

  int bits(int automaton) {
    return bits[automaton];
  }

  int mask(int automaton) {
    return (1 << bits[automaton]) - 1;
  }

  int get(long[] states, int at, int automaton) {
    return (int) (states[at + word[automaton]] >>> shift[automaton]) & mask(automaton);
  }

  void set(long[] states, int at, int automaton, int state) {
    states[at + word[automaton]] ^= (long) (state ^ get(states, at, automaton)) << shift[automaton];
  }

  /**
   * Copies one state. Most have one or two words, for which a loop would cost more than the work.
   */
  static void copy(long[] from, int at, long[] to, int toAt, int width) {
    to[toAt] = from[at];
    to[toAt + width - 1] = from[at + width - 1];
    if (width > 2) {
      System.arraycopy(from, at, to, toAt, width);
    }
  }

  static boolean same(long[] one, int at, long[] other, int otherAt, int width) {
    return one[at] == other[otherAt]
        && one[at + width - 1] == other[otherAt + width - 1]
        && (width <= 2 || Arrays.equals(one, at, at + width, other, otherAt, otherAt + width));
  }

  int[] unpack(long[] state) {
    return IntStream.range(0, automata()).map(a -> get(state, 0, a)).toArray();
  }
}
