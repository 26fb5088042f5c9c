package lockstep.app.ide.latency;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import lockstep.app.ide.workspace.OpenTrace;
import lockstep.app.ide.workspace.Page;
import lockstep.app.ide.workspace.Request;
import lockstep.app.testing.Ui;
import lockstep.model.internal.support.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class LatencyModeTest {
  @RegisterExtension final Ui ui = new Ui();

  @Test
  void showsTheExampleExportsItAndLeadsToAWorstCasesLine() throws IOException {
    List<Long> asked = new CopyOnWriteArrayList<>();
    ui.run(
        () -> ui.workspace().on(Request.ShowTraceLine.class, request -> asked.add(request.line())));
    ui.run(() -> ui.workspace().show(Page.LATENCY));
    ui.click("Try an example");
    ui.settle();

    assertThat(ui.text("#latency")).contains("emulator", "Latency bounds");
    assertThat(ui.text("#latency-worst")).contains("POID", "1.089 ms", "Wakeups of 46");
    assertThat(ui.text("#latency-interrupts")).contains("vector 236 (local_timer)", "506 µs");

    Path file = ui.home().resolve("latency.csv");
    ui.willPick(file);
    ui.act("Export latency as CSV…");
    assertThat(Files.readString(file)).contains("0,bound,slidingWindow,3863000");

    ui.click("line 537");
    ui.settle();
    assertThat(asked).containsExactly(537L);
    assertThat(ui.get(() -> ui.workspace().pageProperty().get())).isEqualTo(Page.REPLAY);
    assertThat(ui.text("#why")).contains("537");
  }

  @Test
  void saysWhyATraceGivesNoFigures() {
    ui.run(
        () -> {
          ui.workspace().show(Page.LATENCY);
          ui.workspace()
              .traceProperty()
              .set(Optional.of(OpenTrace.of(Source.ofText("list", "a\n"))));
        });
    assertThat(ui.text("#latency")).contains("nothing to measure");
  }
}
