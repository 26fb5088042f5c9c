package lockstep.model.internal.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Edge;
import lockstep.model.internal.automata.Event;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.automata.State;
import lockstep.model.internal.check.compose.Composition;
import lockstep.model.internal.check.compose.Minimiser;
import lockstep.model.internal.check.compose.ModelUnion;
import lockstep.model.internal.product.Tables;
import lockstep.model.internal.support.LimitException;
import lockstep.model.internal.support.Progress;
import lockstep.model.testing.RandomModels;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CompositionTest {
  private static Model composed(Model model) {
    return Composition.asModel(model, "all", Composition.MAX_STATES, Progress.NONE);
  }

  @Property(seed = "1", tries = 200)
  void theProductHasTheModelsSizeTracesAndAlphabet(@ForAll long seed) {
    Model model = RandomModels.any(seed);
    var naive = new NaiveChecker(model);

    Model product = composed(model);

    Automaton automaton = product.automata().get(0);
    assertThat(automaton.states()).hasSize(naive.distance.size());
    assertThat(automaton.edges().stream().mapToLong(edge -> edge.labels().size()).sum())
        .isEqualTo(naive.transitions());
    assertThat(automaton.labels())
        .hasSameElementsAs(model.automata().stream().flatMap(a -> a.labels().stream()).toList());
    assertThat(Difference.between(model, product).isNone()).isTrue();
  }

  @Property(seed = "2", tries = 300)
  void minimisingLeavesOneStateForEachFuture(@ForAll long seed) {
    Model product = composed(RandomModels.any(seed));

    Model minimal = Minimiser.minimise(product, Progress.NONE);

    assertThat(minimal.automata().get(0).states()).hasSize(futures(product.automata().get(0)));
    assertThat(Difference.between(product, minimal).isNone()).isTrue();
    assertThat(Checker.check(minimal).nonblocking())
        .isEqualTo(Checker.check(product).nonblocking());
  }

  /** Moore's method: tell states apart by one step more, as many times as there are states. */
  private static int futures(Automaton automaton) {
    Map<String, Integer> classes = new HashMap<>();
    for (int round = 0; round <= automaton.states().size(); round++) {
      Map<Set<String>, Integer> numbers = new HashMap<>();
      Map<String, Set<String>> seen = new HashMap<>();
      for (State state : automaton.states()) {
        seen.put(state.name(), new HashSet<>(Set.of(state.marked() + " " + state.forbidden())));
      }
      for (Edge edge : automaton.edges()) {
        Set<String> from = Objects.requireNonNull(seen.get(edge.from()));
        edge.labels().forEach(event -> from.add(event + " " + classes.get(edge.to())));
      }
      seen.forEach((s, own) -> classes.put(s, numbers.computeIfAbsent(own, k -> numbers.size())));
    }
    return Set.copyOf(classes.values()).size();
  }

  @Test
  void aProductPastTheLimitIsRefused() {
    Tables tables = Tables.of(Families.switches(30));

    assertThatThrownBy(() -> Composition.of(tables, "all", 100, Progress.NONE))
        .isInstanceOf(LimitException.class)
        .hasMessage("the composition has more than 100 states");
  }

  @Test
  void aNeighbourhoodHoldsTheNearestStatesAndSaysWhereItIsCut() {
    Tables tables = Tables.of(Families.switches(2));

    Composition.Neighbourhood near = Composition.around(tables, new int[] {1, 0}, "near", 3);

    assertThat(near.automaton().states().stream().map(State::name))
        .containsExactly("on.off", "off.off", "on.on");
    assertThat(near.frontier()).containsExactlyInAnyOrder("off.off", "on.on");
    assertThat(near.productStates().get(2)).containsExactly(1, 1);
  }

  @Test
  void aUnionSharesEventsAndKeepsAutomataOfTheSameName() {
    Model one = Families.switches(1);
    Model other = one.withEvents(List.of(new Event("flip0", false, "")));

    Model union = ModelUnion.of(List.of(one, other));

    assertThat(union.events()).containsExactly(new Event("flip0", false, ""));
    assertThat(union.automata().stream().map(Automaton::name))
        .containsExactly("switch0", "switch0_2");
    assertThat(Checker.check(union).states()).isEqualTo(2);
  }
}
