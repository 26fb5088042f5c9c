package lockstep.app.bundled;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Location;
import lockstep.model.internal.support.Source;
import lockstep.model.internal.support.Wording;

/**
 * One shelf of bundled examples: a folder of the resources module, and beside it an index with a
 * line "name, tab, summary" for each.
 */
public enum Bundled {
  MODELS("models", ".lks"),
  TRACES("traces", ".txt"),
  TASK_SETS("tasks", ".csv"),
  LESSONS("lessons", ".md");

  private final String folder;
  private final String extension;

  Bundled(String folder, String extension) {
    this.folder = folder;
    this.extension = extension;
  }

  /** An example, by the name that users type. */
  public record Example(String name, String summary, Source source) {}

  public List<Example> examples() {
    return file(folder + ".txt")
        .text()
        .lines()
        .filter(line -> !line.isBlank())
        .map(line -> line.split("\t", 2))
        .map(cells -> new Example(cells[0], cells[1], file(folder + "/" + cells[0] + extension)))
        .toList();
  }

  public Optional<Example> find(String name) {
    return examples().stream().filter(each -> each.name().equalsIgnoreCase(name)).findFirst();
  }

  /** What a command's argument means: the file if there is one, otherwise an example. */
  public Source resolve(String fileOrName) {
    Source file = Source.of(Path.of("")).sibling(fileOrName);
    if (file.path().filter(path -> Files.exists(path) && !Files.isDirectory(path)).isPresent()) {
      return file;
    }
    Optional<Example> example = find(fileOrName);
    if (example.isEmpty() && file.path().filter(Files::exists).isEmpty()) {
      throw new InputException(
          Location.of(fileOrName),
          "no such file or bundled example"
              + Wording.didYouMean(fileOrName, examples().stream().map(Example::name).toList()));
    }
    return example.map(Example::source).orElse(file);
  }

  /** Any bundled file, by its path below the bundle's root. */
  public static Source file(String path) {
    return new BundledSource(path);
  }
}
