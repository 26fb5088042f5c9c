package lockstep.model.internal.check.explicit;

import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * A set of packed states, numbered in the order in which they came. They lie in pages that never
 * move, and are found through an open-addressing table. An entry holds, from its lowest bit up, a
 * state's number plus one, as much more of its hash as fits, so that a probe seldom looks at the
 * wrong state, and in its sign whether the state has been claimed.
 */
final class Shard {
  static final int PAGE_BITS = 12;
  private static final int PAGE_SIZE = 1 << PAGE_BITS;
  private static final int CLAIMED = Integer.MIN_VALUE;

  private final int width;
  private long[][] pages = new long[1][];
  private int[] table = new int[64];
  private int size;
  private IntStack fresh = new IntStack();
  private IntStack taken = new IntStack();

  // For each state of the batch in hand, where its probe can start; and the states likely to match.
  private final int[] starts = new int[Outbox.BATCH];
  private final int[] likely = new int[Outbox.BATCH];

  // Gives the warming reads an effect, so that the compiler keeps them.
  long warmed;

  Shard(int width) {
    this.width = width;
  }

  static long hash(long[] states, int at, int width) {
    long hash = mix(states[at]);
    if (width > 1) {
      hash = mix(hash + states[at + 1]);
      for (int w = 2; w < width; w++) {
        hash = mix(hash + states[at + w]);
      }
    }
    return hash;
  }

  private static long mix(long value) {
    long mixed = (value ^ (value >>> 32)) * 0x9E3779B97F4A7C15L;
    return (mixed ^ (mixed >>> 29)) * 0xBF58476D1CE4E5B9L;
  }

  /** The part of a hash that a shard uses; the highest bits choose the shard. */
  static int code(long hash) {
    return (int) (hash >>> 24) & ~CLAIMED;
  }

  int size() {
    return size;
  }

  long bytes() {
    return (long) size * width * Long.BYTES + (long) table.length * Integer.BYTES + fresh.bytes();
  }

  /** The pages so far. What they hold now may be read while more states are added. */
  long[][] pages() {
    return pages;
  }

  long[] page(int index) {
    return pages[index >>> PAGE_BITS];
  }

  int offset(int index) {
    return offset(index, width);
  }

  static int offset(int index, int width) {
    return (index & (PAGE_SIZE - 1)) * width;
  }

  /** Adds the states that are new. */
  synchronized void add(Outbox.Batch batch) {
    while (size + batch.size > table.length - table.length / 5) {
      grow();
    }
    warm(batch.codes, batch.size);
    int[] slots = table;
    int mask = slots.length - 1;
    for (int i = 0; i < batch.size; i++) {
      int slot = probe(batch.states, i * width, batch.codes[i], starts[i]);
      if (slots[slot] == 0) {
        fresh.push(size);
        fresh.push(batch.arrivals[i]);
        append(batch.states, i * width);
        slots[slot] = (batch.codes[i] & ~mask) | size;
      }
    }
  }

  /** Claims the states that are here and not claimed yet. */
  synchronized void claim(Outbox.Batch batch) {
    warm(batch.codes, batch.size);
    int[] slots = table;
    int mask = slots.length - 1;
    for (int i = 0; i < batch.size; i++) {
      int slot = probe(batch.states, i * width, batch.codes[i], starts[i]);
      if (slots[slot] > 0) {
        fresh.push((slots[slot] & mask) - 1);
        fresh.push(batch.arrivals[i]);
        slots[slot] |= CLAIMED;
      }
    }
  }

  /**
   * For each state added or claimed since the last call, its number and the event that led to it.
   * The next call reuses the stack.
   */
  IntStack takeFresh() {
    IntStack spare = taken;
    spare.clear();
    taken = fresh;
    fresh = spare;
    return taken;
  }

  void forEachClaimed(IntConsumer index) {
    for (int entry : table) {
      if (entry < 0) {
        index.accept((entry & (table.length - 1)) - 1);
      }
    }
  }

  /** The number of a state that is here. */
  int indexOf(long[] states, int at, int code) {
    int mask = table.length - 1;
    return (table[probe(states, at, code, candidate(table, code, code & mask))] & mask) - 1;
  }

  /**
   * Reads what the probes will, first entries and then states. Reads that do not depend on each
   * other, with no branch between them, wait for memory together rather than in turn.
   */
  private void warm(int[] codes, int count) {
    warmEntries(codes, count);
    warmStates(findStarts(codes, count));
  }

  private void warmEntries(int[] codes, int count) {
    int[] slots = table;
    int mask = slots.length - 1;
    int sum = 0;
    for (int i = 0; i < count; i++) {
      // A probe often runs on into the next cache line.
      sum += slots[codes[i] & mask] + slots[(codes[i] + 7) & mask];
    }
    warmed = sum;
  }

  /** Says how many of the probes will have to look at a state. */
  private int findStarts(int[] codes, int count) {
    int[] slots = table;
    int mask = slots.length - 1;
    int found = 0;
    for (int i = 0; i < count; i++) {
      starts[i] = candidate(slots, codes[i], codes[i] & mask);
      int number = slots[starts[i]] & mask;
      likely[found] = number - 1;
      found += -number >>> 31;
    }
    return found;
  }

  private void warmStates(int count) {
    long sum = 0;
    for (int i = 0; i < count; i++) {
      sum += page(likely[i])[offset(likely[i])];
    }
    warmed = sum;
  }

  /** The slot, from {@code start} on, that holds the state, or the free one where it belongs. */
  private int probe(long[] states, int at, int code, int start) {
    int[] slots = table;
    int mask = slots.length - 1;
    int slot = start;
    while (slots[slot] != 0 && !holds((slots[slot] & mask) - 1, states, at)) {
      slot = candidate(slots, code, (slot + 1) & mask);
    }
    return slot;
  }

  /** The first slot from {@code start} on that is free or has the code's share of the hash. */
  private static int candidate(int[] slots, int code, int start) {
    int mask = slots.length - 1;
    int slot = start;
    while (slots[slot] != 0 && ((slots[slot] ^ code) & ~mask & ~CLAIMED) != 0) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private boolean holds(int index, long[] states, int at) {
    return Packing.same(page(index), offset(index), states, at, width);
  }

  private void append(long[] states, int at) {
    int offset = offset(size);
    if (offset == 0) {
      addPage();
    }
    Packing.copy(states, at, page(size), offset, width);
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
    table = new int[table.length * 2];
    int[] codes = new int[Outbox.BATCH];
    for (int first = 0; first < size; first += codes.length) {
      enter(first, Math.min(size - first, codes.length), codes);
    }
  }

  private void enter(int first, int count, int[] codes) {
    int[] slots = table;
    int mask = slots.length - 1;
    long[] page = page(first);
    for (int i = 0, at = offset(first); i < count; i++, at += width) {
      codes[i] = code(hash(page, at, width));
    }
    warmEntries(codes, count);
    for (int i = 0; i < count; i++) {
      int slot = codes[i] & mask;
      while (slots[slot] != 0) {
        slot = (slot + 1) & mask;
      }
      slots[slot] = (codes[i] & ~mask) | (first + i + 1);
    }
  }
}
