package lockstep.model.internal.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import lockstep.model.internal.automata.Model;
import lockstep.model.testing.NaiveProduct;

/** Compares two models by following both through every trace, on sets of states. */
final class NaiveDifference {
  static final List<Integer> NONE = List.of(-1, -1, -1, -1);

  private record Pair(Set<List<String>> inA, Set<List<String>> inB) {}

  private NaiveDifference() {}

  /** The lengths of the four traces of a {@link Difference}, with -1 for none. */
  static List<Integer> lengths(Model a, Model b) {
    var first = new NaiveProduct(a);
    var second = new NaiveProduct(b);
    Integer[] lengths = NONE.toArray(Integer[]::new);
    List<String> events = Stream.concat(first.events().stream(), second.events().stream()).toList();
    List<Pair> layer = List.of(new Pair(first.initialStates(), second.initialStates()));
    Set<Pair> seen = new HashSet<>(layer);
    for (int steps = 0; !layer.isEmpty(); steps++) {
      List<Pair> next = new ArrayList<>();
      for (Pair pair : layer) {
        List<Boolean> shown = shows(first, pair.inA(), second, pair.inB());
        for (int i = 0; i < lengths.length; i++) {
          lengths[i] = (lengths[i] < 0 && shown.get(i)) ? steps : lengths[i];
        }
        events.stream()
            .map(e -> new Pair(first.after(pair.inA(), e), second.after(pair.inB(), e)))
            .filter(seen::add)
            .forEach(next::add);
      }
      layer = next;
    }
    return List.of(lengths);
  }

  /** Which of the four kinds of difference a trace that leads to these states shows. */
  static List<Boolean> shows(
      NaiveProduct a, Set<List<String>> inA, NaiveProduct b, Set<List<String>> inB) {
    boolean markedInA = inA.stream().anyMatch(a::isMarked);
    boolean markedInB = inB.stream().anyMatch(b::isMarked);
    return List.of(
        !inA.isEmpty() && inB.isEmpty(),
        inA.isEmpty() && !inB.isEmpty(),
        markedInA && !markedInB,
        markedInB && !markedInA);
  }
}
