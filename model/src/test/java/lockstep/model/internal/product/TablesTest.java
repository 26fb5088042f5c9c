package lockstep.model.internal.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lockstep.model.internal.automata.Model;
import lockstep.model.testing.NaiveProduct;
import lockstep.model.testing.RandomModels;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class TablesTest {
  private static List<String> names(Tables tables, int[] state) {
    return IntStream.range(0, state.length)
        .mapToObj(a -> tables.automaton(a).stateName(state[a]))
        .toList();
  }

  @Property(seed = "1", tries = 500)
  void agreesWithTheDefinitionOfParallelComposition(@ForAll long seed) {
    Model model = RandomModels.any(seed);
    Tables tables = Tables.of(model);
    var naive = new NaiveProduct(model);
    assertThat(tables.initialStates().stream().map(state -> names(tables, state)))
        .containsExactlyInAnyOrderElementsOf(naive.initialStates());
    for (List<String> named : naive.reachable().keySet()) {
      int[] state =
          IntStream.range(0, named.size())
              .map(a -> tables.automaton(a).stateIndex(named.get(a)))
              .toArray();
      assertThat(tables.isMarked(state)).isEqualTo(naive.isMarked(named));
      for (int event = 0; event < tables.eventCount(); event++) {
        assertThat(tables.successors(state, event).stream().map(next -> names(tables, next)))
            .containsExactlyInAnyOrderElementsOf(naive.successors(named, tables.eventName(event)));
        assertThat(
                Arrays.stream(tables.refusers(state, event))
                    .mapToObj(a -> tables.automaton(a).name()))
            .isEqualTo(naive.refusers(named, tables.eventName(event)));
      }
    }
  }
}
