package lockstep.model.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Edge;
import lockstep.model.internal.automata.Event;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.automata.State;

/**
 * Random models that are too large for the naive reference, and that need several words for a state
 * and several for its events: loosely coupled automata, padded with states that nothing reaches.
 */
final class SparseModels {
  private SparseModels() {}

  static Model of(long seed) {
    var random = new SplittableRandom(seed);
    List<Event> events =
        IntStream.range(0, 70)
            .mapToObj(e -> new Event("e" + e, random.nextInt(6) > 0, ""))
            .toList();
    List<String> common = random.ints(14, 0, events.size()).mapToObj(e -> "e" + e).toList();
    int count = 6 + random.nextInt(7);
    return Model.of(
        events,
        IntStream.range(0, count).mapToObj(a -> automaton("A" + a, common, random)).toList());
  }

  private static Automaton automaton(String name, List<String> events, SplittableRandom random) {
    int size = 8 + random.nextInt(120);
    int[] live = random.ints(0, size).distinct().limit(2 + random.nextInt(3)).toArray();
    List<State> states =
        IntStream.range(0, size)
            .mapToObj(
                s ->
                    State.named("s" + s)
                        .withInitial(s == live[0])
                        .withMarked(s == live[0] || random.nextBoolean())
                        .withForbidden(random.nextInt(30) == 0))
            .toList();
    List<String> alphabet = random.ints(3, 0, events.size()).mapToObj(events::get).toList();
    List<Edge> edges = new ArrayList<>();
    for (int from : live) {
      for (String event : alphabet) {
        for (int i = random.nextInt(6) == 0 ? 0 : random.nextInt(20) == 0 ? 2 : 1; i > 0; i--) {
          edges.add(Edge.of("s" + from, "s" + live[random.nextInt(live.length)], event));
        }
      }
    }
    var kind = random.nextBoolean() ? Automaton.Kind.GENERATOR : Automaton.Kind.SPECIFICATION;
    return Automaton.of(name, kind, states, edges);
  }
}
