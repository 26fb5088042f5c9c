package lockstep.app.ide;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import lockstep.app.document.Settings;
import lockstep.app.ide.workspace.FilePicker;
import lockstep.model.internal.support.Source;
import org.jspecify.annotations.Nullable;

/** The desktop's own file dialogs, starting in the folder that was last used. */
record SystemFilePicker(Window owner, Settings settings) implements FilePicker {
  @Override
  public Optional<Path> open(String title, String... extensions) {
    return picked(chooser(title, extensions).showOpenDialog(owner));
  }

  @Override
  public Optional<Path> save(String title, String suggestedName, String... extensions) {
    FileChooser chooser = chooser(title, extensions);
    chooser.setInitialFileName(suggestedName);
    Optional<Path> picked = picked(chooser.showSaveDialog(owner));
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
    return picked(chooser.showDialog(owner));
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

  private Optional<Path> picked(@Nullable File file) {
    Optional.ofNullable(file)
        .map(File::getParent)
        .ifPresent(folder -> settings.put("folder", folder));
    return Optional.ofNullable(file).map(File::toPath);
  }
}
