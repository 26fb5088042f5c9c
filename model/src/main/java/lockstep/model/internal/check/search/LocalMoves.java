package lockstep.model.internal.check.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import lockstep.model.internal.product.AutomatonTable;

/** What one event does to one automaton: by state, the states that it leads to. */
public final class LocalMoves {
  private static final int[] NOWHERE = {};

  private LocalMoves() {}

  public static int[][] of(AutomatonTable automaton, int event) {
    int[][] rows = new int[automaton.stateCount()][];
    for (int s = 0; s < rows.length; s++) {
      boolean refused = automaton.target(s, event) == AutomatonTable.REFUSED;
      rows[s] = refused ? NOWHERE : automaton.targets(s, event);
    }
    return rows;
  }

  /** Moves that stay put in the given states, and are impossible in the others. */
  public static int[][] staying(AutomatonTable automaton, BitSet states) {
    int[][] rows = new int[automaton.stateCount()][];
    Arrays.setAll(rows, s -> states.get(s) ? new int[] {s} : NOWHERE);
    return rows;
  }

  /** By state, those of the chosen states that lead to it. */
  public static int[][] reversed(int[][] rows, IntPredicate chosen) {
    int[] from = IntStream.range(0, rows.length).filter(chosen).toArray();
    int[] counts = new int[rows.length];
    for (int s : from) {
      for (int target : rows[s]) {
        counts[target]++;
      }
    }
    int[][] sources = new int[rows.length][];
    Arrays.setAll(sources, s -> counts[s] == 0 ? NOWHERE : new int[counts[s]]);
    for (int s : from) {
      for (int target : rows[s]) {
        sources[target][--counts[target]] = s;
      }
    }
    return sources;
  }
}
