package lockstep.app.ide;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.input.KeyCode;
import lockstep.app.testing.Ui;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class CommandPaletteTest {
  @RegisterExtension final Ui ui = new Ui();

  @Test
  void runsAnActionAndOpensAnExampleFromTheKeyboard() {
    ui.press(KeyCode.SHORTCUT, KeyCode.K);
    ui.type("dark");
    ui.press(KeyCode.ENTER);
    assertThat(ui.get(ui.workspace().theme()::isDark)).isTrue();

    ui.press(KeyCode.SHORTCUT, KeyCode.K);
    ui.type("wwnr");
    ui.press(KeyCode.ENTER);
    assertThat(ui.get(ui.stage()::getTitle)).startsWith("wwnr.lks");

    ui.reopen();
    assertThat(ui.get(ui.workspace().theme()::isDark)).as("the theme is remembered").isTrue();
    assertThat(ui.get(ui.workspace().dialogs()::isShowing)).isFalse();
  }
}
