package lockstep.model.internal.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Edge;
import lockstep.model.internal.automata.Event;
import lockstep.model.internal.automata.Labels;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.automata.Point;
import lockstep.model.internal.automata.Route;
import lockstep.model.internal.automata.State;
import lockstep.model.internal.format.lks.ConditionSyntax;
import lockstep.model.internal.product.Tables;
import lockstep.model.internal.support.Source;
import lockstep.model.testing.NaiveProduct;
import lockstep.model.testing.RandomModels;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTripTest {
  private static Model drawn(long seed) {
    var random = new SplittableRandom(seed);
    Supplier<Point> point = () -> new Point(random.nextInt(-500, 500), random.nextInt(-500, 500));
    Model model = RandomModels.any(seed);
    return model.withAutomata(
        model.automata().stream()
            .map(
                automaton ->
                    automaton.withGraph(
                        automaton.states().stream()
                            .map(
                                state ->
                                    state.withPosition(random.nextBoolean() ? point.get() : null))
                            .toList(),
                        automaton.edges().stream()
                            .map(
                                edge ->
                                    edge.withRoute(
                                        new Route(
                                            Stream.generate(point)
                                                .limit(random.nextInt(3))
                                                .toList(),
                                            random.nextBoolean() ? point.get() : null)))
                            .toList()))
            .toList());
  }

  @Property(seed = "1", tries = 200)
  void wmodKeepsEverythingOfAPlainModel(@ForAll long seed) {
    Model model = drawn(seed).withNote("a <note> & more\nlines");
    Labels labels = model.labels();

    assertThat(Essence.after("wmod", model))
        .isEqualTo(
            model.withAutomata(
                model.automata().stream()
                    .map(each -> each.withExtraLabels(labels.blocked(each)))
                    .toList()));
  }

  @Property(seed = "1", tries = 200)
  void genKeepsBehaviourMarkingAndControllability(@ForAll long seed) {
    Model model = drawn(seed);
    Model again = Essence.after("gen", model);

    assertThat(Essence.of(again)).isEqualTo(Essence.of(model));
    assertThat(again.events()).isSubsetOf(model.events());
  }

  @Property(seed = "1", tries = 300)
  void dotKeepsAnAutomatonOrRefusesItForAReason(@ForAll long seed) {
    Model model = drawn(seed).only(List.of("A0"));
    Automaton automaton = model.automatonNamed("A0");
    if (!Tables.of(model).isDeterministic()
        || automaton.states().stream().noneMatch(State::marked)
        || !model.labels().blocked(automaton).isEmpty()) {
      assertThatThrownBy(() -> Essence.after("dot", model))
          .hasMessageStartingWith("the kernel's DOT cannot say");
      return;
    }
    Model again = Essence.after("dot", model);
    Automaton copy = again.automata().get(0);

    assertThat(Essence.of(again)).isEqualTo(Essence.of(model));
    assertThat(copy.states())
        .map(State::position)
        .isEqualTo(automaton.states().stream().map(State::position).toList());
    for (Edge edge : copy.edges()) {
      assertThat(edge.route())
          .isEqualTo(
              automaton.edges().stream()
                  .filter(each -> each.from().equals(edge.from()) && each.to().equals(edge.to()))
                  .findFirst()
                  .orElseThrow()
                  .route());
    }
  }

  @Property(seed = "1", tries = 200)
  void anyNameStaysOneName(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    String[] pieces = {
      "a",
      "1",
      " ",
      "\"",
      "'",
      "<",
      ">",
      "&amp;",
      "%",
      "#",
      "+C+",
      "\\",
      "\n",
      "\u0001",
      "é",
      "\uD83D",
      ":accepting",
      "};",
      ","
    };
    List<String> names =
        Stream.generate(
                () ->
                    random
                        .ints(1 + random.nextInt(3), 0, pieces.length)
                        .mapToObj(i -> pieces[i])
                        .collect(Collectors.joining()))
            .distinct()
            .limit(4)
            .toList();
    List<State> states =
        names.stream()
            .map(name -> State.named(name).withInitial(name.equals(names.get(0))).withMarked(true))
            .toList();
    List<Edge> edges = names.stream().map(name -> Edge.of(names.get(0), name, name)).toList();
    Model model =
        Model.of(
            names.stream().map(Event::named).toList(),
            List.of(Automaton.of(names.get(1), Automaton.Kind.GENERATOR, states, edges)));

    for (String extension : List.of("wmod", "gen", "dot")) {
      Model again = Essence.after(extension, model);
      assertThat(again.events()).as(extension).hasSize(4);
      assertThat(new NaiveProduct(again).reachable()).as(extension).hasSize(4);
      if (ModelFiles.export(model, Source.ofText("m." + extension, "")).losses().isEmpty()) {
        assertThat(Essence.of(again)).as(extension).isEqualTo(Essence.of(model));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"wmod", "gen"})
  void aSwitchedOffAutomatonStaysOutAndAHybridOneIsRefused(String extension) {
    Model model = RandomModels.deterministic(3);
    Automaton first = model.automata().get(0);
    Model off = model.replacing(first.name(), first.withEnabled(false));
    Model hybrid =
        model.replacing(
            first.name(),
            first.withGraph(
                List.of(State.named("s").withInvariant(ConditionSyntax.parse("clk < 1"))),
                List.of()));

    assertThat(Essence.of(Essence.after(extension, off))).isEqualTo(Essence.of(off));
    assertThatThrownBy(() -> Essence.after(extension, hybrid))
        .hasMessageContaining("is a hybrid automaton");
  }
}
