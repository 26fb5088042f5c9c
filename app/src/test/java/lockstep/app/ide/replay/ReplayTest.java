package lockstep.app.ide.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import lockstep.app.bundled.Bundled;
import lockstep.app.ide.workspace.Page;
import lockstep.app.ide.workspace.Selection;
import lockstep.app.testing.BoardProbe;
import lockstep.app.testing.CliRun;
import lockstep.app.testing.Ui;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.support.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ReplayTest {
  private static final String S12 = "S12_irq_context_disable_events";
  private static final String S22 = "S22_lock_while_interruptible";

  @RegisterExtension final Ui ui = new Ui();
  private final BoardProbe board = new BoardProbe(ui);

  /**
   * Two CPUs that keep wip's rule, but for wakeups at lines 300 and 700, and a loss at line 501.
   */
  private Path twoCpus() throws IOException {
    var text = new StringBuilder();
    for (int line = 1; line <= 1000; line++) {
      String event =
          line == 300 || line == 700
              ? "sched_waking: comm=x pid=9 prio=1 target_cpu=000"
              : line % 4 == 0
                  ? "local_timer_entry: vector=" + line
                  : line % 4 == 1
                      ? "preempt_disable: caller=f"
                      : line % 4 == 2
                          ? "sched_waking: comm=x pid=9 prio=1 target_cpu=000"
                          : "preempt_enable: caller=f";
      int cpu = (line - 1) / 4 % 2;
      text.append(
          line == 504
              ? "CPU:1 [LOST 3 EVENTS]\n"
              : String.format(
                  Locale.ROOT, "  task-%d [%03d] 1.%06d: %s\n", 10 + cpu, cpu, line, event));
    }
    return Files.writeString(ui.home().resolve("two.txt"), text);
  }

  private void enter(String field, String text) {
    ui.run(
        () -> {
          var input = (TextField) ui.stage().getScene().lookup(field);
          input.setText(text);
          input.requestFocus();
        });
    ui.press(KeyCode.ENTER);
  }

  private long line() {
    return ui.get(this::currentLine);
  }

  private long currentLine() {
    return board.marked(".line-row", "current").stream()
        .mapToLong(row -> ((LineRow) row).row().orElseThrow().line().number())
        .findFirst()
        .orElse(0);
  }

  private Path export(String action, String name) {
    ui.willPick(ui.home().resolve(name));
    ui.act(action);
    return ui.home().resolve(name);
  }

  @Test
  void takesTheMutexInAnInterruptFromTheTraceToAMendedModel() {
    ui.open("mutex-in-irq");
    long violation = line();
    assertThat(board.refusing()).contains(S12, S22);
    assertThat(board.cards()).startsWith(board.refusing().toArray(String[]::new));
    assertThat(ui.text("#why")).contains("Violation 1 of 1", "refuse mutex_lock");

    ui.click("line " + (violation - 1));
    assertThat(board.refusing()).isEmpty();
    assertThat(board.states(S12)).containsExactly("irq");
    ui.press(KeyCode.LEFT);
    assertThat(board.states(S12)).containsExactly("non_irq");
    ui.press(KeyCode.F4);

    ui.click("Open");
    assertThat(ui.get(ui.workspace()::selection)).isEqualTo(Selection.of(S12, "irq"));
    ui.run(() -> ui.workspace().show(Page.REPLAY));
    Model before = ui.model();
    ui.click("Mend…");
    assertThat(ui.text("#mend")).contains("Violations: 1 → 0", "states, ");
    assertThat(ui.model()).isEqualTo(before);
    ui.click("Add the transitions");
    assertThat(line()).isEqualTo(violation);
    assertThat(board.refusing()).isEmpty();
    assertThat(ui.text("#why")).contains("No violation");

    ui.press(KeyCode.SHORTCUT, KeyCode.Z);
    assertThat(line()).isEqualTo(violation);
    assertThat(board.refusing()).contains(S12, S22);
  }

  @Test
  void movesByViolationLineTimeSearchBreakpointAndFilter() throws IOException {
    ui.open("wip", twoCpus());
    assertThat(line()).isEqualTo(300);
    ui.press(KeyCode.F4);
    assertThat(line()).isEqualTo(700);
    enter("#go-to", "1.000503");
    assertThat(ui.text("#lines")).contains("events lost");
    ui.press(KeyCode.RIGHT);
    assertThat(line()).isEqualTo(505);
    enter("#search", "VECTOR=84");
    assertThat(line()).isEqualTo(840);

    board.clickState("wip", "non_preemptive");
    ui.click("Break when wip enters non_preemptive");
    ui.press(KeyCode.F9);
    assertThat(line()).isEqualTo(841);
    ui.click("#filter-cpu");
    ui.click("CPU 0");
    assertThat(ui.text("#lines")).contains("[000]").doesNotContain("[001]");
    ui.press(KeyCode.SHIFT, KeyCode.F9);
    assertThat(line()).isEqualTo(833);
    ui.press(KeyCode.F5);
    ui.await(() -> currentLine() > 833);
    ui.press(KeyCode.F5);

    ui.click("Causes (1)");
    ui.click("700");
    assertThat(ui.text("#why")).contains("Violation 2 of 2", "2 alike");
    Path excerpt = export("Export the violation as a short trace…", "short.txt");
    assertThat(CliRun.of("replay", "wip", excerpt, "--json").json().get("violationCount").asInt())
        .isEqualTo(1);
    assertThat(export("Export the violation as an HTML report…", "report.html"))
        .content()
        .contains("wip refuses sched_waking", "1.000699", "<img");
  }

  @Test
  void asksForTheThreadAndShowsWhatIsUncertain() throws IOException {
    Path trace =
        Files.write(
            ui.home().resolve("locks.txt"), Bundled.TRACES.resolve("mutex-blocking").bytes());
    ui.open("preempt-rt-6.12", trace);
    ui.click("pi-hi");
    assertThat(ui.get(() -> ui.workspace().traceProperty().get().orElseThrow().pid())).hasValue(55);
    ui.press(KeyCode.F7);
    assertThat(ui.get(() -> board.marked(".board-chip", "uncertain"))).isNotEmpty();
    Point2D end =
        ui.get(
            () -> {
              Region timeline = (Region) ui.stage().getScene().lookup("#timeline");
              return timeline.localToScreen(timeline.getWidth() - 4, 8);
            });
    ui.robot().clickOn(end);
    ui.settle();
    assertThat(line()).isEqualTo(Files.readAllLines(trace).size());
  }

  @Test
  void saysWhyAFileIsNoTraceAndThatNothingCheckedIsNoPass() throws IOException {
    ui.open("wip", ui.home().resolve("missing.txt"));
    assertThat(ui.text(".placeholder")).contains("cannot be replayed", "missing.txt");
    ui.open(
        Files.writeString(
            ui.home().resolve("other.txt"), "  a-1 [000] 1.000001: local_timer_entry: vector=1\n"));
    assertThat(ui.text("#why")).contains("No verdict");
    ui.click("See the summary");
    assertThat(ui.text("#summary")).contains("trace-cmd record");
  }

  @Test
  void readsTimesInEveryUnit() {
    assertThat(
            Stream.of("87.317805", "87.317805:", "18877585us", "1.5 ms", "@1234")
                .map(Searches::nanos))
        .containsExactly(87_317_805_000L, 87_317_805_000L, 18_877_585_000L, 1_500_000L, 1234L);
    assertThatThrownBy(() -> Searches.nanos("soon")).isInstanceOf(InputException.class);
  }
}
