package lockstep.model.internal.format.wmod;

import static lockstep.model.internal.format.wmod.Modules.automaton;
import static lockstep.model.internal.format.wmod.Modules.components;
import static lockstep.model.internal.format.wmod.Modules.edge;
import static lockstep.model.internal.format.wmod.Modules.events;
import static lockstep.model.internal.format.wmod.Modules.graph;
import static lockstep.model.internal.format.wmod.Modules.module;
import static lockstep.model.internal.format.wmod.Modules.read;
import static lockstep.model.internal.format.wmod.Modules.tag;
import static lockstep.model.internal.format.wmod.Modules.variable;
import static lockstep.model.internal.format.wmod.Modules.xml;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Edge;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.automata.Point;
import lockstep.model.internal.automata.State;
import lockstep.model.internal.format.Reading;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.LimitException;
import lockstep.model.internal.support.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class WmodReaderTest {
  private static final String ARRAY =
      tag(
          "EventDeclList",
          tag("EventDecl Name='e' Kind='CONTROLLABLE'", tag("RangeList", xml("(.. 1 3)"))));
  private static final String START = "<SimpleNode Name='p' Initial='true'/>";

  @TempDir Path folder;

  @Test
  void anAutomatonThatNeverMentionsAcceptingIsMarkedEverywhere() {
    String blocked =
        tag(
            "SimpleComponent Kind='SPEC' Name='B'",
            tag("Graph", tag("LabelBlock", xml(":accepting a")), tag("NodeList", START)));

    Model model = read(events("a"), components(automaton("PLANT", "A"), blocked)).model();

    assertThat(model.automatonNamed("A").states()).map(State::marked).containsExactly(true, true);
    assertThat(model.automatonNamed("B").states()).map(State::marked).containsExactly(false);
    assertThat(model.automatonNamed("B").extraLabels()).containsExactly("a");
  }

  @Test
  void keepsPositionsAndBends() {
    String node = tag("SimpleNode Name='p'", tag("PointGeometry", "<Point X='-5' Y='7'/>"));
    String loop =
        tag(
            "Edge Source='p' Target='p'",
            tag("LabelBlock", xml("a")),
            tag("SplineGeometry", "<Point X='1' Y='-40'/>"));

    Automaton automaton =
        read(events("a"), components(graph("PLANT", "A", node, loop))).model().automatonNamed("A");

    assertThat(automaton.states().get(0).position()).isEqualTo(new Point(-5, 7));
    assertThat(automaton.edges().get(0).route().via()).containsExactly(new Point(1, -40));
  }

  @Test
  void opensADefectiveFileAndNamesItsDefects() {
    Model model =
        read(
                events("a"),
                components(
                    automaton(
                        "PLANT",
                        "A",
                        edge("p", "q", "a b"),
                        edge("p", "p", "a"),
                        edge("q", "p", ""))))
            .model();

    assertThat(model.automatonNamed("A").defects())
        .containsExactly(
            "the event 'b' is not declared",
            "the edge from 'q' to 'p' has no event",
            "the graph is declared deterministic, but 'a' leads from 'p' to both 'q' and 'p'");
  }

  @Test
  void aPropertyIsSwitchedOff() {
    Reading reading =
        read(events("a"), components(automaton("PROPERTY", "A", edge("p", "q", "a"))));

    assertThat(reading.model().enabledAutomata()).isEmpty();
    assertThat(reading.warnings())
        .singleElement()
        .asString()
        .startsWith("test.wmod:3: the property 'A'");
  }

  @Test
  void unrollsForeachOverComponentsAndEvents() {
    String others =
        tag("ForeachEvent Name='j'", xml("(.. 1 3) (!= j i)"), tag("EventList", xml("(at e j)")));
    String each =
        automaton(
            "PLANT",
            "(at M i)",
            edge("p", "q", "(at e i)"),
            edge("q", "p", others),
            edge("q", "q", "(at e i)"));

    Model model =
        read(
                ARRAY,
                components(
                    tag("ForeachComponent Name='i'", xml("(.. 1 3) (> i 1)"), components(each)),
                    automaton("SPEC", "S", edge("p", "p", "e"))))
            .model();

    assertThat(model.automata()).map(Automaton::name).containsExactly("M[2]", "M[3]", "S");
    assertThat(model.automatonNamed("M[2]").edges())
        .map(Edge::labels)
        .containsExactly(List.of("e[2]"), List.of("e[1]", "e[3]"), List.of("e[2]"));
    assertThat(model.automatonNamed("S").labels()).containsExactly("e[1]", "e[2]", "e[3]");
  }

  @Test
  void resolvesAliasesOfConstantsAndEvents() {
    String last =
        tag(
            "ConstantAliasList",
            tag("ConstantAlias Name='N'", tag("ConstantAliasExpression", xml("(+ 1 2)"))));
    String pair =
        tag(
            "EventAlias",
            xml("(at pair i)"),
            tag("EventListExpression", xml("(at e i) (at e (+ i 1))")));
    String aliases =
        tag(
            "EventAliasList",
            tag("ForeachEventAlias Name='i'", xml("(.. 1 (- N 1))"), tag("EventAliasList", pair)));

    Model model =
        read(
                last,
                ARRAY,
                aliases,
                components(
                    automaton("PLANT", "A", edge("p", "q", "(at pair 2)"), edge("q", "p", "pair"))))
            .model();

    assertThat(model.automatonNamed("A").edges())
        .map(Edge::labels)
        .containsExactly(List.of("e[2]", "e[3]"), List.of("e[1]", "e[2]", "e[3]"));
  }

  @Test
  void instancesShareTheirParametersAndKeepTheRestApart() throws IOException {
    Files.writeString(
        folder.resolve("part.wmod"),
        module(
            tag(
                "ConstantAliasList",
                tag(
                    "ConstantAlias Name='N' Scope='OPTIONAL_PARAMETER'",
                    tag("ConstantAliasExpression", xml("1")))),
            tag(
                "EventDeclList",
                "<EventDecl Name='in' Kind='CONTROLLABLE' Scope='REQUIRED_PARAMETER'/><EventDecl Name='own' Kind='UNCONTROLLABLE'/>"),
            components(
                variable("n", "(.. 0 N)", "(== n 0)"),
                automaton(
                    "PLANT", "M", edge("p", "q", "in", "", "(+= n 1)"), edge("q", "p", "own")))));
    String first =
        tag("Instance Name='X' ModuleName='part'", tag("ParameterBinding Name='in'", xml("a")));
    String second =
        tag(
            "Instance Name='Y' ModuleName='part'",
            tag("ParameterBinding Name='in'", tag("EventListExpression", xml("a b"))),
            tag("ParameterBinding Name='N'", xml("2")));
    Path top =
        Files.writeString(
            folder.resolve("top.wmod"),
            module(
                events("a", "b"),
                components(
                    first,
                    second,
                    automaton("SPEC", "S", edge("p", "p", "b", "(== (. Y n) 1)", "")))));

    Model model = WmodReader.read(Source.of(top)).model();

    assertThat(model.automatonNamed("X.M").labels()).containsExactly("a", "X.own");
    assertThat(model.automatonNamed("Y.M").labels()).containsExactly("a", "b", "Y.own");
    assertThat(model.automatonNamed("X.n").edges()).containsExactly(Edge.of("0", "1", "a"));
    assertThat(model.automatonNamed("Y.n").edges())
        .containsExactly(Edge.of("0", "1", "a"), Edge.of("1", "2", "a", "b"));

    Files.writeString(top, module(components(tag("Instance Name='X' ModuleName='part'"))));
    assertThatThrownBy(() -> WmodReader.read(Source.of(top)))
        .hasMessageContaining("required parameter 'in'");
    Files.writeString(top, module(components(tag("Instance Name='X' ModuleName='top'"))));
    assertThatThrownBy(() -> WmodReader.read(Source.of(top)))
        .hasMessageContaining("does a module instantiate itself?");
  }

  @Test
  void aNodeGroupStandsForItsStatesUnlessOneHasItsOwnEdge() {
    String nodes =
        START
            + "<SimpleNode Name='q'/><SimpleNode Name='r'/>"
            + tag(
                "GroupNode Name='inner'",
                tag("EventList", xml(":accepting")),
                "<NodeRef Name='q'/><NodeRef Name='r'/>")
            + tag("GroupNode Name='outer'", "<NodeRef Name='p'/><NodeRef Name='inner'/>");

    Reading reading =
        read(
            events("a", "b"),
            components(graph("PLANT", "A", nodes, edge("outer", "p", "a b"), edge("r", "q", "b"))));

    Automaton automaton = reading.model().automatonNamed("A");
    assertThat(automaton.states()).map(State::marked).containsExactly(false, true, true);
    assertThat(automaton.edges())
        .containsExactly(
            Edge.of("p", "p", "a", "b"),
            Edge.of("q", "p", "a", "b"),
            Edge.of("r", "p", "a"),
            Edge.of("r", "q", "b"));
    assertThat(reading.warnings()).singleElement().asString().contains("the inner edge is taken");
  }

  static Stream<Arguments> refusals() {
    return Stream.of(
        arguments("<Timer/>", "<Timer> in <ComponentList> is not supported"),
        arguments(
            graph("PLANT", "A", "<SimpleNode Name='p' initial='true'/>"),
            "did you mean 'Initial'?"),
        arguments(automaton("MONITOR", "A"), "'MONITOR' is not supported"),
        arguments(
            automaton("PLANT", "A", edge("p", "nowhere", "e")), "no state is named 'nowhere'"),
        arguments(automaton("PLANT", "A", edge("p", "q", "(at e 4)")), "'e[4]' has an index"),
        arguments(
            automaton("PLANT", "A", edge("p", "q", "e", "(> n 0)", "")),
            "no variable or constant is named 'n'"),
        arguments(
            automaton("PLANT", "A", edge("p", "q", "e", "(== A p)", "")),
            "the state of the automaton 'A' is not supported"),
        arguments(
            automaton("PLANT", "A", edge("p", "q", "e", "(\\sin 1)", "")),
            "'\\sin' is not supported"),
        arguments(
            automaton("PLANT", "A", edge("p", "q", "e", "", "(= 1 2)")),
            "does not assign to a variable"),
        arguments(
            automaton("PLANT", "A") + automaton("SPEC", "A"),
            "more than one automaton or variable is named 'A'"),
        arguments(
            graph("PLANT", "A", tag("GroupNode Name='g'", "<NodeRef Name='g'/>")), "holds itself"),
        arguments(tag("Instance Name='X' ModuleName='absent'"), "absent.wmod: cannot read"),
        arguments("<SimpleComponent>", "not well-formed XML"),
        arguments("<ComponentList>".repeat(1000), "nested deeper than the limit"));
  }

  @ParameterizedTest
  @MethodSource
  void refusals(String component, String reason) {
    assertThatThrownBy(() -> read(ARRAY, components(component)))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("test.wmod:3")
        .hasMessageContaining(reason);
  }

  @Test
  void refusesWhatWouldExpandWithoutBound() {
    String loops = "";
    for (int i = 0; i < 3; i++) {
      loops = tag("ForeachComponent Name='i'", xml("(.. 1 10000)"), components(loops));
    }
    String nested = loops;

    assertThatThrownBy(() -> read(components(nested)))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("5,000,000 steps");
    assertThatThrownBy(() -> read(components(variable("x", "(.. 0 2000000000)", "1"))))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("100,000 values");
  }

  @Test
  void loadsNoEntity() throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "outside");
    String text =
        "<!DOCTYPE Module [<!ENTITY x SYSTEM '"
            + other.toUri()
            + "'>]>"
            + module(tag("Comment", "&x;"));

    assertThatThrownBy(() -> WmodReader.read(Source.ofText("test.wmod", text)))
        .hasMessageContaining("a DOCTYPE is not supported");
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1252, windows-1252, ação",
    "windows-1252, UTF-8, ação",
    "UTF-8, UTF-16, ação",
    "UTF-8, windows-1252, ação",
    "windows-1251, windows-1251, жук"
  })
  void decodesWhatTheBytesAreWhateverWasDeclared(String declared, String actual, String note)
      throws IOException {
    String text =
        "\n<?xml version='1.0' encoding='" + declared + "'?>" + module(tag("B:Comment", note));
    Path file = Files.write(folder.resolve("m.wmod"), text.getBytes(Charset.forName(actual)));

    assertThat(WmodReader.read(Source.of(file)).model().note()).isEqualTo(note);
  }
}
