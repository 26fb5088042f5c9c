package lockstep.model.internal.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Edge;
import lockstep.model.internal.automata.Group;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.automata.Point;
import lockstep.model.internal.automata.Route;
import lockstep.model.internal.format.lks.LksDocument;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Source;
import lockstep.model.testing.TestModels;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class EditsTest {
  private static final String TEXT =
      """
      event a
      event b
      group both = a, b
      spec one
        state x initial marked
        state y
        x -> y: both
        y -> x: a
      binding global
        on tick if n == 1 emit b
        else emit a
      """;
  private final Model model = TestModels.lks(TEXT);
  private final Automaton one = model.automata().get(0);

  @Property(seed = "1", tries = 100)
  void anyRunOfEditsSurvivesASave(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    Source source = Source.ofText("test.lks", "");
    LksDocument document = LksDocument.of(source, model);
    for (int i = 0; i < 12; i++) {
      Model edited;
      try {
        edited = randomEdit(document.model(), random);
      } catch (InputException refused) {
        continue;
      }
      document = document.withModel(edited);
      assertThat(LksDocument.parse(source, document.text()).model()).isEqualTo(edited);
    }
  }

  private static Model randomEdit(Model model, SplittableRandom random) {
    Automaton automaton = model.automata().get(random.nextInt(model.automata().size()));
    List<String> names = List.of("a", "b", "both", "x", "y", "state", "two words");
    String name = names.get(random.nextInt(names.size()));
    String other = names.get(random.nextInt(names.size()));
    return switch (random.nextInt(11)) {
      case 0 ->
          AutomatonEdits.replace(
              model, GraphEdits.addState(automaton, name, new Point(random.nextInt(-99, 99), 7)));
      case 1 ->
          AutomatonEdits.replace(
              model,
              GraphEdits.addEdge(
                  automaton, Edge.of("x", "y", random.nextBoolean() ? List.of(name) : List.of())));
      case 2 -> AutomatonEdits.replace(model, GraphEdits.renameState(automaton, name, other));
      case 3 ->
          AutomatonEdits.replace(model, GraphEdits.remove(automaton, Set.of(name), Set.of(0)));
      case 4 -> AutomatonEdits.replace(model, GraphEdits.addToAlphabet(automaton, List.of(name)));
      case 5 -> EventEdits.rename(model, name, other);
      case 6 -> EventEdits.remove(model, name);
      case 7 -> EventEdits.setGroup(model, name, random.nextBoolean() ? List.of(other) : List.of());
      case 8 -> AutomatonEdits.duplicate(model, automaton.name(), name);
      case 9 -> AutomatonEdits.shift(model, automaton.name(), -1);
      default ->
          Fragment.copy(model, automaton, GraphEdits.stateNames(automaton), Set.of())
              .pasteInto(model, automaton, new Point(5, 5))
              .model();
    };
  }

  @Test
  void renamesAnEventInEdgesGroupsAndRules() {
    assertThat(EventEdits.rename(model, "a", "c"))
        .isEqualTo(TestModels.lks(TEXT.replaceAll("\\ba\\b", "c")));
    assertThatThrownBy(() -> EventEdits.rename(model, "a", "both"))
        .isInstanceOf(InputException.class);
  }

  @Test
  void removesAnEventWithItsEdgesButSpellsOutAGroup() {
    assertThat(EventEdits.remove(model, "a").automata().get(0).edges())
        .containsExactly(Edge.of("x", "y", "both"));
    assertThat(EventEdits.remove(model, "both").automata().get(0).edges().get(0).labels())
        .containsExactly("a", "b");
    assertThatThrownBy(() -> EventEdits.remove(model, "b")).hasMessageContaining("'else'");
  }

  @Test
  void ordersGroupsAndRefusesACycle() {
    Model nested =
        EventEdits.setGroup(
            EventEdits.setGroup(model, "later", List.of("new")), "both", List.of("later"));
    assertThat(nested.groups()).extracting(Group::name).containsExactly("later", "both");
    assertThat(Use.all(nested, "new")).containsExactly(new Use("one", Set.of(0)));
    assertThatThrownBy(() -> EventEdits.setGroup(nested, "later", List.of("both")))
        .hasMessageContaining("would contain itself");
  }

  @Test
  void pasteKeepsTheMeaningOfAGroupThatDiffersInTheOtherModel() {
    Model target = TestModels.lks("event a\ngroup both = a\nspec host\n  state x initial\n");
    Model pasted =
        Fragment.copy(model, one, Set.of(), Set.of(0))
            .pasteInto(target, target.automata().get(0), new Point(0, 0))
            .model();
    assertThat(pasted.automata().get(0).edges()).containsExactly(Edge.of("x_2", "y", "a", "b"));
  }

  @Test
  void bendsFollowTheStatesThatMove() {
    Automaton bent =
        GraphEdits.changeEdges(
            one, Set.of(0), edge -> edge.withRoute(new Route(List.of(new Point(0, 0)), null)));
    assertThat(GraphEdits.move(bent, Set.of("x"), new Point(10, 20)).edges().get(0).route().via())
        .containsExactly(new Point(5, 10));
    assertThat(
            GraphEdits.move(bent, Set.of("x", "y"), new Point(10, 20)).edges().get(0).route().via())
        .containsExactly(new Point(10, 20));
  }
}
