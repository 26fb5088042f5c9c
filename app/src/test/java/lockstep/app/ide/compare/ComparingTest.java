package lockstep.app.ide.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.input.KeyCode;
import lockstep.app.bundled.Bundled;
import lockstep.app.ide.workspace.Page;
import lockstep.app.testing.Ui;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Edge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ComparingTest {
  @RegisterExtension final Ui ui = new Ui();

  @Test
  void showsWhatAnEditForbidsAndOpensItInTheSimulator() {
    ui.open("wip");
    ui.act("Compare with the saved version");
    assertThat(ui.text("#difference")).contains("Equal");
    ui.press(KeyCode.ESCAPE);

    Automaton wip = ui.model().automatonNamed("wip");
    List<Edge> noLoop = wip.edges().stream().filter(edge -> !edge.isLoop()).toList();
    Automaton edited = wip.withGraph(wip.states(), noLoop);
    ui.run(() -> ui.workspace().edit("Delete", model -> model.replacing("wip", edited)));
    ui.act("Compare with the saved version");

    assertThat(ui.text(".evidence"))
        .containsSubsequence("Only the saved version allows", "preempt_disable", "sched_waking");
    ui.click(".simulate");
    assertThat(ui.get(ui.workspace().pageProperty()::get)).isEqualTo(Page.SIMULATE);
    assertThat(ui.get(ui.workspace().dialogs()::isShowing)).isFalse();
  }

  @Test
  void comparesWithAFileOrSaysWhyItCannot() throws IOException {
    ui.open("wip");
    Path other = ui.home().resolve("other.lks");
    Files.writeString(other, "lockstep 1\nnonsense\n");
    ui.willPick(other);
    ui.act("Compare with a file…");
    assertThat(ui.get(ui.workspace().notices()::shown))
        .singleElement()
        .asString()
        .contains("other.lks");

    Files.writeString(other, Bundled.MODELS.resolve("wwnr").text());
    ui.willPick(other);
    ui.act("Compare with a file…");
    assertThat(ui.text("#difference")).contains("Only other.lks allows", "wakeup");
  }
}
