package lockstep.app.ide.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.input.KeyCode;
import lockstep.app.document.Settings;
import lockstep.app.ide.workspace.Choice;
import lockstep.app.testing.Ui;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class NothingLostTest {
  private static final String DOOR =
      "lockstep 1\nevent open\nspec door\n  state shut initial marked\n  shut -> shut: open\n";

  @RegisterExtension final Ui ui = new Ui();
  @TempDir Path folder;

  private Path openAndEdit() throws IOException {
    Path file = Files.writeString(folder.resolve("la porte.lks"), DOOR);
    ui.open(file);
    ui.run(() -> ui.workspace().edit("Note", model -> model.withNote("mine")));
    return file;
  }

  @Test
  void closingAsksAndAFailedSaveKeepsTheWindowOpen() throws IOException {
    Path file = openAndEdit();
    ui.willPick(folder.resolve("missing/door.lks"));
    ui.press(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.S);
    assertThat(ui.text("#dialogs")).contains("Not saved", "no such file or folder");
    ui.press(KeyCode.ESCAPE);

    ui.press(KeyCode.SHORTCUT, KeyCode.Q);
    ui.click("Cancel");
    assertThat(ui.get(ui.stage()::isShowing)).isTrue();
    assertThat(file).hasContent(DOOR);

    ui.press(KeyCode.SHORTCUT, KeyCode.Q);
    ui.click("Save");
    assertThat(ui.get(ui.stage()::isShowing)).isFalse();
    assertThat(file).content().contains("mine");

    ui.reopen();
    ui.click("#page-start");
    ui.click("la porte.lks");
    assertThat(ui.model().note()).as("opened from the recent files").isEqualTo("mine");
  }

  @Test
  void aChangeOnDiskIsNoticedAndNotOverwrittenUnasked() throws IOException {
    Path file = openAndEdit();
    Files.writeString(file, DOOR + "  state ajar\n");
    ui.await(() -> !ui.workspace().notices().shown().isEmpty());
    ui.press(KeyCode.SHORTCUT, KeyCode.S);
    assertThat(ui.text("#dialogs")).contains("changed on disk");
    ui.click("Cancel");

    ui.click("Reload");
    assertThat(ui.model().automatonNamed("door").states()).hasSize(2);
    ui.press(KeyCode.SHORTCUT, KeyCode.Z);
    assertThat(ui.model().note()).isEqualTo("mine");
  }

  @Test
  void aQuestionKeepsTheKeysWhenAPanelBehindItAsksForThem() {
    ui.open("wip");
    ui.run(() -> ui.workspace().dialogs().ask("Sure?", "Say no.", Choice.primary("No", () -> {})));
    ui.run(() -> ui.stage().getScene().lookup(".text-field").requestFocus());
    ui.press(KeyCode.ENTER);
    assertThat(ui.get(ui.workspace().dialogs()::isShowing)).isFalse();
  }

  @Test
  void aSettingIsStoredWithoutWaitingForTheWindowToClose() {
    ui.await(() -> Files.exists(ui.home().resolve("settings.properties")));
    ui.act("Switch between light and dark");
    ui.await(() -> new Settings(ui.home()).flag("theme.dark", false));
    assertThat(ui.stage().isShowing()).isTrue();
  }

  @Test
  void autosavedWorkIsRecoveredAndALossyFormatAsksFirst() throws IOException {
    Path file = openAndEdit();
    File drafts = ui.home().resolve("recovery").toFile();
    ui.await(
        () ->
            drafts.isDirectory()
                && drafts.list((parent, name) -> name.endsWith(".draft")).length == 1);
    // Under another process's name, the draft is what a kill would have left.
    Files.copy(drafts.listFiles()[0].toPath(), drafts.toPath().resolve("1-1.draft"));
    ui.reopen();
    ui.open();
    ui.click("Recover");
    assertThat(ui.model().note()).isEqualTo("mine");
    assertThat(ui.get(ui.stage()::getTitle)).startsWith("la porte.lks (unsaved)");
    assertThat(file).hasContent(DOOR);

    ui.run(
        () ->
            ui.workspace()
                .change(document -> document.type(document.current().text() + "# why", false)));
    ui.willPick(folder.resolve("door.gen"));
    ui.act("Save as…");
    assertThat(ui.text("#dialogs")).contains("the comments in the text");
    assertThat(folder.resolve("door.gen")).doesNotExist();
    ui.click("Save anyway");
    assertThat(folder.resolve("door.gen")).exists();
  }
}
