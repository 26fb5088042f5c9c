package lockstep.simulator.internal.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import lockstep.model.internal.product.AutomatonTable;
import lockstep.model.internal.product.Tables;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.LimitException;
import lockstep.model.internal.support.Progress;
import lockstep.model.internal.support.Wording;
import org.jspecify.annotations.Nullable;

/**
 * The subset construction of a model's product, built only as far as a run needs it. A move that
 * was seen before costs one array look-up, however many automata and states are behind it. The
 * cache is bounded, and starts afresh when it is full. For one thread; see {@link #fork}.
 */
public final class StateSpace {
  /** The most reachable states that inference starts from. */
  public static final int MAX_STATES = 1_000_000;

  /** The most states that the search for a run of missing events looks at. */
  private static final int MAX_SEARCH = 200_000;

  private static final long CACHE_BYTES = 48L << 20;
  private static final int OBJECT_BYTES = 160;

  private final Packing packing;
  private final Starts starts;
  private final long cacheBytes;
  private final Map<Long, List<StateSet>> byHash = new HashMap<>();
  private final Map<StateSet, StateSet> adopted = new HashMap<>();
  private final Coverage coverage;
  private long cachedBytes;

  /** The sets that runs begin from, which forks share. */
  private static final class Starts {
    final StateSet initial;
    private boolean searched;
    private @Nullable StateSet reachable;

    Starts(StateSet initial) {
      this.initial = initial;
    }

    synchronized @Nullable StateSet reachable(Progress progress) {
      if (!searched) {
        Packing packing = initial.packing;
        // Wide states get a lower limit, so that the search always fits a small heap.
        int limit = MAX_STATES / Math.max(1, packing.words / 2);
        reachable =
            new Search(initial, limit, progress)
                .closure(allEvents(packing))
                .map(states -> new StateSet(packing, states.toArray()))
                .orElse(null);
        searched = true;
      }
      return reachable;
    }
  }

  private StateSpace(Starts starts, long cacheBytes) {
    this.packing = starts.initial.packing;
    this.starts = starts;
    this.cacheBytes = cacheBytes;
    coverage = new Coverage(packing.tables);
  }

  /** Refuses a model that has nowhere to start. */
  public static StateSpace of(Tables tables) {
    return of(tables, CACHE_BYTES);
  }

  static StateSpace of(Tables tables, long cacheBytes) {
    for (AutomatonTable table : tables.automata()) {
      if (table.initialStates().length == 0) {
        throw new InputException(table.name() + " has no initial state, so the model cannot run");
      }
    }
    var packing = new Packing(tables);
    var initial = new PackedStates(packing.words);
    tables.initialStates().forEach(state -> initial.add(packing.pack(state)));
    return new StateSpace(new Starts(new StateSet(packing, initial.toArray())), cacheBytes);
  }

  /** A space for another thread, with an empty cache and no coverage. */
  public StateSpace fork() {
    return new StateSpace(starts, cacheBytes);
  }

  public StateSet initial() {
    return adopt(starts.initial);
  }

  /** Every reachable state, or null if there are more than {@link #MAX_STATES}. */
  public @Nullable StateSet reachable(Progress progress) {
    StateSet reachable = starts.reachable(progress);
    return reachable == null ? null : adopt(reachable);
  }

  /** The set that holds just this product state. */
  public StateSet only(int[] state) {
    var states = new PackedStates(packing.words);
    states.add(packing.pack(state));
    return intern(states);
  }

  /** This space's own copy of a set that a fork may have made. */
  public StateSet adopt(StateSet set) {
    StateSet own = adopted.get(set);
    if (own == null) {
      var states = new PackedStates(packing.words);
      for (int i = 0; i < set.size(); i++) {
        states.add(set.states, i);
      }
      own = intern(states);
      adopted.put(set, own);
      cachedBytes += OBJECT_BYTES;
    }
    return own;
  }

  /** What an event does to a set that this space made. */
  public Move move(StateSet from, int event) {
    Move move = from.moves[event];
    return move != null ? move : workOut(from, event);
  }

  /** A shortest run of any events after which {@code wanted} is allowed, if one is near enough. */
  public Optional<int[]> runToAllow(StateSet from, int wanted) {
    return runToAllow(from, wanted, allEvents(packing));
  }

  /** The same, by just these events. */
  public Optional<int[]> runToAllow(StateSet from, int wanted, int[] events) {
    return new Search(from, MAX_SEARCH, Progress.NONE).runToAllow(events, wanted);
  }

  /** A shortest run from the initial state to one that passes a test, if one is near enough. */
  public Optional<int[]> runFromStart(Predicate<int[]> test) {
    return new Search(starts.initial, MAX_SEARCH, Progress.NONE).runTo(allEvents(packing), test);
  }

  /** Counts the states that a run was put in without a move. */
  public void visit(StateSet set) {
    coverage.visit(set);
  }

  /** What the moves that were {@linkplain Move#take taken} have covered so far. */
  public Coverage coverage() {
    collectCoverage();
    return coverage.copy();
  }

  private Move workOut(StateSet set, int event) {
    if (cachedBytes > cacheBytes) {
      collectCoverage();
      byHash.values().forEach(sets -> sets.forEach(each -> Arrays.fill(each.moves, null)));
      byHash.clear();
      adopted.clear();
      cachedBytes = 0;
    }
    // A set from before the cache was last emptied is no longer in it.
    StateSet from = adopt(set);
    Move move = from.moves[event];
    if (move == null) {
      var targets = new PackedStates(packing.words);
      long[] buffer = new long[packing.words];
      Packing.Sink sink = targets::add;
      Spread sources = null;
      for (int i = 0, size = from.size(); i < size; i++) {
        if (packing.successors(from.states, i, event, buffer, sink)) {
          sources = sources != null ? sources : new Spread(packing, from.states, i);
          sources.add(from.states, i);
        }
        if (targets.size() > Tables.MAX_CHOICES) {
          throw new LimitException(
              "the model may be in more than "
                  + Wording.count(Tables.MAX_CHOICES, "state")
                  + " at once");
        }
      }
      move = new Move(from, event, sources, targets.size() == 0 ? null : intern(targets));
      from.moves[event] = move;
      cachedBytes += 2 * OBJECT_BYTES + 4L * move.changed().length;
    }
    return move;
  }

  private StateSet intern(PackedStates states) {
    List<StateSet> alike = byHash.computeIfAbsent(states.hash(), hash -> new ArrayList<>(1));
    for (StateSet set : alike) {
      if (states.holdsExactly(set.states)) {
        return set;
      }
    }
    var set = new StateSet(packing, states.toArray());
    alike.add(set);
    adopted.put(set, set);
    cachedBytes += 2 * OBJECT_BYTES + 8L * set.states.length + 4L * set.moves.length;
    return set;
  }

  private void collectCoverage() {
    for (List<StateSet> sets : byHash.values()) {
      for (StateSet set : sets) {
        for (Move move : set.moves) {
          if (move != null) {
            move.addTo(coverage);
          }
        }
      }
    }
  }

  private static int[] allEvents(Packing packing) {
    return IntStream.range(0, packing.tables.eventCount()).toArray();
  }
}
