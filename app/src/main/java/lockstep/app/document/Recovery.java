package lockstep.app.document;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lockstep.app.bundled.Bundled;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Source;

/**
 * Keeps a copy of unsaved work, and finds the copies that a killed process left. A copy's name
 * holds its process's id and start time, so another window that is still running keeps its own.
 */
public final class Recovery {
  private static final String EXTENSION = ".draft";

  private final Path folder;
  private final Path own;

  private Recovery(Path folder) {
    this.folder = folder;
    own = folder.resolve(identity(ProcessHandle.current()) + EXTENSION);
  }

  public static Recovery ofModels(Path settingsFolder) {
    return new Recovery(settingsFolder.resolve("recovery"));
  }

  public static Recovery ofTaskTables(Path settingsFolder) {
    return new Recovery(settingsFolder.resolve("recovery-tasks"));
  }

  private static String identity(ProcessHandle process) {
    return process.pid()
        + "-"
        + process.info().startInstant().map(Instant::getEpochSecond).orElse(0L);
  }

  /**
   * Unsaved work.
   *
   * @param name the file's name without folders
   * @param origin the file that was being edited, or "" if it had none
   */
  public record Draft(Path file, String name, String origin, String text) {
    /** What was being edited: its file, or else the example of its name. It may be gone. */
    public Source source(Bundled examples) {
      return origin.isEmpty() ? examples.resolve(baseName()) : Source.ofTypedPath(origin);
    }

    private String baseName() {
      return Source.ofText(name, "").baseName();
    }

    /**
     * A model's draft as an unsaved edit of its file; of the example or a new model if that is
     * gone.
     */
    public Document restore() {
      Document document = openOrigin();
      document.type(text, false);
      return document;
    }

    private Document openOrigin() {
      try {
        return Document.open(source(Bundled.MODELS));
      } catch (InputException e) {
        return Document.untitled(baseName(), Model.EMPTY);
      }
    }

    public void discard() {
      delete(file);
    }
  }

  public void keep(Source source, String text) {
    var draft = new Properties();
    draft.setProperty("name", source.fileName());
    draft.setProperty(
        "origin", source.path().map(path -> path.toAbsolutePath().toString()).orElse(""));
    draft.setProperty("text", text);
    StoredProperties.write(own, draft);
  }

  public void clear() {
    delete(own);
  }

  private static void delete(Path file) {
    try {
      if (Files.exists(file)) {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw InputException.of(file.toString(), "delete", e);
    }
  }

  /** The drafts whose process is gone. */
  public List<Draft> orphans() {
    File[] files = folder.toFile().listFiles((parent, name) -> name.endsWith(EXTENSION));
    return Stream.ofNullable(files)
        .flatMap(Arrays::stream)
        .filter(file -> !isOwnerAlive(file.getName()))
        .sorted(Comparator.comparingLong(File::lastModified).reversed())
        .flatMap(file -> read(file.toPath()).stream())
        .toList();
  }

  private static boolean isOwnerAlive(String fileName) {
    Matcher pid = Pattern.compile("\\d{1,18}").matcher(fileName);
    return pid.lookingAt()
        && ProcessHandle.of(Long.parseLong(pid.group()))
            .filter(process -> fileName.equals(identity(process) + EXTENSION))
            .isPresent();
  }

  private static Optional<Draft> read(Path file) {
    return StoredProperties.read(file)
        .map(
            draft ->
                new Draft(
                    file,
                    draft.getProperty("name", "untitled.lks"),
                    draft.getProperty("origin", ""),
                    draft.getProperty("text", "")));
  }
}
