package lockstep.model.internal.check.symbolic;

import java.util.Arrays;

/** A node that is still being built, with a queue of the local states whose child has grown. */
final class Draft {
  private final Forest forest;
  private final int level;
  private final int[] children;
  private final int[] used;
  private int usedCount;
  private final int[] node;

  private final int[] queue;
  private final boolean[] queued;
  private int head;
  private int waiting;

  Draft(Forest forest, int level, int states) {
    this.forest = forest;
    this.level = level;
    children = new int[states];
    used = new int[states];
    node = new int[1 + 2 * states];
    queue = new int[states];
    queued = new boolean[states];
  }

  int child(int state) {
    return children[state];
  }

  /** Unites a set with what follows a local state. */
  void add(int state, int set) {
    int before = children[state];
    children[state] = forest.union(before, set);
    if (children[state] == before) {
      return;
    }
    if (before == Forest.EMPTY) {
      used[usedCount++] = state;
    }
    if (!queued[state]) {
      queued[state] = true;
      queue[(head + waiting++) % queue.length] = state;
    }
  }

  /** A local state whose child has grown since this last gave it, or -1. */
  int nextGrown() {
    if (waiting == 0) {
      return -1;
    }
    int state = queue[head];
    head = (head + 1) % queue.length;
    waiting--;
    queued[state] = false;
    return state;
  }

  /** The finished set. The draft is then empty again. */
  int finish() {
    Arrays.sort(used, 0, usedCount);
    node[0] = level;
    int length = 1;
    for (int i = 0; i < usedCount; i++) {
      int state = used[i];
      node[length++] = state;
      node[length++] = children[state];
      children[state] = Forest.EMPTY;
      queued[state] = false;
    }
    usedCount = 0;
    waiting = 0;
    return forest.intern(node, length);
  }
}
