package lockstep.app.ide.teach;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import javafx.stage.Window;
import lockstep.app.ide.workspace.Page;
import lockstep.app.ide.workspace.Request;
import lockstep.app.testing.BoardProbe;
import lockstep.app.testing.Ui;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Edge;
import lockstep.model.internal.automata.State;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class TeachModeTest {
  private static final String S3 = "S3_no_drying_while_washing";

  @RegisterExtension final Ui ui = new Ui();
  private final BoardProbe board = new BoardProbe(ui);

  @Test
  void keysStepThroughALessonAndOnIntoTheSimulator() {
    ui.open("composition");
    assertThat(board.cards()).containsExactly("door", "washer", "dryer");
    ui.press(KeyCode.RIGHT);
    ui.press(KeyCode.PAGE_DOWN);
    assertThat(ui.text("#lesson")).contains("Parts that share nothing");
    assertThat(board.states("door")).containsExactly("open");
    ui.press(KeyCode.LEFT);
    assertThat(board.states("door")).containsExactly("closed");

    ui.click("start_washing");
    ui.click("Go on in the simulator");
    assertThat(page()).isEqualTo(Page.SIMULATE);
    assertThat(board.states("washer")).containsExactly("washing");

    ui.act("Close the lesson");
    assertThat(ui.get(() -> ui.workspace().companionProperty().get())).isEmpty();
  }

  @Test
  void anExerciseAnswersWithAShortestTraceUntilItIsSolved() {
    ui.open("composition");
    ui.press(KeyCode.END);
    assertThat(board.cards()).doesNotContain(S3);
    ui.click("Draw it");
    assertThat(page()).isEqualTo(Page.EDIT);
    assertThat(ui.model().automaton(S3).orElseThrow().states()).isEmpty();

    draw(Edge.of("rest", "rest", "start_drying"));
    ui.click("Check my answer");
    assertThat(ui.text("#feedback"))
        .contains("should refuse its last event", "1. start_washing\n2. start_drying");
    ui.click("Run it on my model");
    assertThat(board.states("dryer")).containsExactly("drying");

    draw(
        Edge.of("rest", "rest", "start_drying"),
        Edge.of("rest", "busy", "start_washing"),
        Edge.of("busy", "rest", "finish_washing"));
    assertThat(ui.text("#lesson")).doesNotContain("should refuse");
    ui.click("Check my answer");
    assertThat(ui.text("#feedback")).contains("Solved");
  }

  @Test
  void aBugLessonOpensItsTraceAndIsPresented() {
    ui.open("bug-mutex");
    ui.click("Open the trace");
    assertThat(page()).isEqualTo(Page.REPLAY);
    assertThat(ui.get(() -> ui.workspace().traceProperty().get().orElseThrow().source().baseName()))
        .isEqualTo("mutex-in-irq");

    ui.click("Present");
    pressInPresentation(KeyCode.END);
    assertThat(presented(".board-card", "refusing"))
        .containsExactlyInAnyOrder(
            "S12_irq_context_disable_events", "S22_lock_while_interruptible");
    pressInPresentation(KeyCode.PAGE_UP);
    assertThat(presented(".board-card", "refusing")).isEmpty();
    pressInPresentation(KeyCode.ESCAPE);
    assertThat(presentation()).isEmpty();
    assertThat(ui.text("#lesson")).contains("The cause");
  }

  @Test
  void aRunIsPresentedWithItsAutomataOnly() {
    ui.open("washer-dryer");
    ui.run(
        () ->
            ui.workspace()
                .request(
                    new Request.Simulate(List.of("open_door", "close_door"), List.of("door"))));
    ui.act("Present this run");
    pressInPresentation(KeyCode.SPACE);
    assertThat(presented(".board-card", "pinned")).containsExactly("door");
    assertThat(presented(".beat-event", "current")).containsExactly("open_door");
  }

  @Test
  void aTeachersMistakeIsNamedAndTheMendedLessonIsReadAgain(@TempDir Path folder)
      throws IOException {
    String head = "# Mine\n```lockstep\nlesson 1\nmodel wip\n";
    Path file =
        Files.writeString(folder.resolve("mine.md"), head + "```\n<b>Text</b> ![](gone.png)");
    ui.open(file);
    assertThat(ui.text("#lesson")).contains("<b>", "gone.png");

    Files.writeString(file, head + "run sched_waking\n```\n");
    ui.act("Read the lesson again");
    assertThat(ui.get(ui.workspace().notices()::shown))
        .singleElement()
        .asString()
        .contains("mine.md:5", "refused by wip");

    String deep = ">".repeat(5000) + "\n\n" + "*a ".repeat(3000) + " b*".repeat(3000);
    Files.writeString(file, head + "```\n1. Mended\n\n" + deep);
    ui.act("Read the lesson again");
    assertThat(ui.text("#lesson")).contains("Mended", "nested too deeply");
  }

  private Page page() {
    return ui.get(() -> ui.workspace().pageProperty().get());
  }

  private void draw(Edge... edges) {
    List<State> states =
        List.of(State.named("rest").withInitial(true).withMarked(true), State.named("busy"));
    Automaton drawn = Automaton.of(S3, Automaton.Kind.SPECIFICATION, states, List.of(edges));
    ui.run(() -> ui.workspace().edit("Draw", model -> model.replacing(S3, drawn)));
  }

  private Optional<Window> presentation() {
    return ui.get(
        () ->
            Window.getWindows().stream()
                .filter(window -> window.getScene().lookup("#presentation") != null)
                .findFirst());
  }

  private void pressInPresentation(KeyCode key) {
    Window window = presentation().orElseThrow();
    ui.await(window::isFocused);
    ui.press(key);
  }

  /** The first text of each node in the presentation that has a class and is in a state. */
  private List<String> presented(String styleClass, String state) {
    Window window = presentation().orElseThrow();
    return ui.get(
        () ->
            window.getScene().getRoot().lookupAll(styleClass).stream()
                .filter(
                    node -> node.getPseudoClassStates().contains(PseudoClass.getPseudoClass(state)))
                .map(
                    node ->
                        (node instanceof Labeled own ? own : (Labeled) node.lookup(".card-name"))
                            .getText())
                .toList());
  }
}
