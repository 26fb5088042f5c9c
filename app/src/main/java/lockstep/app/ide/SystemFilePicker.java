package lockstep.app.ide;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.animation.PauseTransition;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.util.Duration;
import lockstep.app.document.Settings;
import lockstep.app.ide.workspace.FilePicker;
import lockstep.model.internal.support.Source;
import org.jspecify.annotations.Nullable;

/** The desktop's own file dialogs, starting in the folder that was last used. */
record SystemFilePicker(Stage owner, Settings settings) implements FilePicker {
  @Override
  public Optional<Path> open(String title, String... extensions) {
    return ask(chooser(title, extensions)::showOpenDialog);
  }

  @Override
  public Optional<Path> save(String title, String suggestedName, String... extensions) {
    FileChooser chooser = chooser(title, extensions);
    chooser.setInitialFileName(suggestedName);
    Optional<Path> picked = ask(chooser::showSaveDialog);
    if (picked.isEmpty()
        || extensions.length == 0
        || !Source.of(picked.get()).extension().isEmpty()) {
      return picked;
    }
    // Only the dialog asks before overwriting, and it has not seen the completed name.
    Path completed = Path.of(picked.get() + "." + extensions[0]);
    return Files.exists(completed)
        ? save(title, String.valueOf(completed.getFileName()), extensions)
        : Optional.of(completed);
  }

  @Override
  public Optional<Path> folder(String title) {
    var chooser = new DirectoryChooser();
    chooser.setTitle(title);
    chooser.setInitialDirectory(lastFolder());
    return ask(chooser::showDialog);
  }

  private FileChooser chooser(String title, String... extensions) {
    var chooser = new FileChooser();
    chooser.setTitle(title);
    chooser.setInitialDirectory(lastFolder());
    if (extensions.length > 0) {
      List<String> patterns = Arrays.stream(extensions).map(extension -> "*." + extension).toList();
      chooser
          .getExtensionFilters()
          .addAll(
              new FileChooser.ExtensionFilter(String.join(", ", patterns), patterns),
              new FileChooser.ExtensionFilter("All files", "*"));
    }
    return chooser;
  }

  private File lastFolder() {
    var folder = new File(settings.text("folder", ""));
    return folder.isDirectory() ? folder : new File("").getAbsoluteFile();
  }

  private Optional<Path> ask(Function<Window, @Nullable File> dialog) {
    boolean maximized = owner.isMaximized();
    File file = dialog.apply(owner);
    if (maximized && !owner.isMaximized()) {
      // On Linux, JavaFX fixes the owner's size while it waits, at which some desktops restore it.
      // They maximise it again only once they have learnt that its size is free.
      var pause = new PauseTransition(Duration.millis(200));
      pause.setOnFinished(unused -> owner.setMaximized(true));
      pause.play();
    }
    Optional.ofNullable(file)
        .map(File::getParent)
        .ifPresent(folder -> settings.put("folder", folder));
    return Optional.ofNullable(file).map(File::toPath);
  }
}
