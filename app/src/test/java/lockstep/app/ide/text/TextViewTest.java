package lockstep.app.ide.text;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.input.KeyCode;
import lockstep.app.ide.workspace.Selection;
import lockstep.app.testing.Ui;
import lockstep.model.testing.TestModels;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class TextViewTest {
  @RegisterExtension final Ui ui = new Ui();

  private String text() {
    return ui.get(() -> ((CodeArea) ui.stage().getScene().lookup("#model-text")).getText());
  }

  @Test
  void textAndModelKeepInStepUnderOneHistory() {
    ui.openModel(
        TestModels.lks(
            "event open, close\nspec door\n  state shut initial marked\n  state ajar\n  shut -> ajar: open"));
    assertThat(ui.text("#problems")).contains("Blocking", "Caused by door");
    ui.click("#text-toggle");
    String first = text();
    ui.click("#model-text");
    ui.press(KeyCode.SHORTCUT, KeyCode.END);

    ui.type("  ajar -> shut: cl");
    assertThat(ui.text("#text-error")).contains("'cl'");
    assertThat(ui.text("#verdict")).contains("the text has an error");
    assertThat(ui.robot().lookup(".wrong").queryAll()).isNotEmpty();
    assertThat(ui.model().automatonNamed("door").edges())
        .noneMatch(edge -> edge.labels().contains("close"));

    assertThat(ui.text("#text-completion")).isEqualTo("close");
    ui.press(KeyCode.TAB);
    assertThat(ui.text("#verdict")).contains("2 states, nonblocking");
    assertThat(ui.text("#problems")).contains("No problems");

    ui.run(() -> ui.workspace().edit("Note", model -> model.withNote("A door")));
    assertThat(text()).contains("about \"A door\"", "ajar -> shut: close");
    ui.press(KeyCode.SHORTCUT, KeyCode.Z);
    assertThat(text()).doesNotContain("A door").contains("ajar -> shut: close");
    ui.press(KeyCode.SHORTCUT, KeyCode.Y);
    assertThat(text()).contains("A door");
    while (ui.get(ui.workspace().document().history()::canUndo)) {
      ui.press(KeyCode.SHORTCUT, KeyCode.Z);
    }
    assertThat(text()).isEqualTo(first);

    ui.click("Blocking");
    assertThat(ui.get(ui.workspace()::selection)).isEqualTo(Selection.of("door", "ajar"));
  }
}
