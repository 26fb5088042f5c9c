package lockstep.model.internal.check.symbolic;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lockstep.model.internal.product.Tables;

/**
 * Chooses the level of each automaton, on which the size of the diagrams depends above all.
 * Automata that share an event should lie close together, so it looks for an order in which events
 * span few levels: by the FORCE heuristic of Aloul, Markov and Sakallah, then by moving one at a
 * time.
 */
final class LevelOrder {
  private static final int FORCE_ROUNDS = 50;

  /** Bounds the polishing, in visits of an event's participant, to some hundredths of a second. */
  private static final long EFFORT = 5_000_000;

  private final int count;

  // The distinct sets of automata that share an event, and the sets that each automaton is in.
  private final int[][] ties;
  private final int[][] tiesOf;
  private long effort;

  private LevelOrder(Tables tables) {
    count = tables.automata().size();
    ties =
        IntStream.range(0, tables.eventCount())
            .mapToObj(event -> IntBuffer.wrap(tables.participants(event)))
            .distinct()
            .map(IntBuffer::array)
            .filter(tie -> tie.length > 1)
            .toArray(int[][]::new);
    List<IntStream.Builder> lists = Stream.generate(IntStream::builder).limit(count).toList();
    for (int t = 0; t < ties.length; t++) {
      for (int a : ties[t]) {
        lists.get(a).add(t);
      }
    }
    tiesOf = lists.stream().map(list -> list.build().toArray()).toArray(int[][]::new);
  }

  /** By automaton, its level from 1 up. */
  static int[] of(Tables tables) {
    return new LevelOrder(tables).levels();
  }

  private int[] levels() {
    int[] asWritten = IntStream.range(0, count).toArray();
    int[] best = polish(force(asWritten));
    if (count > 0) {
      int farEnd = inverse(byDistanceFrom(0))[count - 1];
      int[] other = polish(force(byDistanceFrom(farEnd)));
      best = span(other) < span(best) ? other : best;
    }
    // Saturation does best when events end low.
    int[] upright = Arrays.stream(best).map(place -> place + 1).toArray();
    int[] flipped = Arrays.stream(best).map(place -> count - place).toArray();
    return tops(flipped) < tops(upright) ? flipped : upright;
  }

  /** Places in breadth-first order over shared events. */
  private int[] byDistanceFrom(int start) {
    Set<Integer> seen = new HashSet<>(Set.of(start));
    List<Integer> order = new ArrayList<>(seen);
    var usedTies = new BitSet();
    for (int next = 0, spare = 0; next < count; next++) {
      for (; next == order.size(); spare++) {
        if (seen.add(spare)) {
          order.add(spare);
        }
      }
      for (int tie : tiesOf[order.get(next)]) {
        if (!usedTies.get(tie)) {
          usedTies.set(tie);
          Arrays.stream(ties[tie]).filter(seen::add).forEach(order::add);
        }
      }
    }
    return inverse(order.stream().mapToInt(Integer::intValue).toArray());
  }

  private int[] force(int[] start) {
    int[] best = start;
    int[] places = start;
    for (int round = 0; round < FORCE_ROUNDS; round++) {
      int[] pulled = pull(places);
      if (Arrays.equals(pulled, places)) {
        break;
      }
      places = pulled;
      best = span(places) < span(best) ? places : best;
    }
    return best;
  }

  /** Sorts the automata by the mean of the centres of their events. */
  private int[] pull(int[] places) {
    double[] wanted = new double[count];
    for (int[] tie : ties) {
      double centre = 0;
      for (int a : tie) {
        centre += (double) places[a] / tie.length;
      }
      for (int a : tie) {
        wanted[a] += centre / tiesOf[a].length;
      }
    }
    return inverse(
        Arrays.stream(inverse(places))
            .boxed()
            .sorted(Comparator.comparingDouble(a -> wanted[a]))
            .mapToInt(Integer::intValue)
            .toArray());
  }

  private int[] polish(int[] start) {
    int[] places = start.clone();
    int[] order = inverse(places);
    effort = 0;
    boolean improved = true;
    while (improved) {
      improved = false;
      for (int a = 0; a < count && effort < EFFORT; a++) {
        improved |= sift(a, places, order);
      }
    }
    return places;
  }

  /** Tries an automaton in every place, and leaves it in the best. */
  private boolean sift(int automaton, int[] places, int[] order) {
    long change = 0;
    long bestChange = 0;
    int bestPlace = places[automaton];
    while (places[automaton] > 0) {
      change += swap(places[automaton] - 1, places, order);
    }
    while (true) {
      if (change < bestChange) {
        bestChange = change;
        bestPlace = places[automaton];
      }
      if (places[automaton] == count - 1) {
        break;
      }
      change += swap(places[automaton], places, order);
    }
    while (places[automaton] > bestPlace) {
      swap(places[automaton] - 1, places, order);
    }
    return bestChange < 0;
  }

  /** Exchanges a place with the next, and says by how much the total span grows. */
  private long swap(int place, int[] places, int[] order) {
    int lower = order[place];
    int upper = order[place + 1];
    long before = spanAround(lower, places) + spanAround(upper, places);
    order[place] = upper;
    order[place + 1] = lower;
    places[upper] = place;
    places[lower] = place + 1;
    return spanAround(lower, places) + spanAround(upper, places) - before;
  }

  private long spanAround(int automaton, int[] places) {
    long span = 0;
    effort++;
    for (int tie : tiesOf[automaton]) {
      span += span(ties[tie], places);
      effort += ties[tie].length;
    }
    return span;
  }

  private long span(int[] places) {
    return Arrays.stream(ties).mapToLong(tie -> span(tie, places)).sum();
  }

  private static int span(int[] tie, int[] places) {
    int lowest = Integer.MAX_VALUE;
    int highest = 0;
    for (int a : tie) {
      lowest = Math.min(lowest, places[a]);
      highest = Math.max(highest, places[a]);
    }
    return highest - lowest;
  }

  private long tops(int[] levels) {
    return Arrays.stream(ties)
        .mapToLong(tie -> Arrays.stream(tie).map(a -> levels[a]).max().orElse(0))
        .sum();
  }

  private static int[] inverse(int[] permutation) {
    int[] inverse = new int[permutation.length];
    for (int i = 0; i < permutation.length; i++) {
      inverse[permutation[i]] = i;
    }
    return inverse;
  }
}
