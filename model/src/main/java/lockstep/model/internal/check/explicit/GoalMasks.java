package lockstep.model.internal.check.explicit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import lockstep.model.internal.check.search.Answers;
import lockstep.model.internal.check.search.Budget;
import lockstep.model.internal.check.search.Goal;

/**
 * Tells which of many goals a packed state meets, 64 at a time. Neighbouring automata are looked up
 * together, as one chunk of bits, in a table of the goals that they do not rule out.
 */
final class GoalMasks {
  /** Small enough for a chunk's table to stay in the fastest cache. */
  private static final int CHUNK_BITS = 10;

  /** The automata from {@code first} up to {@code end}, and where their bits are. */
  private record Chunk(int first, int end, int word, int shift, int mask) {}

  private final Packing packing;
  private final Chunk[] chunks;

  // By group of 64 goals, then chunk, then the chunk's value.
  private final long[][][] masks;

  GoalMasks(Packing packing, List<Goal> goals, Budget budget) {
    this.packing = packing;
    chunks = chunks(packing);
    masks = new long[(goals.size() + Long.SIZE - 1) / Long.SIZE][chunks.length][];
    long bytes = 0;
    for (int group = 0; group < masks.length; group++) {
      List<Goal> some =
          goals.subList(group * Long.SIZE, Math.min(goals.size(), (group + 1) * Long.SIZE));
      for (int c = 0; c < chunks.length; c++) {
        masks[group][c] = table(chunks[c], some);
        bytes += (long) Long.BYTES * masks[group][c].length;
      }
      budget.check(bytes);
    }
  }

  private static Chunk[] chunks(Packing packing) {
    List<Chunk> chunks = new ArrayList<>();
    for (int first = 0, end; first < packing.automata(); first = end) {
      int bits = packing.bits(first);
      for (end = first + 1; end < packing.automata(); end++) {
        if (packing.word(end) != packing.word(first) || bits + packing.bits(end) > CHUNK_BITS) {
          break;
        }
        bits += packing.bits(end);
      }
      chunks.add(
          new Chunk(first, end, packing.word(first), packing.shift(end - 1), (1 << bits) - 1));
    }
    if (chunks.isEmpty()) {
      chunks.add(new Chunk(0, 0, 0, 0, 0));
    }
    return chunks.toArray(Chunk[]::new);
  }

  private long[] table(Chunk chunk, List<Goal> goals) {
    long[] table = {-1L >>> (Long.SIZE - goals.size())};
    for (int a = chunk.first(); a < chunk.end(); a++) {
      long[] own = table(a, goals);
      long[] wider = new long[table.length * own.length];
      for (int high = 0, value = 0; high < table.length; high++) {
        for (long low : own) {
          wider[value++] = table[high] & low;
        }
      }
      table = wider;
    }
    return table;
  }

  private long[] table(int automaton, List<Goal> goals) {
    long[] table = new long[1 << packing.bits(automaton)];
    long free = 0;
    for (int g = 0; g < goals.size(); g++) {
      BitSet allowed = goals.get(g).allowed().get(automaton);
      if (allowed == null) {
        free |= 1L << g;
      } else {
        for (int s = allowed.nextSetBit(0); s >= 0; s = allowed.nextSetBit(s + 1)) {
          table[s] |= 1L << g;
        }
      }
    }
    for (int s = 0; s < table.length; s++) {
      table[s] |= free;
    }
    return table;
  }

  int groups() {
    return masks.length;
  }

  boolean meets(int goal, long[] states, int at) {
    return (met(goal / Long.SIZE, states, at) >>> goal & 1) != 0;
  }

  /** A bit for each goal of a group that one state meets. */
  long met(int group, long[] states, int at) {
    long[][] tables = masks[group];
    long met = -1;
    for (int c = 0; c < tables.length; c++) {
      Chunk chunk = chunks[c];
      met &= tables[c][(int) (states[at + chunk.word()] >>> chunk.shift()) & chunk.mask()];
    }
    return met;
  }

  /** The same for the first {@code count} states. */
  void met(int group, long[] states, int count, long[] met) {
    Arrays.fill(met, 0, count, -1);
    for (int c = 0; c < chunks.length; c++) {
      narrow(chunks[c], masks[group][c], states, count, met);
    }
  }

  private void narrow(Chunk chunk, long[] table, long[] states, int count, long[] met) {
    int width = packing.width();
    int shift = chunk.shift();
    int mask = chunk.mask();
    for (int i = 0, at = chunk.word(); i < count; i++, at += width) {
      met[i] &= table[(int) (states[at] >>> shift) & mask];
    }
  }

  /** Remembers the values that chunks take, which is cheaper than a mark for each automaton. */
  final class Sightings {
    private final boolean[][] seen = new boolean[chunks.length][];

    Sightings() {
      Arrays.setAll(seen, c -> new boolean[chunks[c].mask() + 1]);
    }

    void note(long[] states, int count) {
      for (int c = 0; c < chunks.length; c++) {
        note(chunks[c], seen[c], states, count);
      }
    }

    private void note(Chunk chunk, boolean[] values, long[] states, int count) {
      int width = packing.width();
      int shift = chunk.shift();
      int mask = chunk.mask();
      for (int i = 0, at = chunk.word(); i < count; i++, at += width) {
        values[(int) (states[at] >>> shift) & mask] = true;
      }
    }

    void addTo(Answers answers) {
      for (int c = 0; c < chunks.length; c++) {
        Chunk chunk = chunks[c];
        for (int value = 0; value < seen[c].length; value++) {
          for (int a = chunk.first(); seen[c][value] && a < chunk.end(); a++) {
            answers.reach(a, value >>> (packing.shift(a) - chunk.shift()) & packing.mask(a));
          }
        }
      }
    }
  }
}
