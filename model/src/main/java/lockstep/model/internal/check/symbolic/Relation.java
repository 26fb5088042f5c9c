package lockstep.model.internal.check.symbolic;

import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import lockstep.model.internal.check.search.Goal;
import lockstep.model.internal.check.search.LocalMoves;
import lockstep.model.internal.product.Tables;
import org.jspecify.annotations.Nullable;

/**
 * What an event does, level by level; levels that it does not name stay as they are. A goal is a
 * relation too, which keeps the states that meet it and drops the rest.
 */
final class Relation {

  private final int operation;
  private final int top;
  private final int bottom;

  // By level from the bottom one, then by local state. Null for a level that it leaves alone.
  private final int[][][] targets;

  /** {@code byLevel} gives the targets of each local state. */
  Relation(Forest forest, SortedMap<Integer, int[][]> byLevel) {
    operation = forest.newOperation();
    top = byLevel.isEmpty() ? 0 : byLevel.lastKey();
    bottom = byLevel.isEmpty() ? 1 : byLevel.firstKey();
    targets = new int[top - bottom + 1][][];
    byLevel.forEach((level, rows) -> targets[level - bottom] = rows);
  }

  static Relation of(Forest forest, Tables tables, int[] levelOf, int event) {
    SortedMap<Integer, int[][]> byLevel = new TreeMap<>();
    for (int a : tables.participants(event)) {
      int[][] rows = LocalMoves.of(tables.automaton(a), event);
      if (IntStream.range(0, rows.length).anyMatch(s -> rows[s].length != 1 || rows[s][0] != s)) {
        byLevel.put(levelOf[a], rows);
      }
    }
    return new Relation(forest, byLevel);
  }

  static Relation keeping(Forest forest, Tables tables, int[] levelOf, Goal goal) {
    SortedMap<Integer, int[][]> byLevel = new TreeMap<>();
    goal.allowed()
        .forEach(
            (a, allowed) ->
                byLevel.put(levelOf[a], LocalMoves.staying(tables.automaton(a), allowed)));
    return new Relation(forest, byLevel);
  }

  Relation reversed(Forest forest) {
    SortedMap<Integer, int[][]> byLevel = new TreeMap<>();
    for (int level = bottom; level <= top; level++) {
      int[][] rows = targets(level);
      if (rows != null) {
        byLevel.put(level, LocalMoves.reversed(rows, s -> true));
      }
    }
    return new Relation(forest, byLevel);
  }

  /** The code under which its results are remembered. */
  int operation() {
    return operation;
  }

  /** The highest level that it touches, or 0 if it touches none. */
  int top() {
    return top;
  }

  int bottom() {
    return bottom;
  }

  /** By local state; null if it leaves the level alone. The level is not below the bottom one. */
  int @Nullable [][] targets(int level) {
    return level > top ? null : targets[level - bottom];
  }
}
