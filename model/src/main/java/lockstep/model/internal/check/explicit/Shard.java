package lockstep.model.internal.check.explicit;

import java.util.Arrays;

/**
 * A set of packed states, numbered in the order in which they came. They lie in pages that never
 * move, and are found through an open-addressing table of their numbers. The bits of an entry that
 * the number does not need hold more of the hash, so a probe seldom looks at the wrong state.
 */
final class Shard {
  static final int PAGE_BITS = 11;
  static final int PAGE_SIZE = 1 << PAGE_BITS;

  private final int width;
  private long[][] pages = new long[1][];
  private int[] table = new int[64];
  private int size;

  // Gives the warming reads an effect, so that the compiler keeps them.
  int warmed;

  Shard(int width) {
    this.width = width;
  }

  static long hash(long[] states, int at, int width) {
    long hash = states[at];
    for (int w = 1; w < width; w++) {
      hash = mix(hash) + states[at + w];
    }
    return mix(hash);
  }

  private static long mix(long value) {
    long mixed = (value ^ (value >>> 32)) * 0x9E3779B97F4A7C15L;
    return (mixed ^ (mixed >>> 29)) * 0xBF58476D1CE4E5B9L;
  }

  /** The part of a hash that a shard uses; the highest bits choose the shard. */
  static int code(long hash) {
    return (int) (hash >>> 24);
  }

  int size() {
    return size;
  }

  long bytes() {
    return (long) size * width * Long.BYTES + (long) table.length * Integer.BYTES;
  }

  /** The pages so far. What they hold now may be read while more states are added. */
  long[][] pages() {
    return pages;
  }

  long[] page(int index) {
    return pages[index >>> PAGE_BITS];
  }

  int offset(int index) {
    return (index & (PAGE_SIZE - 1)) * width;
  }

  /** Adds those of the first {@code count} states that are new. */
  synchronized void addAll(long[] states, int[] codes, int count) {
    while (size + count > table.length - table.length / 4) {
      grow();
    }
    warm(codes, count);
    int[] slots = table;
    int mask = slots.length - 1;
    for (int i = 0; i < count; i++) {
      int slot = probe(states, i * width, codes[i]);
      if (slots[slot] == 0) {
        append(states, i * width);
        slots[slot] = (codes[i] & ~mask) | size;
      }
    }
  }

  /** Reads that do not depend on each other wait for memory together rather than in turn. */
  private void warm(int[] codes, int count) {
    int[] slots = table;
    int mask = slots.length - 1;
    int sum = 0;
    for (int i = 0; i < count; i++) {
      sum += slots[codes[i] & mask];
    }
    warmed = sum;
  }

  /** A state's number, or -1. */
  int indexOf(long[] states, int at, int code) {
    return (table[probe(states, at, code)] & (table.length - 1)) - 1;
  }

  /** The slot that holds the state, or the free one where it belongs. */
  private int probe(long[] states, int at, int code) {
    int[] slots = table;
    int mask = slots.length - 1;
    for (int slot = code & mask; ; slot = (slot + 1) & mask) {
      int entry = slots[slot];
      if (entry == 0 || (((entry ^ code) & ~mask) == 0 && holds((entry & mask) - 1, states, at))) {
        return slot;
      }
    }
  }

  private boolean holds(int index, long[] states, int at) {
    long[] page = page(index);
    int offset = offset(index);
    long difference = page[offset] ^ states[at];
    for (int w = 1; w < width; w++) {
      difference |= page[offset + w] ^ states[at + w];
    }
    return difference == 0;
  }

  private void append(long[] states, int at) {
    int offset = offset(size);
    if (offset == 0) {
      addPage();
    }
    long[] page = page(size);
    page[offset] = states[at];
    for (int w = 1; w < width; w++) {
      page[offset + w] = states[at + w];
    }
    size++;
  }

  private void addPage() {
    int number = size >>> PAGE_BITS;
    if (number == pages.length) {
      pages = Arrays.copyOf(pages, number * 2);
    }
    pages[number] = new long[PAGE_SIZE * width];
  }

  private void grow() {
    int[] slots = new int[table.length * 2];
    for (int first = 0; first < size; first += PAGE_SIZE) {
      enterPage(slots, first, Math.min(size, first + PAGE_SIZE));
    }
    table = slots;
  }

  private void enterPage(int[] slots, int first, int end) {
    int mask = slots.length - 1;
    long[] page = page(first);
    for (int index = first, at = 0; index < end; index++, at += width) {
      int code = code(hash(page, at, width));
      int slot = code & mask;
      while (slots[slot] != 0) {
        slot = (slot + 1) & mask;
      }
      slots[slot] = (code & ~mask) | (index + 1);
    }
  }
}
