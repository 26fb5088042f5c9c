package lockstep.model.internal.check.symbolic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Exact counts over one set of states. */
final class Census {
  private final Forest forest;
  private final int set;

  // By level, the set's nodes, each with the number of paths that lead to it from the top.
  private final List<Map<Integer, BigInteger>> ways = new ArrayList<>();
  private final Map<Integer, BigInteger> sizes = new HashMap<>();

  Census(Forest forest, int set) {
    this.forest = forest;
    this.set = set;
    Map<Integer, BigInteger> level = Map.of(set, BigInteger.ONE);
    while (!level.isEmpty()) {
      ways.add(level);
      Map<Integer, BigInteger> lower = new HashMap<>();
      level.forEach(
          (each, paths) -> {
            forest.step();
            int[] node = forest.node(each);
            for (int i = 2; i < node.length; i += 2) {
              lower.merge(node[i], paths, BigInteger::add);
            }
          });
      level = lower;
    }
    Collections.reverse(ways);
  }

  BigInteger states() {
    return set == Forest.EMPTY ? BigInteger.ZERO : ways.get(0).values().iterator().next();
  }

  /** The local states that occur at a level of a set that is not empty. */
  BitSet localStates(int level) {
    var states = new BitSet();
    for (int each : ways.get(level).keySet()) {
      int[] node = forest.node(each);
      for (int i = 1; i < node.length; i += 2) {
        states.set(node[i]);
      }
    }
    return states;
  }

  /** The pairs of the relation that start in a set that is not empty. */
  BigInteger pairs(Relation relation) {
    Map<Integer, BigInteger> known = new HashMap<>();
    BigInteger sum = BigInteger.ZERO;
    for (Map.Entry<Integer, BigInteger> entry : ways.get(relation.top()).entrySet()) {
      sum = sum.add(entry.getValue().multiply(pairs(relation, entry.getKey(), known)));
    }
    return sum;
  }

  private BigInteger pairs(Relation relation, int from, Map<Integer, BigInteger> known) {
    int[] node = forest.node(from);
    if (node[0] == 0) {
      return BigInteger.ONE;
    }
    boolean past = node[0] < relation.bottom();
    Map<Integer, BigInteger> results = past ? sizes : known;
    BigInteger sum = results.get(from);
    if (sum == null) {
      forest.step();
      sum = BigInteger.ZERO;
      int[][] targets = past ? null : relation.targets(node[0]);
      for (int i = 1; i < node.length; i += 2) {
        for (int choice = targets == null ? 1 : targets[node[i]].length; choice > 0; choice--) {
          sum = sum.add(pairs(relation, node[i + 1], known));
        }
      }
      results.put(from, sum);
    }
    return sum;
  }
}
