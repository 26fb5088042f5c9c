package lockstep.app.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.support.Source;
import lockstep.model.testing.RandomModels;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocumentTest {
  private static final String DOOR =
      "lockstep 1\r\n# A door.\r\nevent open\r\nspec door\r\n  state shut initial marked\r\n  shut -> shut: open\r\n";

  @TempDir Path folder;

  private Path door() throws IOException {
    return Files.writeString(folder.resolve("door.lks"), DOOR, StandardCharsets.UTF_16);
  }

  private static void save(Document document, Path file) {
    document.save(document.prepareSave(file));
  }

  @Property(seed = "1", tries = 60)
  void anyRunOfEditsAndThenUndosRestoresTheSavedBytes(@ForAll long seed) throws IOException {
    Path file =
        Files.writeString(Files.createTempFile("door", ".lks"), DOOR, StandardCharsets.UTF_16);
    byte[] original = Files.readAllBytes(file);
    Document document = Document.open(Source.of(file));
    var random = new Random(seed);
    for (int i = 0; i < 15; i++) {
      String text = document.current().text();
      switch (random.nextInt(document.current().error() == null ? 7 : 5)) {
        case 0 -> document.history().undo();
        case 1 -> document.history().redo();
        case 2 -> document.type(text + "\n# more", random.nextBoolean());
        case 3 ->
            document.type(
                text.substring(0, random.nextInt(text.length() + 1)), random.nextBoolean());
        case 4 -> save(document, file);
        default -> document.edit("Replace", RandomModels.any(random.nextLong()));
      }
    }
    while (document.history().canUndo()) {
      document.history().undo();
    }
    save(document, file);
    assertThat(file).hasBinaryContent(original);
    Files.delete(file);
  }

  @Test
  void textWithAnErrorKeepsTheLastModelAndIsNeitherOverwrittenNorLost() throws IOException {
    Path file = door();
    Document document = Document.open(Source.of(file));
    Model good = document.current().model();
    document.type(DOOR + "  shut -> \r\n", false);

    assertThat(document.current().model()).isEqualTo(good);
    assertThatThrownBy(() -> document.edit("Clear", Model.EMPTY)).hasMessageContaining("line 7");
    assertThatThrownBy(() -> document.prepareSave(folder.resolve("door.wmod")))
        .hasMessageContaining("line 7");
    save(document, file);
    assertThat(Document.open(Source.of(file)).current().text()).isEqualTo(DOOR + "  shut -> \r\n");
  }

  @Test
  void anotherFormatSaysWhatItLosesEachTime() throws IOException {
    Document document = Document.open(Source.of(door()));
    assertThat(document.prepareSave(folder.resolve("door.wmod")).losses())
        .contains("the comments in the text");
    save(document, folder.resolve("door.wmod"));
    assertThat(document.isModified()).isFalse();

    Document foreign = Document.open(Source.of(folder.resolve("door.wmod")));
    assertThat(foreign.prepareSave(folder.resolve("door.wmod")).losses()).as("unchanged").isEmpty();
    foreign.edit("Note", foreign.current().model().withNote("new"));
    assertThat(foreign.prepareSave(folder.resolve("door.wmod")).losses())
        .anyMatch(loss -> loss.contains("written anew"));
  }

  @Test
  void aReloadCanBeUndone() throws IOException {
    Path file = door();
    Document document = Document.open(Source.of(file));
    document.type(DOOR + "# mine", false);
    assertThat(document.changedOnDisk()).isFalse();
    Files.writeString(file, DOOR + "# theirs");
    assertThat(document.changedOnDisk()).isTrue();

    document.reload();
    assertThat(document.current().text()).endsWith("# theirs");
    assertThat(document.isModified()).isFalse();
    document.history().undo();
    assertThat(document.current().text()).endsWith("# mine");
    assertThat(document.isModified()).isTrue();
  }

  @Test
  void onlyADeadProcessesDraftIsOffered() throws IOException {
    var recovery = Recovery.ofModels(folder);
    recovery.keep(Source.of(door()), DOOR + "# é\\ unsaved");
    assertThat(recovery.orphans()).isEmpty();

    File own = folder.resolve("recovery").toFile().listFiles()[0];
    Files.move(
        own.toPath(), own.toPath().resolveSibling(ProcessHandle.current().pid() + "-1.draft"));
    Document restored = recovery.orphans().get(0).restore();
    assertThat(restored.current().text()).isEqualTo(DOOR + "# é\\ unsaved");
    assertThat(restored.source().path()).contains(folder.resolve("door.lks"));
    assertThat(restored.isModified()).isTrue();
  }
}
