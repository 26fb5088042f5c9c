package lockstep.simulator.internal.inference;

import java.util.Arrays;

/** A growing hash set of packed states that keeps the order in which they came. */
final class PackedStates {
  private final int words;
  private long[] states;
  private int[] slots = new int[4];
  private int size;
  private long hash;

  PackedStates(int words) {
    this.words = words;
    states = new long[2 * words];
  }

  int size() {
    return size;
  }

  /** The states, end to end. Longer than needed, and replaced as the set grows. */
  long[] buffer() {
    return states;
  }

  long[] toArray() {
    return Arrays.copyOf(states, size * words);
  }

  /** The same for equal sets, whatever their order. */
  long hash() {
    return hash;
  }

  boolean add(long[] state) {
    return add(state, 0);
  }

  /** Adds the {@code index}th state of {@code source}, and tells whether it was new. */
  boolean add(long[] source, int index) {
    long mixed = mix(source, index);
    int slot = find(source, index, mixed);
    if (slots[slot] != 0) {
      return false;
    }
    if (size * words == states.length) {
      states = Arrays.copyOf(states, 2 * states.length);
    }
    System.arraycopy(source, index * words, states, size * words, words);
    slots[slot] = ++size;
    hash += mixed;
    if (2 * size > slots.length) {
      slots = new int[2 * slots.length];
      for (int i = 0; i < size; i++) {
        slots[find(states, i, mix(states, i))] = i + 1;
      }
    }
    return true;
  }

  /** Whether it holds just these states, which are distinct. */
  boolean holdsExactly(long[] others) {
    if (others.length != size * words) {
      return false;
    }
    for (int i = 0; i < size; i++) {
      if (slots[find(others, i, mix(others, i))] == 0) {
        return false;
      }
    }
    return true;
  }

  private int find(long[] source, int index, long mixed) {
    int slot = (int) mixed & (slots.length - 1);
    while (slots[slot] != 0 && !same(source, index * words, (slots[slot] - 1) * words)) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private boolean same(long[] source, int from, int own) {
    for (int w = 0; w < words; w++) {
      if (source[from + w] != states[own + w]) {
        return false;
      }
    }
    return true;
  }

  private long mix(long[] source, int index) {
    long mixed = 1;
    for (int w = 0; w < words; w++) {
      mixed = (mixed ^ source[index * words + w]) * 0x9E3779B97F4A7C15L;
      mixed = (mixed ^ mixed >>> 32) * 0xD6E8FEB86659FD93L;
      mixed ^= mixed >>> 32;
    }
    return mixed;
  }
}
