package lockstep.app.bundled;

import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Location;
import lockstep.model.internal.support.Source;
import lockstep.model.internal.support.Wording;

/**
 * One shelf of bundled examples: a folder of the resources module, and beside it an index with a
 * line "name, tab, summary" for each. A trace's line goes on with its model and its thread.
 */
public enum Bundled {
  MODELS("model", "models", ".lks"),
  TRACES("trace", "traces", ".txt"),
  TASK_SETS("task set", "tasks", ".csv"),
  LESSONS("lesson", "lessons", ".md");

  private final String noun;
  private final String folder;
  private final String extension;

  Bundled(String noun, String folder, String extension) {
    this.noun = noun;
    this.folder = folder;
    this.extension = extension;
  }

  /** What one of its examples is called. */
  public String noun() {
    return noun;
  }

  /**
   * An example, by the name that users type.
   *
   * @param model the bundled model that a trace is meant for, or ""
   * @param pid a trace's thread of interest
   */
  public record Example(
      String name, String summary, Source source, String model, OptionalInt pid) {}

  public List<Example> examples() {
    return file(folder + ".txt")
        .text()
        .lines()
        .filter(line -> !line.isBlank())
        .map(this::example)
        .toList();
  }

  private Example example(String line) {
    String[] cells = (line + "\t\t").split("\t", -1);
    return new Example(
        cells[0],
        cells[1],
        file(folder + "/" + cells[0] + extension),
        cells[2],
        cells[3].isBlank() ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(cells[3])));
  }

  /** The names of the examples on every shelf. */
  public static List<String> names() {
    return Arrays.stream(values())
        .flatMap(shelf -> shelf.examples().stream())
        .map(Example::name)
        .toList();
  }

  public Optional<Example> find(String name) {
    return examples().stream().filter(each -> each.name().equalsIgnoreCase(name)).findFirst();
  }

  /** What a command's argument means: the file if there is one, otherwise an example. */
  public Source resolve(String fileOrName) {
    Source file = Source.ofTypedPath(fileOrName);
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
