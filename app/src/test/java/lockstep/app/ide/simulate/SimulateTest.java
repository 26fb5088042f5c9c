package lockstep.app.ide.simulate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import lockstep.app.ide.workspace.Action;
import lockstep.app.ide.workspace.Request;
import lockstep.app.testing.BoardProbe;
import lockstep.app.testing.Ui;
import lockstep.model.testing.TestModels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SimulateTest {
  private static final String COIN =
      """
      event toss
      event pick_up
      spec coin
        state hand initial marked
        state heads
        state tails
        hand -> heads: toss
        hand -> tails: toss
        heads -> hand: pick_up
      """;

  @RegisterExtension final Ui ui = new Ui();
  private final BoardProbe board = new BoardProbe(ui);

  private void simulate(String... events) {
    ui.run(() -> ui.workspace().request(new Request.Simulate(List.of(events), List.of())));
  }

  private Node offer(String event) {
    return ui.get(
        () ->
            ui.robot()
                .from(ui.stage().getScene().lookup("#events"))
                .lookup(event)
                .match(Node::isVisible)
                .query());
  }

  private void take(String event) {
    ui.robot().clickOn(offer(event));
    ui.settle();
  }

  private String savedRun() throws IOException {
    ui.willPick(ui.home().resolve("run.txt"));
    ui.act("Save the run…");
    return Files.readString(ui.home().resolve("run.txt"));
  }

  @Test
  void stepsByListKeysAndEdgesAndKeepsBranches() throws IOException {
    ui.open("wip");
    simulate();
    ui.robot().moveTo(offer("sched_waking")).moveBy(2, 0);
    ui.await(() -> !board.marked(".board-card", "refusing").isEmpty());
    take("preempt_disable");
    assertThat(board.states("wip")).containsExactly("non_preemptive");
    ui.type("wak");
    ui.press(KeyCode.ENTER);
    ui.press(KeyCode.LEFT);
    board.clickEdge("wip", "preempt_enable");
    assertThat(board.states("wip")).containsExactly("preemptive");
    ui.click(".branch");
    assertThat(savedRun()).endsWith("\npreempt_disable\nsched_waking\n");

    ui.act("Restart the run");
    ui.willPick(ui.home().resolve("run.txt"));
    ui.act("Load a run…");
    assertThat(ui.text(".now")).contains("sched_waking");
  }

  @Test
  void findsTheWayToARefusedEventAndSimulatesASubset() {
    ui.open("preempt-rt");
    simulate("sched_waking");
    assertThat(board.refusing()).anyMatch(name -> name.startsWith("S02_"));
    assertThat(ui.text("#run-status")).startsWith("sched_waking is refused by S02_");
    ui.type("sched_waking");
    ui.click("#how-sched_waking");
    assertThat(ui.get(ui.workspace().notices()::shown))
        .containsExactly("After 2 events, sched_waking can happen.");

    ui.run(
        () ->
            ui.workspace()
                .request(
                    new Request.Simulate(
                        List.of("nmi_entry", "sched_waking"),
                        List.of("G01_sleepable_or_runnable"))));
    assertThat(board.cards()).containsExactly("G01_sleepable_or_runnable");
    assertThat(board.states("G01_sleepable_or_runnable")).containsExactly("runnable");
  }

  @Test
  void asksWhereThereIsAChoiceAndFollowsEdits() {
    ui.openModel(TestModels.lks(COIN));
    simulate();
    take("toss");
    ui.click("tails");
    ui.click("Go there");
    assertThat(ui.text("#run-status")).startsWith("Deadlock");
    board.clickState("coin", "heads");
    ui.click("Take me to heads");
    assertThat(board.states("coin")).containsExactly("heads");

    ui.run(
        () ->
            ui.workspace()
                .request(
                    new Request.Simulate(List.of("toss"), List.of(), Map.of("coin", "tails"))));
    ui.run(
        () ->
            ui.workspace()
                .edit("Mend", model -> TestModels.lks(COIN + "  tails -> hand: pick_up\n")));
    assertThat(board.states("coin")).containsExactly("tails");
    assertThat(ui.text("#run-status")).isEmpty();
  }

  @Test
  void aSeedRepeatsItsWalk() throws IOException {
    ui.open("washer-dryer");
    simulate();
    List<String> walks = new ArrayList<>();
    for (String seed : List.of("7", "7", "8")) {
      ui.act("Restart the run");
      ui.run(
          () -> {
            ((TextField) ui.stage().getScene().lookup("#seed")).setText(seed);
            Action step =
                ui.workspace().actions().all().stream()
                    .filter(each -> each.title().equals("Take a random step"))
                    .findFirst()
                    .orElseThrow();
            IntStream.range(0, 30).forEach(unused -> step.body().run());
          });
      walks.add(savedRun());
    }
    assertThat(walks.get(0)).hasLineCount(31).isEqualTo(walks.get(1)).isNotEqualTo(walks.get(2));
  }
}
