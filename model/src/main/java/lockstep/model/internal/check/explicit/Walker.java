package lockstep.model.internal.check.explicit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import lockstep.model.internal.check.search.Budget;
import lockstep.model.internal.check.search.Run;

/** Follows single transitions between stored states, which it knows by id. For one thread. */
final class Walker {
  private final Product product;
  private final StateStore store;
  private final Budget budget;
  private final long[] eventBits;
  private final long[] next;

  Walker(Product product, StateStore store, Budget budget) {
    this.product = product;
    this.store = store;
    this.budget = budget;
    eventBits = product.eventBits(event -> true);
    next = new long[product.width()];
  }

  boolean meets(int place, int id) {
    return product.masks().meets(place, store.page(id), store.offset(id));
  }

  boolean isDeadlock(int id) {
    return nextEvent(id, 0) < 0 && !meets(product.marked(), id);
  }

  /** The first enabled event from number {@code from} on, or -1. */
  int nextEvent(int id, int from) {
    long wanted = -1L << from;
    for (int group = from / Long.SIZE; group * Long.SIZE < product.marked(); group++) {
      long events =
          product.masks().met(group, store.page(id), store.offset(id)) & eventBits[group] & wanted;
      if (events != 0) {
        return group * Long.SIZE + Long.numberOfTrailingZeros(events);
      }
      wanted = -1;
    }
    return -1;
  }

  int choices(int id, int event) {
    return product.moves().choices(event, store.page(id), store.offset(id));
  }

  int successor(int id, int event, int choice) {
    product.moves().successor(event, choice, store.page(id), store.offset(id), next);
    return store.idOf(next, 0);
  }

  /** Whether a deadlock can be reached. */
  boolean canStop(int start) {
    var seen = new BitSet();
    var pending = new IntStack();
    seen.set(start);
    pending.push(start);
    for (int visits = 0; !pending.isEmpty(); visits++) {
      if (visits % 4096 == 0) {
        store.check(budget, pending.bytes());
      }
      int id = pending.pop();
      if (isDeadlock(id)) {
        return true;
      }
      for (int event = nextEvent(id, 0); event >= 0; event = nextEvent(id, event + 1)) {
        for (int choice = choices(id, event) - 1; choice >= 0; choice--) {
          int target = successor(id, event, choice);
          if (!seen.get(target)) {
            seen.set(target);
            pending.push(target);
          }
        }
      }
    }
    return false;
  }

  /** The run to a state of a layer, found by looking through the layers before it. */
  Run runTo(int layer, int id) {
    int[] end = product.packing().unpack(store.copy(id));
    List<Integer> lastFirst = new ArrayList<>();
    long[][] bystanders = bystanders();
    int current = id;
    for (int before = layer - 1; before >= 0; before--) {
      store.check(budget, 0);
      long[] target = store.copy(current);
      int event = product.tables().eventCount();
      do {
        event--;
        current = leastSource(before, event, bystanders[event], target);
      } while (current < 0);
      lastFirst.add(event);
    }
    return Run.backwards(lastFirst, end);
  }

  /** By event, the bits of the automata that take no part in it. */
  private long[][] bystanders() {
    long[][] bits = new long[product.tables().eventCount()][product.width()];
    for (int event = 0; event < bits.length; event++) {
      Arrays.fill(bits[event], -1);
      for (int a : product.tables().participants(event)) {
        product.packing().set(bits[event], 0, a, 0);
      }
    }
    return bits;
  }

  private int leastSource(int layer, int event, long[] bystanders, long[] target) {
    if (product.moves().isLoop(event)) {
      return -1;
    }
    return store.least(layer, id -> agrees(id, target, bystanders) && leadsTo(id, event, target));
  }

  private boolean agrees(int id, long[] other, long[] bits) {
    long[] page = store.page(id);
    int at = store.offset(id);
    for (int w = 0; w < bits.length; w++) {
      if (((page[at + w] ^ other[w]) & bits[w]) != 0) {
        return false;
      }
    }
    return true;
  }

  private boolean leadsTo(int id, int event, long[] target) {
    for (int choice = meets(event, id) ? choices(id, event) - 1 : -1; choice >= 0; choice--) {
      product.moves().successor(event, choice, store.page(id), store.offset(id), next);
      if (Arrays.equals(next, target)) {
        return true;
      }
    }
    return false;
  }
}
