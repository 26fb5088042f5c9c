package lockstep.model.internal.format.wmod;

import static lockstep.model.internal.format.wmod.Modules.automaton;
import static lockstep.model.internal.format.wmod.Modules.components;
import static lockstep.model.internal.format.wmod.Modules.edge;
import static lockstep.model.internal.format.wmod.Modules.events;
import static lockstep.model.internal.format.wmod.Modules.read;
import static lockstep.model.internal.format.wmod.Modules.variable;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lockstep.model.internal.automata.Edge;
import lockstep.model.internal.automata.Event;
import lockstep.model.internal.automata.Group;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.automata.State;
import lockstep.model.internal.support.Source;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ExpansionTest {
  private static final String COUNTER = variable("x", "(.. 0 2)", "(== x 0)");

  @Property(seed = "1", tries = 500)
  void behavesAsTheGuardsSay(@ForAll long seed) {
    Source source =
        Source.ofText("random.wmod", new RandomModule(new SplittableRandom(seed)).xml());

    assertThat(GuardInterpreter.behaviourOf(WmodReader.read(source).model()))
        .as(source.text())
        .isEqualTo(new GuardInterpreter(source).behaviour());
  }

  @Property(seed = "1", tries = 300)
  void aSpecificationMayCountUncontrollableEvents(@ForAll long seed) {
    Source source =
        Source.ofText(
            "random.wmod",
            new RandomModule(new SplittableRandom(seed)).withCountingSpecification());

    assertThat(GuardInterpreter.behaviourOf(WmodReader.read(source).model()))
        .as(source.text())
        .isEqualTo(new GuardInterpreter(source).behaviour());
  }

  @Test
  void refusesASpecificationWhoseStateDecidesAnUncontrollableChange() {
    String spec =
        automaton(
            "SPEC", "S", edge("p", "q", "u", "", "(= x 1)"), edge("q", "p", "u", "", "(= x 2)"));

    assertThatThrownBy(() -> read(events("u"), components(COUNTER, spec)))
        .hasMessageStartingWith("test.wmod:3: the specification 'S' changes a variable")
        .hasMessageContaining("depends on its state");
  }

  @Test
  void refusesASpecificationThatContradictsAPlantsUncontrollableChange() {
    String spec = automaton("SPEC", "S", edge("p", "q", "u", "", "(= x 1)"));
    String plant = automaton("PLANT", "P", edge("p", "q", "u", "", "(= x 2)"));

    assertThatThrownBy(() -> read(events("u"), components(COUNTER, spec, plant)))
        .hasMessageContaining("another automaton changes 'x' differently");
  }

  @Test
  void keepsTheDrawingAndShowsTheGuard() {
    Model model =
        read(
                events("put"),
                components(
                    COUNTER, automaton("PLANT", "A", edge("p", "q", "put", "(< x 2)", "(+= x 1)"))))
            .model();

    assertThat(model.automatonNamed("A").edges())
        .containsExactly(Edge.of("p", "q", "put").withCaption("[x < 2] x += 1"));
    assertThat(model.automatonNamed("x").edges())
        .containsExactly(Edge.of("0", "1", "put"), Edge.of("1", "2", "put"));
  }

  @Test
  void splitsAnEventOnlyWhereItsEdgesDiffer() {
    Model model =
        read(
                events("go"),
                components(
                    COUNTER,
                    automaton(
                        "PLANT",
                        "A",
                        edge("p", "q", "go", "(== x 0)", ""),
                        edge("p", "p", "go", "(> x 0)", "")),
                    automaton("SPEC", "B", edge("p", "p", "go"))))
            .model();

    assertThat(model.groups()).containsExactly(new Group("go", List.of("go.1", "go.2")));
    assertThat(model.events())
        .map(Event::description)
        .containsExactly("go when x is 0", "go when x is 1 or 2");
    assertThat(model.automatonNamed("B").edges()).containsExactly(Edge.of("p", "p", "go"));
  }

  @Test
  void aGuardOnManyVariablesDoesNotEnumerateTheirValuations() {
    List<String> names = IntStream.range(0, 60).mapToObj(i -> "b" + i).toList();
    String variables =
        names.stream()
            .map(name -> variable(name, "(.. 0 1)", "(== " + name + " 0)"))
            .collect(Collectors.joining());
    String guard = names.stream().reduce("1", (all, name) -> "(& " + all + " " + name + ")");

    Model model =
        read(
                events("go"),
                components(variables, automaton("PLANT", "A", edge("p", "q", "go", guard, ""))))
            .model();

    assertThat(model.events()).hasSize(1);
    assertThat(model.automatonNamed("b59").edges()).containsExactly(Edge.of("1", "1", "go"));
  }

  @Test
  void anEdgeWithSeveralCasesKeepsOneLabel() {
    Model model =
        read(
                events("go"),
                components(
                    COUNTER,
                    automaton(
                        "PLANT",
                        "A",
                        edge("p", "q", "go", "(> (\\max x 0 -1) 0)", ""),
                        edge("q", "p", "go", "(< x 2)", ""))))
            .model();

    assertThat(model.automatonNamed("A").edges())
        .map(Edge::labels)
        .containsExactly(List.of("go.g1"), List.of("go.g2"));
    assertThat(model.labels().events(List.of("go.g1"))).containsExactly("go.2", "go.3");
  }

  @Test
  void aDivisionByZeroDisablesTheEdge() {
    Model model =
        read(
                events("go"),
                components(
                    COUNTER,
                    automaton("PLANT", "A", edge("p", "q", "go", "(! (== (/ 2 x) 1))", ""))))
            .model();

    assertThat(model.automatonNamed("x").edges()).containsExactly(Edge.of("1", "1", "go"));
  }

  @Test
  void aVariableCanBeForbiddenAndEnumerated() {
    Model model =
        read(components(
                variable(
                    "light", "(set red green)", "(== light red)", ":forbidden (!= light red)")))
            .model();

    assertThat(model.automatonNamed("light").states())
        .containsExactly(
            State.named("red").withInitial(true).withMarked(true),
            State.named("green").withMarked(true).withForbidden(true));
  }

  /** Three variables and up to three automata, with every operator in their guards and actions. */
  private record RandomModule(SplittableRandom random) {
    String xml() {
      List<String> automata = new ArrayList<>();
      for (int a = random.nextInt(3); a >= 0; a--) {
        String kind = pick("PLANT", "PLANT", "SPEC");
        automata.add(
            automaton(
                kind,
                "A" + a,
                IntStream.range(0, 2 + random.nextInt(5))
                    .mapToObj(i -> anyEdge(kind))
                    .toArray(String[]::new)));
      }
      return module(String.join("", automata));
    }

    /** Its actions are the same on every edge, or its edges all leave one state. */
    String withCountingSpecification() {
      boolean sameAction = random.nextBoolean();
      String action = action("x");
      String[] edges =
          IntStream.range(0, 1 + random.nextInt(3))
              .mapToObj(
                  i ->
                      edge(
                          sameAction ? pick("p", "q") : "p",
                          pick("p", "q"),
                          "u",
                          pick("", test(2)),
                          sameAction ? action : pick("", action("x"), action("z"))))
              .toArray(String[]::new);
      String plant =
          automaton(
              "PLANT",
              "P",
              edge("p", pick("p", "q"), "u", pick("", test(1)), pick("", action("y"))),
              edge("q", "p", "a", "", action(anyVariable())));
      return module(plant + automaton("SPEC", "S", edges));
    }

    private String module(String automata) {
      return Modules.module(
          events("a", "b", "u"),
          components(
              variable("x", "(.. 0 2)", pick("(== x 0)", "(> x 0)"), ":accepting (< x 2)"),
              variable("y", "(.. -1 1)", "(== y 0)"),
              variable("z", "(.. 0 1)", "(== z 1)"),
              automata));
    }

    private String anyEdge(String kind) {
      String event = pick("a", "b", "u", "a b");
      boolean mayWrite = kind.equals("PLANT") || !event.equals("u");
      String guard = pick("", test(2), test(1));
      if (mayWrite && !event.equals("u") && random.nextInt(6) == 0) {
        guard += " (" + pick("==", "<", "!=") + " (' " + anyVariable() + ") " + number(1) + ")";
      }
      String action = action(anyVariable());
      return edge(
          pick("p", "q"),
          pick("p", "q"),
          event,
          guard,
          mayWrite ? pick("", action, action, action + action(anyVariable())) : "");
    }

    private String action(String variable) {
      return "("
          + pick("=", "=", "+=", "-=", "*=")
          + " "
          + variable
          + " "
          + number(random.nextInt(2))
          + ")";
    }

    private String test(int depth) {
      return switch (depth <= 1 ? 0 : random.nextInt(4)) {
        case 0 ->
            "("
                + pick("==", "!=", "<", "<=", ">", ">=")
                + " "
                + number(random.nextInt(2))
                + " "
                + number(0)
                + ")";
        case 1 -> "(! " + test(depth - 1) + ")";
        default ->
            "("
                + pick("&", "|")
                + " "
                + test(depth - 1)
                + " "
                + pick(test(depth - 1), anyVariable(), "1", "0")
                + ")";
      };
    }

    private String number(int depth) {
      return switch (depth == 0 ? 0 : 1 + random.nextInt(5)) {
        case 0 -> pick(anyVariable(), anyVariable(), "0", "1", "1");
        case 1 -> "(- " + number(0) + ")";
        case 2 -> "(" + pick("/", "%") + " " + number(0) + " 2)";
        case 3 -> "(\\ite " + number(0) + " " + number(0) + " " + number(0) + ")";
        default ->
            "(" + pick("+", "-", "*", "\\min", "\\max") + " " + number(0) + " " + number(0) + ")";
      };
    }

    private String anyVariable() {
      return pick("x", "y", "z");
    }

    private String pick(String... options) {
      return options[random.nextInt(options.length)];
    }
  }
}
