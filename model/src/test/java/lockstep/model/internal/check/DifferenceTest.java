package lockstep.model.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Edge;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.support.Progress;
import lockstep.model.testing.NaiveProduct;
import lockstep.model.testing.RandomModels;
import lockstep.model.testing.TestModels;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class DifferenceTest {
  @Property(seed = "1", tries = 300)
  void unrelatedModelsDifferByShortestTraces(@ForAll long seed) {
    assertMatchesDefinition(RandomModels.any(seed), RandomModels.any(seed + 1));
  }

  @Property(seed = "2", tries = 300)
  void anEditDiffersByShortestTraces(@ForAll long seed) {
    Model model = RandomModels.any(seed);
    Automaton first = model.automata().get(0);
    List<Edge> fewer = first.edges().stream().skip(1).toList();

    assertMatchesDefinition(model, model.replacing("A0", first.withGraph(first.states(), fewer)));
  }

  @Test
  void aModelThatCannotStartLacksEvenTheEmptyTrace() {
    Model starts = TestModels.lks("spec A\n  state a initial marked\n");
    Model cannot = TestModels.lks("spec A\n  state a marked\n");

    assertThat(Difference.between(starts, cannot))
        .isEqualTo(new Difference(List.of(), null, List.of(), null));
  }

  private static void assertMatchesDefinition(Model a, Model b) {
    Difference found = Difference.between(a, b);

    CheckOptions symbolic = CheckOptions.DEFAULT.withEngine(Engine.SYMBOLIC);
    assertThat(Difference.between(a, b, symbolic, Progress.NONE)).isEqualTo(found);
    List<@Nullable List<String>> traces =
        Arrays.asList(
            found.onlyInA(), found.onlyInB(), found.markedOnlyInA(), found.markedOnlyInB());
    assertThat(traces.stream().map(trace -> trace == null ? -1 : trace.size()))
        .containsExactlyElementsOf(NaiveDifference.lengths(a, b));
    var first = new NaiveProduct(a);
    var second = new NaiveProduct(b);
    for (int kind = 0; kind < traces.size(); kind++) {
      List<String> trace = traces.get(kind);
      if (trace != null) {
        assertThat(NaiveDifference.shows(first, first.run(trace), second, second.run(trace)))
            .element(kind)
            .isEqualTo(true);
      }
    }
  }
}
