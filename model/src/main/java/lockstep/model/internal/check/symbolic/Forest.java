package lockstep.model.internal.check.symbolic;

import java.util.Arrays;
import lockstep.model.internal.check.search.Budget;
import lockstep.model.internal.support.Wording;

/**
 * Sets of product states as shared, quasi-reduced decision diagrams, with one level per automaton
 * and level 1 at the bottom. A set is the number of its top node, and equal sets have equal
 * numbers. A node is an array: its level, then pairs of a local state and a child, ascending. Nodes
 * are never freed; the budget bounds them.
 */
final class Forest {
  static final int EMPTY = 0;

  /** The set below level 1, at which every path ends. */
  static final int END = 1;

  private static final int UNION = 1;
  private static final int INTERSECTION = 2;
  private static final int DIFFERENCE = 3;

  /** An array's header, its place in the list and its share of the unique table. */
  private static final int NODE_OVERHEAD = 40;

  private final Budget budget;
  private final Memo memo = new Memo();
  private final Draft[] drafts;
  private final int[][] merged;
  private int[][] nodes = new int[1024][];
  private int count = 2;
  private int[] unique = new int[2048];
  private long nodeBytes;
  private int operations = DIFFERENCE;
  private int steps;

  /** {@code sizes[level]} is the number of local states there. */
  Forest(int[] sizes, Budget budget) {
    this.budget = budget;
    nodes[EMPTY] = new int[] {0};
    nodes[END] = new int[] {0};
    drafts = new Draft[sizes.length];
    Arrays.setAll(drafts, level -> new Draft(this, level, sizes[level]));
    merged = new int[sizes.length][];
    Arrays.setAll(merged, level -> new int[1 + 2 * sizes[level]]);
  }

  int[] node(int set) {
    return nodes[set];
  }

  /** There is one per level, so whoever fills it may only work on lower levels meanwhile. */
  Draft draft(int level) {
    return drafts[level];
  }

  /** A code under which to remember the results of some operation. */
  int newOperation() {
    return ++operations;
  }

  int recall(int operation, int first, int second) {
    return memo.get(operation, first, second);
  }

  int remember(int operation, int first, int second, int result) {
    step();
    return memo.put(operation, first, second, result);
  }

  /** Counts a piece of work, and now and then minds the budget. */
  void step() {
    if (++steps % 1024 == 0) {
      budget.check(nodeBytes + memo.bytes());
      if (steps % (64 * 1024) == 0) {
        budget.report("Exploring: " + Wording.count(count, "diagram node"), -1);
      }
    }
  }

  /** What follows a local state in a set. */
  int child(int set, int state) {
    int[] node = nodes[set];
    int low = 0;
    int high = node.length / 2;
    while (low < high) {
      int middle = (low + high) >>> 1;
      int found = node[2 * middle + 1];
      if (found == state) {
        return node[2 * middle + 2];
      }
      if (found < state) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return EMPTY;
  }

  int union(int a, int b) {
    if (a == EMPTY || a == b) {
      return b;
    }
    return b == EMPTY ? a : merge(UNION, Math.min(a, b), Math.max(a, b));
  }

  int intersection(int a, int b) {
    if (a == EMPTY || a == b) {
      return a;
    }
    return b == EMPTY ? b : merge(INTERSECTION, Math.min(a, b), Math.max(a, b));
  }

  int difference(int a, int b) {
    if (a == EMPTY || a == b) {
      return EMPTY;
    }
    return b == EMPTY ? a : merge(DIFFERENCE, a, b);
  }

  private int merge(int operation, int a, int b) {
    int known = recall(operation, a, b);
    if (known != Memo.MISSING) {
      return known;
    }
    int[] left = nodes[a];
    int[] right = nodes[b];
    int[] result = merged[left[0]];
    result[0] = left[0];
    int length = 1;
    for (int i = 1, j = 1; i < left.length || j < right.length; ) {
      int leftState = i < left.length ? left[i] : Integer.MAX_VALUE;
      int rightState = j < right.length ? right[j] : Integer.MAX_VALUE;
      int leftChild = EMPTY;
      int rightChild = EMPTY;
      if (leftState <= rightState) {
        leftChild = left[i + 1];
        i += 2;
      }
      if (rightState <= leftState) {
        rightChild = right[j + 1];
        j += 2;
      }
      int child =
          switch (operation) {
            case UNION -> union(leftChild, rightChild);
            case INTERSECTION -> intersection(leftChild, rightChild);
            default -> difference(leftChild, rightChild);
          };
      if (child != EMPTY) {
        result[length++] = Math.min(leftState, rightState);
        result[length++] = child;
      }
    }
    return remember(operation, a, b, intern(result, length));
  }

  /** The set whose node is the first {@code length} ints of the array, which is copied if new. */
  int intern(int[] node, int length) {
    if (length == 1) {
      return EMPTY;
    }
    int slot = slot(node, length);
    if (unique[slot] != EMPTY) {
      return unique[slot];
    }
    nodes[count] = Arrays.copyOf(node, length);
    nodeBytes += NODE_OVERHEAD + (long) length * Integer.BYTES;
    unique[slot] = count++;
    if (count == nodes.length) {
      grow();
    }
    return count - 1;
  }

  private int slot(int[] node, int length) {
    long hash = 0;
    for (int i = 0; i < length; i++) {
      hash = (hash + node[i]) * 0x9E3779B97F4A7C15L;
    }
    int mask = unique.length - 1;
    for (int slot = (int) (hash >>> 32) & mask; ; slot = (slot + 1) & mask) {
      int[] other = nodes[unique[slot]];
      if (unique[slot] == EMPTY || Arrays.equals(other, 0, other.length, node, 0, length)) {
        return slot;
      }
    }
  }

  private void grow() {
    nodes = Arrays.copyOf(nodes, 2 * count);
    unique = new int[4 * count];
    for (int set = END + 1; set < count; set++) {
      unique[slot(nodes[set], nodes[set].length)] = set;
    }
  }
}
