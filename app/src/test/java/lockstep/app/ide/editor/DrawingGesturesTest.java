package lockstep.app.ide.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.Node;
import javafx.scene.control.TreeCell;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import lockstep.app.diagram.EdgeShape;
import lockstep.app.diagram.geometry.Rect;
import lockstep.app.diagram.geometry.Vec;
import lockstep.app.testing.Drawing;
import lockstep.app.testing.Ui;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Edge;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.automata.Point;
import lockstep.model.internal.automata.State;
import lockstep.model.testing.TestModels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class DrawingGesturesTest {
  @RegisterExtension final Ui ui = new Ui();
  private final Drawing drawing = new Drawing(ui);

  @Test
  void drawsS02AndEachGestureUndoesOnItsOwn() {
    Model kernel = TestModels.bundled("preempt-rt");
    Automaton published = kernel.automatonNamed("S02");
    ui.openModel(
        Model.of(
            kernel.events(),
            List.of(Automaton.of("mine", Automaton.Kind.SPECIFICATION, List.of(), List.of()))));
    Model empty = ui.model();

    drawing.addState(drawing.spot(0.15, 0.5), "enabled");
    drawing.drag(drawing.rim("enabled"), drawing.spot(0.4, 0.5));
    drawing.enter("p_xor_i");
    drawing.enter("*_disable*");
    drawing.drag(drawing.rim("p_xor_i"), drawing.spot(0.8, 0.5));
    drawing.enter("disabled");
    drawing.enter("*_disable*");
    drawing.addEdge("disabled", "p_xor_i", "*_enable*");
    drawing.addEdge("p_xor_i", "enabled", "*_enable*");
    drawing.drag(drawing.rim("disabled"), drawing.centre("disabled"));
    ui.type("snr");
    ui.press(KeyCode.TAB);
    ui.type("wak");
    ui.press(KeyCode.TAB);
    ui.press(KeyCode.ENTER);

    assertThat(drawing.automaton().withoutLayout().states())
        .isEqualTo(published.withoutLayout().states());
    assertThat(transitions(ui.model(), drawing.automaton()))
        .hasSize(18)
        .isEqualTo(transitions(kernel, published));
    for (int gesture = 0; gesture < 6; gesture++) {
      assertThat(ui.model()).isNotEqualTo(empty);
      ui.press(KeyCode.SHORTCUT, KeyCode.Z);
    }
    assertThat(ui.model()).isEqualTo(empty);
  }

  @Test
  void reshapesEdges() {
    ui.open("wip");
    Vec middle = edge(0).curve().middle();
    drawing.drag(middle, middle.plus(0, -50));
    assertThat(edge(0).curve().middle().distance(middle.plus(0, -50))).isLessThan(6);

    Vec label = edge(0).label().centre();
    drawing.drag(label, label.plus(-60, -20));
    assertThat(edge(0).label().centre().distance(label.plus(-60, -20))).isLessThan(3);

    drawing.drag(edge(2).curve().middle(), drawing.centre("non_preemptive").plus(0, 58));
    assertThat(edge(2).curve().bounds().y()).isGreaterThan(drawing.centre("non_preemptive").y());

    drawing.drag(edge(2).curve().end(), drawing.centre("preemptive"));
    assertThat(drawing.automaton().edges().get(2))
        .isEqualTo(Edge.of("non_preemptive", "preemptive", "sched_waking"));

    drawing.doubleClick(edge(0).label().centre());
    drawing.enter("fresh");
    assertThat(drawing.automaton().edges().get(0).labels())
        .containsExactly("preempt_disable", "fresh");
    assertThat(ui.model().event("fresh")).isPresent();
  }

  @Test
  void selectsMovesSnapsAndNudges() {
    ui.open("wip");
    drawing.drag(drawing.centre("non_preemptive"), new Vec(253, 4));
    assertThat(position("non_preemptive")).isEqualTo(new Point(250, 0));

    ui.robot().press(KeyCode.SHIFT);
    drawing.click(drawing.centre("preemptive"));
    ui.robot().release(KeyCode.SHIFT);
    ui.press(KeyCode.DOWN);
    ui.press(KeyCode.SHIFT, KeyCode.RIGHT);
    assertThat(List.of(position("preemptive"), position("non_preemptive")))
        .containsExactly(new Point(1, 10), new Point(251, 10));

    drawing.drag(drawing.spot(0.02, 0.15), drawing.centre("preemptive").plus(0, 70));
    assertThat(ui.get(ui.workspace()::selection).states()).containsExactly("preemptive");
    ui.press(KeyCode.DELETE);
    assertThat(drawing.automaton().edges()).hasSize(1);
  }

  @Test
  void togglesByKeyMenuAndPanelAndMarksTheFinding() {
    ui.open("wip");
    drawing.click(drawing.centre("non_preemptive"));
    ui.press(KeyCode.F);
    ui.robot().moveTo(drawing.onScreen(drawing.centre("non_preemptive").plus(9, 0)));
    assertThat(ui.text("#canvas-hint")).contains("forbidden state");

    ui.click("#property-marked");
    drawing.openMenu(drawing.centre("non_preemptive"));
    ui.click("Toggle initial");
    assertThat(drawing.automaton().states())
        .extracting(state -> List.of(state.initial(), state.marked(), state.forbidden()))
        .containsExactly(List.of(false, true, false), List.of(true, true, true));
  }

  @Test
  void drawsWithTheKeyboardAloneAndKeepsAClashingNameOpen() {
    ui.open("wip");
    ui.run(drawing.canvas()::requestFocus);
    ui.press(KeyCode.TAB);
    ui.press(KeyCode.E);
    drawing.enter("third");
    drawing.enter("go");
    ui.press(KeyCode.L);
    drawing.enter("stay");
    assertThat(drawing.automaton().edges())
        .endsWith(Edge.of("preemptive", "third", "go"), Edge.of("third", "third", "stay"));
    assertThat(position("preemptive")).isEqualTo(new Point(0, 0));

    Model before = ui.model();
    ui.press(KeyCode.S);
    drawing.enter("third");
    assertThat(ui.get(ui.workspace().notices()::shown))
        .anyMatch(notice -> notice.contains("is named 'third'"));
    ui.press(KeyCode.ESCAPE);
    assertThat(ui.model()).isEqualTo(before);
  }

  @Test
  void cutsPastesAndDuplicatesBetweenAutomata() {
    ui.openModel(
        TestModels.lks(
            "event a\nspec one\n  state x initial marked\n  state y\n  x -> y: a\nspec two\n  state x initial\n"));
    drawing.click(drawing.spot(0.1, 0.2));
    ui.press(KeyCode.SHORTCUT, KeyCode.A);
    ui.press(KeyCode.SHORTCUT, KeyCode.X);
    assertThat(drawing.automaton().states()).isEmpty();

    ui.click("two");
    ui.press(KeyCode.SHORTCUT, KeyCode.V);
    ui.press(KeyCode.SHORTCUT, KeyCode.D);
    assertThat(drawing.automaton().edges())
        .containsExactly(Edge.of("x_2", "y", "a"), Edge.of("x_2_2", "y_2", "a"));
    assertThat(drawing.automaton().states()).filteredOn(State::initial).hasSize(1);

    Model pasted = ui.model();
    ui.press(KeyCode.SHORTCUT, KeyCode.L);
    assertThat(ui.model()).isNotEqualTo(pasted);
    assertThat(ui.model().withoutLayout()).isEqualTo(pasted.withoutLayout());
    ui.press(KeyCode.SHORTCUT, KeyCode.Z);
    assertThat(ui.model()).isEqualTo(pasted);

    ui.press(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.C);
    assertThat(ui.get(() -> Clipboard.getSystemClipboard().hasImage())).isTrue();
  }

  @Test
  void zoomsAboutThePointerPansFitsAndRemembersTheZoom() {
    ui.open("wip");
    Vec state = drawing.centre("preemptive");
    Point2D start = drawing.onScreen(state);
    double zoom = zoom();
    ui.robot().moveTo(start).scroll(3, VerticalDirection.UP);
    assertThat(zoom()).isNotEqualTo(zoom);
    assertThat(drawing.onScreen(state).distance(start)).isLessThan(2);

    drawing.drag(start, start.add(40, 30), MouseButton.MIDDLE);
    assertThat(drawing.onScreen(state).distance(start.add(40, 30))).isLessThan(3);
    ui.press(KeyCode.SHORTCUT, KeyCode.DIGIT0);
    assertThat(drawing.onScreen(state)).isEqualTo(start);

    ui.act("Zoom out");
    double chosen = zoom();
    ui.reopen();
    ui.open("wip");
    assertThat(zoom()).isEqualTo(chosen).isLessThan(zoom);
  }

  @Test
  void takesEventsFromTheTree() {
    ui.openModel(
        TestModels.lks(
            "event a\nevent b\nevent c\nspec one\n  state x initial marked\n  state y\n  x -> y: a\n"));
    drop("b", edge(0).curve().middle());
    drop("a", drawing.centre("y"));
    drop("c", drawing.spot(0.2, 0.2));
    assertThat(drawing.automaton().edges())
        .containsExactly(Edge.of("x", "y", "a", "b"), Edge.of("y", "y", "a"));
    assertThat(ui.model().labels().blocked(drawing.automaton())).containsExactly("c");

    Rect bounds = drawing.diagram().bounds();
    drawing.doubleClick(new Vec(bounds.centre().x(), bounds.bottom() - 30));
    ui.press(KeyCode.SHORTCUT, KeyCode.A);
    ui.press(KeyCode.BACK_SPACE);
    ui.press(KeyCode.ENTER);
    assertThat(drawing.automaton().extraLabels()).isEmpty();
  }

  @Test
  void spreadsACrampedDrawingButNotWhatTheUserThenDoes() {
    ui.openModel(
        TestModels.lks(
            "spec one\n  state first initial\n  state second\nlayout one\n  state first at 0 0\n  state second at 40 0\n"));
    Vec spread = drawing.centre("second");
    assertThat(spread.x()).isGreaterThan(70);
    assertThat(position("second")).isEqualTo(new Point(40, 0));

    drawing.drag(spread, new Vec(20, 30));
    assertThat(drawing.centre("second")).isEqualTo(new Vec(20, 30));
    ui.press(KeyCode.SHORTCUT, KeyCode.Z);
    assertThat(drawing.centre("second")).isEqualTo(spread);
  }

  private void drop(String event, Vec point) {
    Node row =
        ui.robot()
            .lookup(".tree-cell")
            .match(node -> node instanceof TreeCell<?> cell && event.equals(cell.getText()))
            .query();
    drawing.drag(ui.robot().point(row).query(), drawing.onScreen(point), MouseButton.PRIMARY);
  }

  private double zoom() {
    return ui.get(drawing.canvas()::viewport).zoom();
  }

  private EdgeShape edge(int index) {
    return drawing.diagram().edges().get(index);
  }

  private Point position(String state) {
    return drawing.automaton().state(state).orElseThrow().position();
  }

  private static Set<String> transitions(Model model, Automaton automaton) {
    return automaton.edges().stream()
        .flatMap(
            edge ->
                model.labels().events(edge.labels()).stream()
                    .map(event -> edge.from() + " " + event + " " + edge.to()))
        .collect(Collectors.toSet());
  }
}
