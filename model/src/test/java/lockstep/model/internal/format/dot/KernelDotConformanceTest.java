package lockstep.model.internal.format.dot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Comparison;
import lockstep.model.internal.automata.Condition;
import lockstep.model.internal.automata.Edge;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.automata.State;
import lockstep.model.internal.format.Export;
import lockstep.model.internal.format.Reading;
import lockstep.model.internal.format.lks.LksDocument;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Source;
import lockstep.model.testing.NaiveProduct;
import lockstep.model.testing.SharedData;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Tag(SharedData.TAG)
class KernelDotConformanceTest {
  static List<Map<String, String>> validFiles() {
    List<Map<String, String>> rows =
        SharedData.rows("kernel-dot/expected.tsv").stream()
            .filter(row -> !row.get("class").equals("invalid"))
            .toList();
    assertThat(rows).hasSize(17);
    return rows;
  }

  private static Reading read(String file) {
    return DotReader.read(Source.of(SharedData.path("kernel-dot/" + file)));
  }

  @ParameterizedTest
  @MethodSource("validFiles")
  void givesTheKernelsTableBeforeAndAfterARoundTrip(Map<String, String> row) {
    Reading reading = read(row.get("file"));
    Source copy = Source.ofText("copy.lks", "");
    Model saved = LksDocument.parse(copy, LksDocument.of(copy, reading.model()).text()).model();
    Export export = DotWriter.write(saved);
    Model again = DotReader.read(Source.ofText(row.get("file"), export.text())).model();

    assertThat(reading.warnings()).isEmpty();
    assertThat(export.losses()).isEmpty();
    assertTable(reading.model(), row);
    assertThat(again.events()).isEqualTo(reading.model().events());
    assertThat(again.automata().get(0).states())
        .isEqualTo(reading.model().automata().get(0).states());
    assertThat(again.automata().get(0).edges())
        .containsExactlyInAnyOrderElementsOf(reading.model().automata().get(0).edges());
  }

  private static void assertTable(Model model, Map<String, String> row) {
    Automaton automaton = model.automata().get(0);
    List<String> states = List.of(row.get("states").split(",", -1));
    var product = new NaiveProduct(model);
    String table =
        states.stream()
            .map(
                state ->
                    product.events().stream()
                        .map(
                            event ->
                                product.successors(List.of(state), event).stream()
                                    .map(next -> next.get(0))
                                    .reduce(String::concat)
                                    .orElse("-"))
                        .collect(Collectors.joining(",")))
            .collect(Collectors.joining(";"));
    Stream<Condition> conditions =
        Stream.concat(
            automaton.states().stream().map(State::invariant),
            automaton.edges().stream().map(Edge::guard));
    Set<String> variables =
        Stream.concat(
                conditions.flatMap(each -> each.comparisons().stream()).map(Comparison::subject),
                automaton.edges().stream().flatMap(edge -> edge.resets().stream()))
            .collect(Collectors.toSet());

    assertThat(automaton.states()).map(State::name).containsExactlyInAnyOrderElementsOf(states);
    assertThat(String.join(",", product.events())).isEqualTo(row.get("events"));
    assertThat(product.initialStates()).containsExactly(List.of(row.get("initial")));
    assertThat(automaton.states())
        .filteredOn(State::marked)
        .map(State::name)
        .containsExactlyInAnyOrder(row.get("marked").split(",", -1));
    assertThat(table).isEqualTo(row.get("table"));
    assertThat(variables)
        .isEqualTo(
            row.get("class").equals("ha") ? Set.of(row.get("envs").split(",", -1)) : Set.of());
  }

  @Test
  void theInvalidFilesGetTheirErrors() {
    assertThatThrownBy(() -> read("rvgen-tests/test_invalid.dot"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no initial state");
    assertThatThrownBy(() -> read("rvgen-tests/test_invalid_ha.dot"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(":9:")
        .hasMessageContaining("malformed constraint on the event 'event_1'");
  }
}
