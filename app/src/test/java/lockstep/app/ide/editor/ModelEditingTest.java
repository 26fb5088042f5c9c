package lockstep.app.ide.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import lockstep.app.testing.Drawing;
import lockstep.app.testing.Ui;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Edge;
import lockstep.model.internal.automata.Model;
import lockstep.model.testing.TestModels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ModelEditingTest {
  private static final String TWO =
      """
      event go
      event back
      spec one
        state x initial marked
        state y
        x -> y: go
        y -> x: back
      spec two
        state z initial marked
        z -> z: go
      """;

  @RegisterExtension final Ui ui = new Ui();
  private final Drawing drawing = new Drawing(ui);

  @Test
  void managesAutomataFromTheTree() {
    ui.openModel(TestModels.lks(TWO));
    ui.click("#tree-add");
    ui.click("New specification…");
    drawing.enter("new");
    ui.act("Duplicate automaton");
    assertThat(names()).containsExactly("one", "two", "new", "new_2");

    ui.click("two");
    ui.press(KeyCode.F2);
    drawing.enter("b");
    ui.press(KeyCode.SPACE);
    ui.press(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.UP);
    assertThat(names()).containsExactly("b", "one", "new", "new_2");
    assertThat(ui.model().automatonNamed("b").enabled()).isFalse();

    drawing.drag(
        ui.robot().point("new_2").query(), ui.robot().point("b").query(), MouseButton.PRIMARY);
    ui.click("new");
    ui.press(KeyCode.DELETE);
    assertThat(names()).containsExactly("new_2", "b", "one");

    ui.click("#tree-filter");
    ui.type("BAC");
    assertThat(ui.text("#tree")).contains("back").doesNotContain("one", "go");
  }

  @Test
  void findsAndRenamesAnEventEverywhere() {
    ui.openModel(TestModels.lks(TWO + "binding global\n  on tick emit go\n"));
    ui.click("go");
    assertThat(ui.text("#properties")).contains("Used by 2 automata", "one", "two", "tick");
    replace("#property-name", "run");
    assertThat(ui.model())
        .isEqualTo(
            TestModels.lks((TWO + "binding global\n  on tick emit go\n").replace("go", "run")));
  }

  @Test
  void editsGuardsResetsAndInvariantsAndKeepsTextThatIsLeft() {
    ui.openModel(TestModels.lks(TWO));
    drawing.click(drawing.diagram().edges().get(0).curve().middle());
    replace("#property-guard", "c < 5");
    ui.click("#property-resets");
    ui.type("c");
    drawing.click(drawing.centre("y"));
    replace("#property-invariant", "c <");
    assertThat(drawing.automaton().state("y").orElseThrow().invariant().isAlways()).isTrue();
    assertThat(ui.get(ui.workspace().notices()::shown)).hasSize(1);
    drawing.enter("9");

    assertThat(drawing.automaton().edges().get(0).guard()).hasToString("c < 5");
    assertThat(drawing.automaton().edges().get(0).resets()).containsExactly("c");
    assertThat(drawing.automaton().state("y").orElseThrow().invariant()).hasToString("c < 9");
  }

  @Test
  void startsFromAPatternAndShowsTheComposition() {
    ui.openModel(TestModels.lks(TWO));
    ui.act("New specification from a pattern…");
    ui.click("Alternation");
    ui.click("#role-0");
    ui.type("go");
    ui.click("#role-1");
    drawing.enter("ack");
    assertThat(drawing.automaton().edges())
        .containsExactly(Edge.of("even", "odd", "go"), Edge.of("odd", "even", "ack"));

    ui.robot().press(KeyCode.SHORTCUT);
    ui.click("one");
    ui.robot().release(KeyCode.SHORTCUT);
    ui.act("Show the composition");
    assertThat(ui.text("#dialogs"))
        .contains("Composition of one and spec", "4 states and 5 transitions");
  }

  @Test
  void showsTheNeighbourhoodOfALargeComposition() {
    ui.open("preempt-rt");
    ui.act("Show the composition");
    assertThat(ui.text("#composition-summary")).contains("10 states nearest");
  }

  @Test
  void warnsWhenATranslatorLosesARenamedEvent() {
    ui.openModel(
        TestModels.lks("event local_irq_disable\nbinding per_cpu\n  translator thread_model\n"));
    ui.click("local_irq_disable");
    replace("#property-name", "cli");
    assertThat(ui.get(ui.workspace().notices()::shown))
        .anyMatch(notice -> notice.contains("no trace will give cli"));
  }

  @Test
  void takesAnotherModelsBindingIfTheEventsFit() {
    Model wip = TestModels.bundled("wip");
    ui.openModel(wip.withBinding(null));
    ui.act("Take another model's binding…");
    drawing.enter("wwnr");
    assertThat(ui.text("#dialogs")).contains("'switch_out', which is no event of the model");
    ui.press(KeyCode.SHORTCUT, KeyCode.A);
    drawing.enter("wip");
    assertThat(ui.model().binding()).isEqualTo(wip.binding());
  }

  @Test
  void editsTheBinding() {
    ui.openModel(TestModels.lks(TWO));
    ui.act("Edit the trace binding…");
    ui.click("Add rule");
    drawing.enter("tick");
    assertThat(ui.text("#dialogs")).contains("1: it needs a tracepoint and one event");
    ui.press(KeyCode.TAB);
    ui.type("n == 1");
    ui.press(KeyCode.TAB);
    drawing.enter("go");
    assertThat(ui.model().binding())
        .isEqualTo(
            TestModels.lks(TWO + "binding per_cpu\n  on tick if n == 1 emit go\n").binding());
  }

  private void replace(String field, String text) {
    ui.click(field);
    ui.press(KeyCode.SHORTCUT, KeyCode.A);
    drawing.enter(text);
  }

  private List<String> names() {
    return ui.model().automata().stream().map(Automaton::name).toList();
  }
}
