package lockstep.app.diagram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import lockstep.app.bundled.Bundled;
import lockstep.app.diagram.paint.Colours;
import lockstep.app.diagram.paint.Picture;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Edge;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.automata.Point;
import lockstep.model.internal.automata.State;
import lockstep.model.internal.edit.GraphEdits;
import lockstep.model.internal.files.ModelFiles;
import lockstep.model.internal.support.LimitException;
import lockstep.model.testing.RandomModels;
import lockstep.model.testing.TestModels;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DiagramTest {
  @Test
  void nothingOverlapsInAnyBundledModel() {
    for (Bundled.Example example : Bundled.MODELS.examples()) {
      Model model = ModelFiles.read(example.source()).model();
      for (Automaton automaton : model.automata()) {
        for (Diagram diagram :
            List.of(Diagram.of(model, automaton), Diagram.unfolded(model, automaton))) {
          assertThat(Collisions.in(diagram)).as(automaton.name()).isEmpty();
          assertThat(diagram.strain().faults()).as(automaton.name()).isZero();
        }
      }
    }
  }

  @Property(seed = "1", tries = 60)
  void nothingOverlapsHoweverTheStatesWerePlaced(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    Model model = RandomModels.of(random, 1, 7, 5, false);
    Automaton automaton = model.automata().get(0);
    int room = random.nextInt(1, 400);
    Automaton scattered =
        GraphEdits.changeStates(
            automaton,
            GraphEdits.stateNames(automaton),
            state ->
                state.withPosition(
                    random.nextInt(4) == 0
                        ? null
                        : new Point(random.nextInt(room), random.nextInt(room))));
    for (Automaton each : List.of(automaton, scattered)) {
      Diagram diagram = Diagram.of(model, each);
      assertThat(Collisions.in(diagram)).isEmpty();
      assertThat(diagram.automaton().withoutLayout()).isEqualTo(each.withoutLayout());
    }
  }

  @Test
  void placesANewStateWithoutMovingTheOthersAndEndsEdgesOnOutlines() {
    Model model = TestModels.bundled("wip");
    Automaton grown =
        GraphEdits.addEdge(
            GraphEdits.addState(model.automata().get(0), "new", null),
            Edge.of("preemptive", "new", "sched_waking"));
    Diagram diagram = Diagram.asPlaced(model, grown);
    assertThat(diagram.automaton().states())
        .startsWith(model.automata().get(0).states().toArray(State[]::new));
    assertThat(Collisions.in(diagram)).isEmpty();
    for (EdgeShape edge : diagram.edges()) {
      assertThat(
              diagram.state(edge.edge().to()).orElseThrow().outline().distance(edge.curve().end()))
          .isCloseTo(1, within(0.5));
    }
  }

  @Test
  void foldsALongLabelOnTheScreenUntilHoveredButNotOnPaper() {
    List<String> events = IntStream.range(0, 20).mapToObj(i -> "e" + i).toList();
    Automaton automaton = single("s", events);
    Diagram diagram = Diagram.of(Model.EMPTY, automaton);
    assertThat(diagram.picture(Colours.LIGHT, Highlights.NONE).svg())
        .contains(">e2<", ">+17<")
        .doesNotContain(">e3<");
    Part label = diagram.partAt(diagram.edges().get(0).label().centre(), 0).orElseThrow();
    assertThat(diagram.picture(Colours.LIGHT, Highlights.NONE.hovered(label)).svg())
        .contains("e19");
    assertThat(Sheet.of(Model.EMPTY, List.of(automaton), Colours.DARK).svg())
        .contains("e19")
        .doesNotContain("+17");
  }

  @Test
  void namesStayTextInSvg() throws Exception {
    String name = "<a href=\"x\">&]]>";
    Automaton automaton = single(name, List.of("bell\7")).withExtraLabels(List.of("never"));
    String svg =
        Diagram.of(Model.EMPTY, automaton)
            .picture(Colours.LIGHT, Highlights.NONE.refusing(name, "<b>"))
            .svg();
    var document =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)));
    assertThat(document.getDocumentElement().getTextContent())
        .contains(name, "<b>", "bell", "never");
  }

  @Test
  void paintsPngAtTwiceTheSizeInTheThemesColours() throws IOException {
    Model model = TestModels.bundled("wip");
    Picture picture = Sheet.of(model, model.automata(), Colours.DARK);
    var image = ImageIO.read(new ByteArrayInputStream(picture.png()));
    assertThat(image.getWidth()).isEqualTo((int) (2 * picture.bounds().width()));
    assertThat(image.getRGB(0, 0) & 0xffffff).isEqualTo(Colours.DARK.paper().rgb());
    assertThat(
            image.getRGB((int) (-2 * picture.bounds().x()), (int) (2 * (14 - picture.bounds().y())))
                & 0xffffff)
        .isEqualTo(Colours.DARK.stateFill().rgb());
  }

  @Test
  void copesWithPositionsFarApartAndRefusesTooManyStates() {
    List<State> far =
        List.of(
            State.named("a").withPosition(new Point(Integer.MIN_VALUE, 0)),
            State.named("b").withPosition(new Point(Integer.MAX_VALUE, Integer.MAX_VALUE)));
    assertThat(
            Diagram.of(
                    Model.EMPTY,
                    single("a", List.of()).withGraph(far, List.of(Edge.of("a", "b", "e"))))
                .edges())
        .hasSize(1);

    List<State> many =
        IntStream.rangeClosed(0, Diagram.MAX_STATES).mapToObj(i -> State.named("s" + i)).toList();
    assertThatThrownBy(
            () -> Diagram.of(Model.EMPTY, single("a", List.of()).withGraph(many, List.of())))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("1,001 states");
    Automaton small = single("a", List.of("e"));
    assertThat(
            Sheet.of(Model.EMPTY, List.of(small, small.withGraph(many, List.of())), Colours.LIGHT)
                .svg())
        .contains(">e<", "Too large to draw: 1,001 states");
  }

  private static Automaton single(String state, List<String> events) {
    return Automaton.of(
        "one",
        Automaton.Kind.SPECIFICATION,
        List.of(State.named(state)),
        List.of(Edge.of(state, state, events)));
  }
}
