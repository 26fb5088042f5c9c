package lockstep.model.internal.check.explicit;

import java.util.BitSet;
import lockstep.model.internal.check.search.Budget;

/**
 * Decides which states can reach a marked one, going forwards only, for when the {@link
 * BackwardSearch} gives up. It is Tarjan's search for strongly connected components, in David
 * Pearce's compact form, cut short: as soon as it meets a state that is known to be safe, so is
 * every state that it still holds, and a component that is finished without that is blocking. Each
 * state is entered once, and most try a single transition.
 */
final class Fates {
  private static final int UNKNOWN = 0;
  private static final int SAFE = -1;
  private static final int BLOCKING = -2;

  private final StateStore store;
  private final Walker walker;
  private final Budget budget;

  // By id: one of the constants, or else the earliest state in the search that it is known to
  // reach.
  private final int[] fate;

  // Two ints a state: its id, then twice the event being tried, plus one if it reaches further
  // back.
  private final IntStack path = new IntStack();

  // States that have been left, but whose component is not finished.
  private final IntStack waiting = new IntStack();
  private int entered;

  /** {@code safe} holds the ids of the marked states, and perhaps of some that can reach one. */
  Fates(BitSet safe, StateStore store, Walker walker, Budget budget) {
    this.store = store;
    this.walker = walker;
    this.budget = budget;
    store.check(budget, (long) store.idBound() * Integer.BYTES);
    fate = new int[store.idBound()];
    safe.stream().forEach(id -> fate[id] = SAFE);
  }

  boolean isBlocking(int id) {
    if (fate[id] == UNKNOWN) {
      enter(id);
      while (!path.isEmpty()) {
        advance();
      }
    }
    return fate[id] == BLOCKING;
  }

  private void enter(int id) {
    if (++entered % 4096 == 0) {
      store.check(budget, (long) fate.length * Integer.BYTES + path.bytes() + waiting.bytes());
    }
    fate[id] = entered;
    path.push(id);
    path.push(0);
  }

  /** Goes on with the last state of the path, until it enters another or is done with this one. */
  private void advance() {
    int cursor = path.pop();
    int id = path.pop();
    int reachesBack = cursor & 1;
    for (int e = walker.nextEvent(id, cursor >>> 1); e >= 0; e = walker.nextEvent(id, e + 1)) {
      for (int choice = walker.choices(id, e) - 1; choice >= 0; choice--) {
        int target = walker.successor(id, e, choice);
        int known = fate[target];
        if (known == SAFE) {
          save(id);
          return;
        }
        if (known == UNKNOWN) {
          path.push(id);
          path.push(e << 1 | reachesBack);
          enter(target);
          return;
        }
        if (known != BLOCKING && known < fate[id]) {
          fate[id] = known;
          reachesBack = 1;
        }
      }
    }
    if (reachesBack == 1) {
      waiting.push(id);
    } else {
      condemnComponent(id);
    }
  }

  private void save(int id) {
    fate[id] = SAFE;
    while (!path.isEmpty()) {
      path.pop();
      fate[path.pop()] = SAFE;
    }
    while (!waiting.isEmpty()) {
      fate[waiting.pop()] = SAFE;
    }
  }

  private void condemnComponent(int root) {
    while (!waiting.isEmpty() && fate[waiting.peek()] >= fate[root]) {
      fate[waiting.pop()] = BLOCKING;
    }
    fate[root] = BLOCKING;
  }
}
