package lockstep.app.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.input.KeyCode;
import lockstep.app.bundled.Bundled;
import lockstep.app.testing.BoardProbe;
import lockstep.app.testing.Drawing;
import lockstep.app.testing.Ui;
import lockstep.model.internal.automata.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** The whole path, by mouse and keys: draw, check, mend, step, replay, save and reopen. */
class MainJobTest {
  @RegisterExtension final Ui ui = new Ui();
  private final Drawing drawing = new Drawing(ui);
  private final BoardProbe board = new BoardProbe(ui);
  @TempDir Path folder;

  @Test
  void aDrawnSpecificationIsMendedAndThenRefusesARealTrace() throws IOException {
    ui.open();
    ui.act("New specification…");
    drawing.enter("guarded");
    drawing.addState(drawing.spot(0.25, 0.5), "open");
    drawing.addState(drawing.spot(0.75, 0.5), "closed");
    drawing.addEdge("open", "closed", "preempt_disable");
    assertThat(ui.text("#verdict")).endsWith(", blocking");
    assertThat(ui.text("#problems")).contains("Blocking", "Caused by guarded");

    drawing.addEdge("closed", "open", "preempt_enable");
    drawing.drag(drawing.rim("closed"), drawing.centre("closed"));
    drawing.enter("sched_waking");
    assertThat(ui.text("#problems")).contains("No problems");

    ui.click("#page-simulate");
    assertThat(board.states("guarded")).containsExactly("open");
    board.clickEdge("guarded", "preempt_disable");
    assertThat(board.states("guarded")).containsExactly("closed");

    ui.willPick(
        Files.write(folder.resolve("trace"), Bundled.TRACES.resolve("wip-violation").bytes()));
    ui.press(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.O);
    assertThat(board.refusing()).containsExactlyInAnyOrder("wip", "guarded");
    assertThat(ui.text("#why")).contains("sched_waking", "guarded");

    Path file = folder.resolve("modèle 1.lks");
    Model drawn = ui.model();
    ui.willPick(file);
    ui.press(KeyCode.SHORTCUT, KeyCode.S);
    ui.reopen();
    ui.willPick(file);
    ui.press(KeyCode.SHORTCUT, KeyCode.O);
    assertThat(ui.model()).isEqualTo(drawn);
    assertThat(ui.model().automatonNamed("guarded").states())
        .allMatch(state -> state.position() != null);
  }
}
