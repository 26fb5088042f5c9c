package lockstep.app.diagram;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lockstep.app.diagram.geometry.Vec;
import lockstep.model.internal.automata.Automaton;

/**
 * Places states so that their distances on the page follow their distances in the graph, with edges
 * about 1 long: cycles become rings and products become lattices. The method is stress minimisation
 * by stochastic gradient descent (Zheng, Pawar and Goodman, 2018), seeded so that it repeats.
 */
final class StressLayout {
  private static final int ROUNDS = 40;

  /** States that are not neighbours want this much more room, which pulls chains straight. */
  private static final double TAUTNESS = 0.15;

  private final int size;
  private final List<int[]> links;
  private final int[][] distances;

  private StressLayout(Automaton automaton) {
    size = automaton.states().size();
    Map<String, Integer> indexes = new HashMap<>();
    automaton.states().forEach(state -> indexes.put(state.name(), indexes.size()));
    links =
        automaton.edges().stream()
            .filter(edge -> !edge.isLoop())
            .map(
                edge ->
                    Stream.of(edge.from(), edge.to())
                        .map(name -> indexes.getOrDefault(name, 0))
                        .sorted()
                        .toList())
            .distinct()
            .map(pair -> new int[] {pair.get(0), pair.get(1)})
            .toList();
    distances = distances();
  }

  /** A place for each state, in order. */
  static List<Vec> of(Automaton automaton) {
    var layout = new StressLayout(automaton);
    int attempts = layout.size <= 30 ? 12 : layout.size <= 120 ? 3 : 1;
    List<Vec> best = List.of();
    double least = Double.MAX_VALUE;
    for (int seed = 0; seed < attempts; seed++) {
      List<Vec> places = layout.descend(new SplittableRandom(seed));
      double cost = attempts == 1 ? 0 : layout.ugliness(places);
      if (cost < least) {
        best = places;
        least = cost;
      }
    }
    int initial =
        IntStream.range(0, layout.size)
            .filter(i -> automaton.states().get(i).initial())
            .findFirst()
            .orElse(0);
    return Orientation.upright(best, layout.links, initial);
  }

  /** Unconnected states count as a little farther apart than any connected ones. */
  private int[][] distances() {
    List<List<Integer>> neighbours =
        Stream.<List<Integer>>generate(ArrayList::new).limit(size).toList();
    for (int[] link : links) {
      neighbours.get(link[0]).add(link[1]);
      neighbours.get(link[1]).add(link[0]);
    }
    int[][] hops = new int[size][size];
    int farthest = 0;
    for (int source = 0; source < size; source++) {
      Deque<Integer> queue = new ArrayDeque<>(List.of(source));
      while (!queue.isEmpty()) {
        int at = queue.remove();
        for (int next : neighbours.get(at)) {
          if (next != source && hops[source][next] == 0) {
            hops[source][next] = hops[source][at] + 1;
            farthest = Math.max(farthest, hops[source][next]);
            queue.add(next);
          }
        }
      }
    }
    int apart = Math.max(farthest / 2 + 1, (int) Math.sqrt(size));
    for (int[] row : hops) {
      Arrays.setAll(row, i -> row[i] == 0 ? apart : row[i]);
    }
    return hops;
  }

  private List<Vec> descend(SplittableRandom random) {
    double[] x = random.doubles(size).toArray();
    double[] y = random.doubles(size).toArray();
    int[] pairs =
        IntStream.range(0, size * size).filter(pair -> pair / size < pair % size).toArray();
    int diameter = Arrays.stream(distances).flatMapToInt(Arrays::stream).max().orElse(1);
    double first = (double) diameter * diameter;
    int rounds = size <= 30 ? 5 * ROUNDS : size <= 300 ? ROUNDS : ROUNDS / 2;
    for (int round = 0; round < rounds; round++) {
      double rate = first * Math.pow(0.01 / first, round / (rounds - 1.0));
      for (int k = pairs.length - 1; k >= 0; k--) {
        int pick = random.nextInt(k + 1);
        int pair = pairs[pick];
        pairs[pick] = pairs[k];
        pairs[k] = pair;
        int i = pair / size;
        int j = pair % size;
        double wanted = distances[i][j] + TAUTNESS * (distances[i][j] - 1);
        double dx = x[i] - x[j];
        double dy = y[i] - y[j];
        double actual = Math.max(1e-9, Math.sqrt(dx * dx + dy * dy));
        double pull = Math.min(1, rate / (wanted * wanted)) * (actual - wanted) / (2 * actual);
        x[i] -= pull * dx;
        y[i] -= pull * dy;
        x[j] += pull * dx;
        y[j] += pull * dy;
      }
    }
    return IntStream.range(0, size).mapToObj(i -> new Vec(x[i], y[i])).toList();
  }

  /** Stress, with a price on crossings and on edges that graze a state. */
  private double ugliness(List<Vec> places) {
    double cost = 0;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        cost += Math.pow(places.get(i).distance(places.get(j)) / distances[i][j] - 1, 2);
      }
    }
    for (int[] link : links) {
      Vec from = places.get(link[0]);
      Vec to = places.get(link[1]);
      for (int i = 0; i < size; i++) {
        cost +=
            i != link[0] && i != link[1] && places.get(i).distanceToSegment(from, to) < 0.2 ? 1 : 0;
      }
      for (int[] other : links) {
        Vec start = places.get(other[0]);
        Vec end = places.get(other[1]);
        cost += parts(from, to, start, end) && parts(start, end, from, to) ? 0.25 : 0;
      }
    }
    return cost;
  }

  /** Whether the line through two points has the other two on opposite sides. */
  private static boolean parts(Vec from, Vec to, Vec one, Vec other) {
    Vec normal = to.minus(from).left();
    return one.minus(from).dot(normal) * other.minus(from).dot(normal) < -1e-9;
  }
}
