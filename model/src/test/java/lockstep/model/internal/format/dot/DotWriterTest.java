package lockstep.model.internal.format.dot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Edge;
import lockstep.model.internal.automata.Event;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.automata.State;
import lockstep.model.internal.format.Export;
import lockstep.model.internal.format.lks.ConditionSyntax;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Source;
import lockstep.model.testing.TestModels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DotWriterTest {
  private static Model spec(String body) {
    return TestModels.lks(
        "event e\nevent f\nspec A\n  "
            + body.replace("; ", "\n  ").replace("  spec", "spec")
            + "\n");
  }

  @Test
  void writesTheFormThatTheKernelsToolsAgreeOn() {
    Model model =
        spec("state a initial marked; state b; a -> b: e; a -> b: f\nlayout A; state a at 10 20");

    assertThat(DotWriter.write(model).text())
        .isEqualTo(
            """
            digraph state_automaton {
            \t{node [shape = plaintext, style=invis, label=""] "__init_a"};
            \t{node [shape = doublecircle] "a"};
            \t{node [shape = circle] "b"};
            \t"__init_a" -> "a";
            \t"a" [label = "a", pos = "10,-20!"];
            \t"a" -> "b" [ label = "e\\nf" ];
            \t"b" [label = "b"];
            \t{ rank = min ;
            \t\t"__init_a";
            \t\t"a";
            \t}
            }
            """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "state a initial; a -> a: e|no marked state",
        "state a marked; a -> a: e|no initial state",
        "state a initial marked; state b initial|nondeterministic",
        "state a initial marked; state b; a -> a: e; a -> b: e|nondeterministic",
        "state a initial marked; spec B; state a initial marked|--compose"
      })
  void saysWhatDotCannot(String body, String cause) {
    assertThatThrownBy(() -> DotWriter.write(spec(body)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void refusesABlockedEventAndWhatRvgenCannotRead() {
    Model model = spec("state a initial marked; a -> a: e");
    Automaton plain = model.automatonNamed("A");
    Edge loop = plain.edges().get(0);
    Map<Automaton, String> causes =
        Map.of(
            plain.withExtraLabels(List.of("f")), "always refuses 'f'",
            plain.withGraph(
                    plain.states(), List.of(loop.withGuard(ConditionSyntax.parse("x < Max")))),
                "rvgen cannot read 'x < Max'",
            plain.withGraph(plain.states(), List.of(loop.withResets(List.of("x", "y")))),
                "one reset",
            plain.withGraph(plain.states(), List.of(loop, loop.withResets(List.of("x")))),
                "different guards or resets",
            plain.withGraph(
                    List.of(plain.states().get(0).withInvariant(ConditionSyntax.parse("x > 1"))),
                    List.of()),
                "not one comparison with <");

    causes.forEach(
        (automaton, cause) ->
            assertThatThrownBy(() -> DotWriter.write(model.replacing("A", automaton)))
                .hasMessageContaining(cause));
  }

  @Test
  void renamesWhatTheToolsWouldMisread() {
    List<State> states =
        Stream.of("a.b", "a_b", "1", "ellipse", "__init_x", "\"]; x")
            .map(name -> State.named(name).withInitial(name.equals("a.b")).withMarked(true))
            .toList();
    Model model =
        Model.of(
            List.of(Event.named("go\\n")),
            List.of(
                Automaton.of(
                    "A", Automaton.Kind.GENERATOR, states, List.of(Edge.of("1", "1", "go\\n")))));

    Export export = DotWriter.write(model);

    assertThat(
            DotReader.read(Source.ofText("A.dot", export.text()))
                .model()
                .automata()
                .get(0)
                .states())
        .map(State::name)
        .containsExactly("a_b_2", "a_b", "_1", "e_llipse", "s__init_x", "____x");
    assertThat(export.losses())
        .containsExactly(
            "the spelling of 5 state names ('a.b' is now 'a_b_2')",
            "the spelling of 1 event name ('go\\n' is now 'go_n')");
  }

  /** The sizes put a block's end before, on and after the line of the initial arrow. */
  @ParameterizedTest
  @ValueSource(ints = {49, 50, 78, 79, 80, 1599, 1700})
  void groupsALargeAutomatonWithoutUpsettingAReaderOfLines(int size) {
    List<State> states =
        IntStream.range(0, size)
            .mapToObj(i -> State.named("q" + i).withInitial(i == 0).withMarked(i % 3 == 0))
            .toList();
    List<Edge> edges =
        IntStream.range(0, size)
            .mapToObj(i -> Edge.of("q" + i, "q" + (i + 1) % size, "e"))
            .toList();
    Model ring =
        Model.of(
            List.of(Event.named("e")),
            List.of(Automaton.of("A", Automaton.Kind.SPECIFICATION, states, edges)));

    String text = DotWriter.write(ring).text();

    assertThat(DotReader.read(Source.ofText("A.dot", text)).model()).isEqualTo(ring);
    List<List<String>> lines =
        text.lines().skip(1).map(line -> List.of(line.strip().split(" +", -1))).toList();
    assertThat(lines.subList(1, size + 1))
        .map(words -> words.get(0) + words.get(words.size() - 1))
        .isEqualTo(states.stream().map(state -> "{node\"" + state.name() + "\"};").toList());
    assertThat(lines.subList(size + 1, 3 * size + 2))
        .allMatch(words -> words.get(0).startsWith("\""));
    assertThat(lines.subList(size + 2, 3 * size + 2))
        .filteredOn(words -> words.get(1).equals("->"))
        .hasSize(size)
        .allMatch(words -> words.get(words.size() - 2).equals("\"e\""));
    assertThat(longestBlock(text)).isLessThan(160);
  }

  /** The most statements and blocks that one block holds directly. */
  private static int longestBlock(String text) {
    Deque<Integer> open = new ArrayDeque<>(List.of(0));
    int longest = 0;
    for (char c : text.replace("};", "}").toCharArray()) {
      if (c == '{') {
        open.push(0);
      } else if (c == '}' || c == ';') {
        longest = Math.max(longest, c == '}' ? open.pop() : 0);
        open.push(open.pop() + 1);
      }
    }
    return longest;
  }
}
