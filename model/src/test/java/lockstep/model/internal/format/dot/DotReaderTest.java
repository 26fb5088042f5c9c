package lockstep.model.internal.format.dot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Edge;
import lockstep.model.internal.automata.Point;
import lockstep.model.internal.automata.State;
import lockstep.model.internal.format.Reading;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DotReaderTest {
  private static Reading read(String text) {
    return DotReader.read(Source.ofText("door.dot", text));
  }

  private static Automaton automaton(String statements) {
    return read("digraph { __init_a -> a\n" + statements + "\n}").model().automata().get(0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "digraph { {node [shape=doublecircle] shut}; {node [shape=circle] shut open}; __init_shut; shut -> open [label=\"push\\npull\"]; open -> shut [label=slam] }",
        "/* a door */ strict DiGraph \"my door\" { // two states\r\n node [shape=doublecircle]; shut; node [shape=circle]\r\n# 1\r\n s [shape=point]; s -> shut; shut -> open [label=\"push, pull\"] open -> shut [label=\"sl\" + \"am\"] }",
        "digraph g { __start0 [label=\"\", shape=none]; n0 [label=shut, peripheries=2]; n1 [label=<<b>open</b>>]; __start0 -> n0; n0:e -> n1:w:s [label=<push<br/>pull>]; edge [label=slam]; n1 -> n0 }",
        "digraph { rankdir=LR; graph [size=7.5]; node [label=\"\\N\"]; i [style=invis]; i -> shut [label=start]; subgraph cluster { shut [shape=doublecircle] } shut -> {open} [color=red][label=\"pu\\\nsh\\l pull\\l\"]; open -> shut [xlabel=slam]; shut -> open [style=invis] }",
        "digraph { {node [shape=ellipse] shut}; __init_shut -> shut -> open [label=\"push\npull\"]; open -> shut [label=slam] }"
      })
  void readsTheSameDoorHoweverItIsWritten(String text) {
    Automaton door = read(text).model().automatonNamed("door");

    assertThat(door.states())
        .containsExactly(
            State.named("shut").withInitial(true).withMarked(true), State.named("open"));
    assertThat(door.edges())
        .containsExactly(Edge.of("shut", "open", "push", "pull"), Edge.of("open", "shut", "slam"));
  }

  @Test
  void readsGuardsResetsAndInvariants() {
    Automaton hybrid =
        automaton(
            "a [label=\"a\\nclk <= LIMIT_NS()\"]; a -> a [label=\"tick\\ngo;reset(clk);clk<5 us && on == 1 || n != max\\ntock\"]");

    assertThat(hybrid.states().get(0).invariant()).hasToString("clk <= LIMIT_NS()");
    assertThat(hybrid.edges())
        .map(Edge::labels)
        .containsExactly(List.of("tick", "tock"), List.of("go"));
    assertThat(hybrid.edges().get(1).guard()).hasToString("clk < 5us && on == 1 || n != max");
    assertThat(hybrid.edges().get(1).resets()).containsExactly("clk");
  }

  @Test
  void turnsPositionsUpsideDown() {
    assertThat(automaton("a [pos=\"27.4,-1.5e+02!\"]").states().get(0).position())
        .isEqualTo(new Point(27, 150));
  }

  @Test
  void saysWhenItMarksTheInitialStateOrIgnoresALateShape() {
    Reading reading =
        read("digraph { __init_a -> a; a -> b [label=e]\n{node [shape=doublecircle] b} }");

    assertThat(reading.model().automata().get(0).states())
        .map(State::marked)
        .containsExactly(true, false);
    assertThat(reading.warnings())
        .hasSize(2)
        .first()
        .asString()
        .startsWith("door.dot:2:28: 'b' is not marked");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "a -> b|has no label",
        "a -> b [label=e, dir=both]|dir=both",
        "a -> b [label=\"e;soon\"]|malformed constraint on the event 'e'",
        "a -> b [label=\"e;x<1;y<1\"]|two guards",
        "a [label=\"a;clk < 1\"]|an invariant follows the name after \\n",
        "a [label=\"a\\nlate\"]|is not an invariant",
        "a [pos=left]|is not a position",
        "__init_a -> b|points to another",
        "__init_c|the initial state 'c' is not in the graph",
        "a -- b|but found '--'",
        "a [label=\"open|never closed",
        "} digraph {|a second graph"
      })
  void refusesWithThePlaceAndTheCause(String statement, String cause) {
    assertThatThrownBy(() -> automaton(statement))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("door.dot:2:")
        .hasMessageContaining(cause);
  }

  @Test
  void refusesAShortFileThatDrawsTooMuch() {
    String nodes =
        IntStream.range(0, 100).mapToObj(i -> "n" + i).collect(Collectors.joining(" ", "{", "}"));

    assertThatThrownBy(
            () -> automaton(nodes + " -> " + nodes + " [label=" + "e".repeat(10_000) + "]"))
        .hasMessageContaining("64 MiB of labels");
  }

  @Test
  void refusesDeepNesting() {
    assertThatThrownBy(() -> automaton("{".repeat(100_000))).hasMessageContaining("limit of 100");
  }
}
