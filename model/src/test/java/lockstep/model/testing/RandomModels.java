package lockstep.model.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Edge;
import lockstep.model.internal.automata.Event;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.automata.State;

/** Small random models for property tests, each a function of its seed. */
public final class RandomModels {
  private RandomModels() {}

  /** Up to 4 automata of up to 4 states over up to 5 events; about a third are nondeterministic. */
  public static Model any(long seed) {
    var random = new SplittableRandom(seed);
    return of(random, 4, 4, 5, random.nextInt(3) > 0);
  }

  public static Model deterministic(long seed) {
    return of(new SplittableRandom(seed), 4, 4, 5, true);
  }

  public static Model of(
      SplittableRandom random,
      int maxAutomata,
      int maxStates,
      int maxEvents,
      boolean deterministic) {
    List<Event> events =
        IntStream.range(0, 1 + random.nextInt(maxEvents))
            .mapToObj(e -> new Event("e" + e, random.nextInt(4) > 0, ""))
            .toList();
    return Model.of(
        events,
        IntStream.range(0, 1 + random.nextInt(maxAutomata))
            .mapToObj(
                a ->
                    automaton(
                        "A" + a, random, 1 + random.nextInt(maxStates), events, deterministic))
            .toList());
  }

  private static Automaton automaton(
      String name, SplittableRandom random, int size, List<Event> events, boolean deterministic) {
    List<State> states = new ArrayList<>();
    int initial = random.nextInt(size);
    for (int s = 0; s < size; s++) {
      states.add(
          State.named("s" + s)
              .withInitial(s == initial || (!deterministic && random.nextInt(8) == 0))
              .withMarked(random.nextInt(10) < (s == initial ? 9 : 5))
              .withForbidden(random.nextInt(20) == 0));
    }
    List<String> alphabet =
        events.stream().map(Event::name).filter(e -> random.nextInt(5) < 3).toList();
    List<Edge> edges = new ArrayList<>();
    for (State state : states) {
      for (String event : alphabet) {
        int count = random.nextInt(4) == 0 ? 0 : !deterministic && random.nextInt(5) == 0 ? 2 : 1;
        for (int i = 0; i < count; i++) {
          edges.add(Edge.of(state.name(), "s" + random.nextInt(size), event));
        }
      }
    }
    var kind = random.nextBoolean() ? Automaton.Kind.GENERATOR : Automaton.Kind.SPECIFICATION;
    return Automaton.of(name, kind, states, edges)
        .withExtraLabels(alphabet.stream().filter(e -> random.nextInt(4) == 0).toList());
  }
}
