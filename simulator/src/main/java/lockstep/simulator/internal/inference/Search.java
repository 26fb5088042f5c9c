package lockstep.simulator.internal.inference;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import lockstep.model.internal.support.Progress;

/** A breadth-first search of the product from a set of states. Used once. */
final class Search {
  private final Packing packing;
  private final PackedStates seen;
  private final int starts;
  private final int limit;
  private final Progress progress;

  // For each state that is not a start: the state that it was reached from, and by which event.
  private int[] parents = new int[16];
  private int[] causes = new int[16];
  private int expanding;
  private int event;

  Search(StateSet from, int limit, Progress progress) {
    this.packing = from.packing;
    this.progress = progress;
    seen = new PackedStates(packing.words);
    starts = from.size();
    this.limit = starts + limit;
    for (int i = 0; i < starts; i++) {
      seen.add(from.states, i);
    }
  }

  /** All that the events can reach, or nothing if that is past the limit. */
  Optional<PackedStates> closure(int[] events) {
    explore(events, index -> false);
    return seen.size() > limit ? Optional.empty() : Optional.of(seen);
  }

  /** A shortest run of the events to a state that allows {@code wanted}, within the limit. */
  Optional<int[]> runToAllow(int[] events, int wanted) {
    return runTo(explore(events, index -> packing.allows(seen.buffer(), index, wanted)));
  }

  /** A shortest run of the events to a state that passes a test, within the limit. */
  Optional<int[]> runTo(int[] events, Predicate<int[]> test) {
    return runTo(explore(events, index -> test.test(packing.unpack(seen.buffer(), index))));
  }

  private Optional<int[]> runTo(int goal) {
    if (goal < 0) {
      return Optional.empty();
    }
    Deque<Integer> run = new ArrayDeque<>();
    for (int at = goal; at >= starts; at = parents[at - starts]) {
      run.addFirst(causes[at - starts]);
    }
    return Optional.of(run.stream().mapToInt(Integer::intValue).toArray());
  }

  private int explore(int[] events, IntPredicate isGoal) {
    long[] buffer = new long[packing.words];
    Packing.Sink sink = this::reach;
    int tested = 0;
    for (expanding = 0; expanding < seen.size(); expanding++) {
      for (; tested < seen.size(); tested++) {
        if (isGoal.test(tested)) {
          return tested;
        }
      }
      if (seen.size() > limit) {
        break;
      }
      if (expanding % 4096 == 0) {
        progress.stopIfCancelled();
      }
      for (int each : events) {
        event = each;
        packing.successors(seen.buffer(), expanding, each, buffer, sink);
      }
    }
    return -1;
  }

  private void reach(long[] state) {
    int index = seen.size() - starts;
    if (seen.add(state)) {
      if (index == parents.length) {
        parents = Arrays.copyOf(parents, 2 * index);
        causes = Arrays.copyOf(causes, 2 * index);
      }
      parents[index] = expanding;
      causes[index] = event;
    }
  }
}
