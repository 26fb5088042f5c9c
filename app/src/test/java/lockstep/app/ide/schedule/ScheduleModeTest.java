package lockstep.app.ide.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import lockstep.app.ide.drawing.DiagramView;
import lockstep.app.ide.workspace.Page;
import lockstep.app.testing.Ui;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class ScheduleModeTest {
  @RegisterExtension final Ui ui = new Ui();
  @TempDir Path folder;

  private void clickCell(String text) {
    Node table = ui.robot().lookup("#task-table").query();
    ui.robot().clickOn(ui.robot().from(table).lookup(text).<Node>query());
    ui.settle();
  }

  private void paste(String text) {
    ui.run(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text)));
    ui.act("Paste tasks");
  }

  @Test
  void theWitnessStepsWithItsAutomataAndIsExported() {
    ui.open("lehoczky");
    assertThat(ui.text("#schedule-results")).contains("Schedulable", "118");
    assertThat(ui.text("#witness-step")).contains("At 518, T2 #5 finishes");
    assertThat(lit()).containsExactly("T1 is idle", "T2 is ready");
    ui.act("Rewind the schedule");
    ui.act("Next step");
    ui.act("Next step");
    assertThat(ui.text("#witness-step")).contains("At 0, T1 #1 starts");
    assertThat(lit()).containsExactly("T1 is running", "T2 is ready");

    ui.willPick(folder.resolve("gantt.svg"));
    ui.act("Export the schedule as SVG…");
    assertThat(folder.resolve("gantt.svg")).content().contains("<svg", "How T2 #5 takes 118");
    ui.willPick(folder.resolve("cpus.svg"));
    ui.act("Export the processors as SVG…");
    assertThat(folder.resolve("cpus.svg")).content().contains("every 70");
  }

  private List<String> lit() {
    return ui.get(
        () ->
            ui
                .robot()
                .from(ui.robot().lookup("#task-automata").queryAll())
                .lookup((Node node) -> node instanceof DiagramView)
                .queryAll()
                .stream()
                .map(Node::getAccessibleText)
                .sorted()
                .toList());
  }

  @Test
  void anUnsavedTableIsRecoveredAsAnEditOfItsFile() throws IOException {
    String saved = "name;wcet;period\nfirst;1;4\nsecond;2;9\n";
    Path file = Files.writeString(folder.resolve("mes tâches.csv"), saved);
    ui.open(file);
    clickCell("first");
    ui.act("Remove the task");
    File drafts = ui.home().resolve("recovery-tasks").toFile();
    ui.await(
        () ->
            drafts.isDirectory()
                && drafts.list((parent, name) -> name.endsWith(".draft")).length == 1);
    // Under another process's name, the draft is what a kill would have left.
    Files.copy(drafts.listFiles()[0].toPath(), drafts.toPath().resolve("1-1.draft"));
    ui.reopen();
    ui.open();
    ui.click("Recover");
    assertThat(ui.text("#schedule-results")).contains("second").doesNotContain("first");
    assertThat(file).hasContent(saved);
    ui.act("Save the task table");
    assertThat(file).content().contains("second;2;9").doesNotContain("first");
  }

  @Test
  void typingInACellIsAnalysedUndoneAndSaved() {
    ui.open("lehoczky");
    clickCell("120");
    ui.type("117");
    ui.press(KeyCode.ENTER);
    assertThat(ui.text("#schedule-results")).contains("T2 can miss a deadline");
    ui.type("x");
    ui.press(KeyCode.ENTER);
    assertThat(ui.text("#schedule-results")).contains("Row 2", "not a number");
    ui.act("Undo in the table");

    ui.open("sct-table-2");
    assertThat(ui.text(".dialog-card")).contains("Save lehoczky.csv?");
    ui.willPick(folder.resolve("mine.csv"));
    ui.click("Save");
    assertThat(folder.resolve("mine.csv")).content().contains("T2,62,100,117");
    assertThat(ui.text("#task-table")).contains("T4");
  }

  @Test
  void aPastedTableGetsADrawnPattern() {
    ui.run(() -> ui.workspace().show(Page.SCHEDULE));
    paste("name\twcet\tperiod\toffset\nfirst\t2\t10\t0\nsecond\t7\t10\t2\n");
    assertThat(ui.text("#witness-step")).contains("7 after its release");
    clickCell("first");
    ui.act("Draw the task's arrivals");
    ui.willPick(folder.resolve("mine.csv"));
    ui.click("Save…");
    assertThat(ui.model().automata()).singleElement().matches(each -> each.isHybrid());
    ui.run(() -> ui.workspace().show(Page.SCHEDULE));
    assertThat(ui.text("#task-table")).contains("first_arrivals.lks");
    assertThat(ui.text("#witness-step")).contains("9 after its release");

    // What is drawn counts before it is saved.
    ui.run(
        () -> {
          ui.workspace().show(Page.EDIT);
          ui.workspace()
              .change(open -> open.type(open.current().text().replace(">= 10", ">= 8"), false));
          ui.workspace().show(Page.SCHEDULE);
        });
    assertThat(ui.text("#schedule-results")).contains("second can miss");
  }
}
