package lockstep.app.cli.support;

import java.util.ArrayList;
import java.util.List;
import lockstep.app.bundled.Bundled;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.files.ModelFiles;
import lockstep.model.internal.format.Reading;
import picocli.CommandLine.Option;

/** Loads a command's MODEL argument, with the {@code --only} option. */
public final class ModelOptions {
  /** The help text of a MODEL parameter. */
  public static final String MODEL_HELP = "A .lks, .wmod, .dot or .gen file, or a bundled name.";

  @Option(
      names = "--only",
      split = ",",
      paramLabel = "NAME",
      description = "Keep just these automata.")
  List<String> only = new ArrayList<>();

  /** Reads the model, prints its warnings and applies {@code --only}. */
  public Model load(String fileOrName, Console console) {
    return select(read(fileOrName, console));
  }

  /** Reads the model and prints its warnings. */
  public static Model read(String fileOrName, Console console) {
    Reading reading = ModelFiles.read(Bundled.MODELS.resolve(fileOrName));
    reading.warnings().forEach(console::warn);
    return reading.model();
  }

  /** Applies {@code --only}. A name may be cut at an underscore, as S02 is, if it stays unique. */
  public Model select(Model model) {
    return only.isEmpty()
        ? model
        : model.only(only.stream().map(name -> model.automatonNamed(name.strip()).name()).toList());
  }
}
