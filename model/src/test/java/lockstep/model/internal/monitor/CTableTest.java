package lockstep.model.internal.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Edge;
import lockstep.model.internal.automata.Event;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.automata.State;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Progress;
import lockstep.model.testing.NaiveProduct;
import lockstep.model.testing.RandomModels;
import lockstep.model.testing.TestModels;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CTableTest {
  private static String header(Model model) {
    return CTable.export(model, Progress.NONE).text();
  }

  private static Model loop(String state, String event) {
    State only = State.named(state).withInitial(true);
    return Model.of(
        List.of(Event.named(event)),
        List.of(
            Automaton.of(
                "a",
                Automaton.Kind.SPECIFICATION,
                List.of(only),
                List.of(Edge.of(state, state, event)))));
  }

  @Test
  void theInitialStateComesFirstAndTheRestGoByCodePoint() {
    Model model =
        TestModels.lks(
            """
            event q2
            event q10
            event Z
            event unused
            spec a
              state b marked
              state _u
              state start initial
              start -> b: q2, Z
              b -> _u: q10
            """);
    assertThat(header(model).replaceAll("\\s+", " "))
        .contains("enum states { start = 0, _u, b, state_max };")
        .contains("enum events { Z = 0, q10, q2, event_max };")
        .contains(".function = { { b, INVALID_STATE, b }, ")
        .contains(".initial_state = start, .final_states = { 0, 0, 1 }, };");
  }

  @ParameterizedTest
  @CsvSource({"255, char", "256, short", "65535, short", "65536, int"})
  void cellsAreAsSmallAsInvalidStateAllows(int count, String type) {
    Model model = loop("s0", "e");
    Automaton first = model.automata().get(0);
    List<State> states =
        IntStream.range(0, count).mapToObj(s -> State.named("s" + s).withInitial(s == 0)).toList();
    model = model.withAutomata(List.of(first.withGraph(states, first.edges())));
    assertThat(TransitionTable.of(model, Progress.NONE).cellType()).isEqualTo("unsigned " + type);
  }

  @ParameterizedTest
  @CsvSource({
    "a.b, e, not a C identifier",
    "1st, e, not a C identifier",
    "s, tâche, not a C identifier",
    "s, switch, reserved word",
    "linux, e, reserved word",
    "true, e, reserved word",
    "run, run, clashes in C with the state",
    "aut, e, the table itself",
    "s, state_max, the table itself",
    "INVALID_STATE, e, the table itself"
  })
  void namesThatWouldNotCompileAreRefused(String state, String event, String reason) {
    assertThatThrownBy(() -> header(loop(state, event)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "state s; s -> s: e | has none",
        "state s initial; state t initial; s -> t: e | has 2",
        "state s initial; state t; s -> s: e; s -> t: e | several for 'e' in state 's'",
        "state s initial | needs an event",
        "state s initial; s -> s: e if irq_off == 1 | rvgen"
      })
  void whatATableCannotSayIsRefused(String body, String reason) {
    Model model = TestModels.lks("event e\nspec a\n  " + body.replace("; ", "\n  ") + "\n");
    assertThatThrownBy(() -> header(model))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void aForbiddenStateIsReportedAsLost() {
    Model model = TestModels.lks("event e\nspec a\n  state s initial forbidden\n  s -> s: e\n");
    assertThat(CTable.export(model, Progress.NONE).losses())
        .containsExactly("the forbidden mark of 1 state");
  }

  @ParameterizedTest
  @CsvSource({"on, on_on", "'\"not C\"', s0"})
  void aProductsStatesGetNamesThatFit(String state, String expected) {
    String automaton = "  state %1$s initial\n  %1$s -> %1$s: e\n".formatted(state);
    Model model = TestModels.lks("event e\nspec a\n" + automaton + "spec b\n" + automaton);
    assertThat(header(model)).contains(".initial_state = " + expected + ",");
  }

  @Property(seed = "1", tries = 200)
  void theTableIsTheProduct(@ForAll long seed) {
    Model model = RandomModels.deterministic(seed);
    if (model.automata().stream().allMatch(each -> each.labels().isEmpty())) {
      assertThatThrownBy(() -> header(model)).hasMessageContaining("needs an event");
      return;
    }
    TransitionTable table = TransitionTable.of(model, Progress.NONE);
    var naive = new NaiveProduct(model);
    Map<Integer, List<String>> meaning = new HashMap<>();
    meaning.put(0, naive.initialStates().iterator().next());
    for (var rows = new ArrayDeque<>(List.of(0)); !rows.isEmpty(); ) {
      int row = rows.remove();
      assertThat(table.states().get(row).marked()).isEqualTo(naive.isMarked(meaning.get(row)));
      for (String event : naive.events()) {
        Set<List<String>> expected = naive.successors(meaning.get(row), event);
        int column = table.events().indexOf(event);
        int next = column < 0 ? TransitionTable.INVALID : table.next(row, column);
        assertThat(next == TransitionTable.INVALID).isEqualTo(expected.isEmpty());
        for (List<String> state : expected) {
          if (meaning.putIfAbsent(next, state) == null) {
            rows.add(next);
          }
          assertThat(meaning.get(next)).isEqualTo(state);
        }
      }
    }
  }
}
