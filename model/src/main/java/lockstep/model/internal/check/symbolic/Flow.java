package lockstep.model.internal.check.symbolic;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * Moves sets of states along a family of relations. Closures use saturation (Ciardo, Lüttgen and
 * Siminiceanu), which brings each node to its fixed point before any node above it sees it, in the
 * constrained form of Zhao and Ciardo.
 */
final class Flow {
  /** In place of a set to stay within. */
  private static final int ANYWHERE = -1;

  private final Forest forest;
  private final int stepping;
  private final int saturating;

  // By level and local state, the relations whose top is that level and that can move from there.
  private final Relation[][][] leaving;

  Flow(Forest forest, int[] sizes, List<Relation> relations) {
    this.forest = forest;
    stepping = forest.newOperation();
    saturating = forest.newOperation();
    Map<Integer, List<Relation>> byTop =
        relations.stream().collect(Collectors.groupingBy(Relation::top));
    leaving = new Relation[sizes.length][][];
    for (int level = 1; level < sizes.length; level++) {
      leaving[level] = new Relation[sizes[level]][];
      for (int state = 0; state < sizes[level]; state++) {
        List<Relation> possible = new ArrayList<>();
        for (Relation relation : byTop.getOrDefault(level, List.of())) {
          if (topTargets(relation, state).length > 0) {
            possible.add(relation);
          }
        }
        leaving[level][state] = possible.toArray(Relation[]::new);
      }
    }
  }

  /** Where one relation, of this family or not, leads from a set. */
  int image(Relation relation, int set) {
    int[] node = forest.node(set);
    int level = node[0];
    if (level < relation.bottom() || relation.top() == 0) {
      return set;
    }
    int known = forest.recall(relation.operation(), set, Forest.EMPTY);
    if (known != Memo.MISSING) {
      return known;
    }
    Draft draft = forest.draft(level);
    int[][] targets = relation.targets(level);
    for (int i = 1; i < node.length; i += 2) {
      if (targets == null) {
        draft.add(node[i], image(relation, node[i + 1]));
      } else {
        for (int target : targets[node[i]]) {
          draft.add(target, image(relation, node[i + 1]));
        }
      }
    }
    return forest.remember(relation.operation(), set, Forest.EMPTY, draft.finish());
  }

  /** Where one step leads from a set, but for relations that touch no level. */
  int step(int set) {
    int[] node = forest.node(set);
    int level = node[0];
    int known = level == 0 ? Forest.EMPTY : forest.recall(stepping, set, Forest.EMPTY);
    if (known != Memo.MISSING) {
      return known;
    }
    Draft draft = forest.draft(level);
    for (int i = 1; i < node.length; i += 2) {
      draft.add(node[i], step(node[i + 1]));
      for (Relation relation : leaving[level][node[i]]) {
        for (int target : topTargets(relation, node[i])) {
          draft.add(target, image(relation, node[i + 1]));
        }
      }
    }
    return forest.remember(stepping, set, Forest.EMPTY, draft.finish());
  }

  /** All that any number of steps lead to, by the relations that lie within the set's levels. */
  int closure(int set) {
    return closure(set, ANYWHERE);
  }

  /** The same by steps that stay within a superset. */
  int closure(int set, int within) {
    int[] node = forest.node(set);
    int known = (node[0] == 0 || set == within) ? set : forest.recall(saturating, set, within);
    if (known != Memo.MISSING) {
      return known;
    }
    Draft draft = forest.draft(node[0]);
    for (int i = 1; i < node.length; i += 2) {
      draft.add(node[i], closure(node[i + 1], below(within, node[i])));
    }
    return forest.remember(saturating, set, within, saturate(draft, node[0], within));
  }

  /** Fires the relations of a level until its draft, whose children are closed, stops growing. */
  private int saturate(Draft draft, int level, int within) {
    for (int state = draft.nextGrown(); state >= 0; state = draft.nextGrown()) {
      forest.step();
      for (Relation relation : leaving[level][state]) {
        for (int target : topTargets(relation, state)) {
          draft.add(target, fire(relation, draft.child(state), below(within, target)));
        }
      }
    }
    return draft.finish();
  }

  /** The closure of the image of a closed set. */
  private int fire(Relation relation, int set, int within) {
    if (within == Forest.EMPTY) {
      return Forest.EMPTY;
    }
    int[] node = forest.node(set);
    int level = node[0];
    if (level < relation.bottom()) {
      return within == ANYWHERE ? set : closure(forest.intersection(set, within), within);
    }
    int known = forest.recall(relation.operation(), set, within);
    if (known != Memo.MISSING) {
      return known;
    }
    Draft draft = forest.draft(level);
    int[][] targets = relation.targets(level);
    for (int i = 1; i < node.length; i += 2) {
      if (targets == null) {
        draft.add(node[i], fire(relation, node[i + 1], below(within, node[i])));
      } else {
        for (int target : targets[node[i]]) {
          draft.add(target, fire(relation, node[i + 1], below(within, target)));
        }
      }
    }
    return forest.remember(relation.operation(), set, within, saturate(draft, level, within));
  }

  private int below(int within, int state) {
    return within == ANYWHERE ? ANYWHERE : forest.child(within, state);
  }

  private static int[] topTargets(Relation relation, int state) {
    return Objects.requireNonNull(relation.targets(relation.top()))[state];
  }
}
