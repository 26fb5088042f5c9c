package lockstep.app.cli.convert;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import lockstep.app.bundled.Bundled;
import lockstep.app.cli.support.Console;
import lockstep.app.cli.support.Exit;
import lockstep.app.cli.support.Json;
import lockstep.app.cli.support.ModelOptions;
import lockstep.app.cli.support.ProgressLine;
import lockstep.app.convert.Converter;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.format.lks.LksDocument;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Location;
import lockstep.model.internal.support.Source;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a model in another format. */
@Command(
    name = "convert",
    mixinStandardHelpOptions = true,
    description = "Write a model in another format, as a picture or as a C table.")
public final class ConvertCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(paramLabel = "MODEL", description = ModelOptions.MODEL_HELP)
  String model = "";

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description = "The file to write: .lks, .wmod, .dot, .gen, .svg, .png or .h.")
  Path output = Path.of("");

  @Mixin ModelOptions selection = new ModelOptions();

  @Option(names = "--compose", description = "Write the product of the automata.")
  boolean compose;

  @Option(
      names = "--minimise",
      description = "Write the smallest automaton that behaves like the product.")
  boolean minimise;

  @Option(names = "--json", description = "Print one JSON object.")
  boolean json;

  public ConvertCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Model loaded = selection.load(model, console);
    refuseToOverwriteInput();
    Converter.Form form =
        minimise
            ? Converter.Form.MINIMISED
            : compose ? Converter.Form.COMPOSED : Converter.Form.AUTOMATA;
    Source input = Bundled.MODELS.resolve(model);
    List<String> losses;
    try (ProgressLine progress = console.progress()) {
      losses =
          input.extension().equals("lks")
              ? Converter.write(LksDocument.read(input).withModel(loaded), form, output, progress)
              : Converter.write(loaded, form, output, progress);
    }
    losses.forEach(loss -> console.warn(output + " does not keep " + loss));
    if (json) {
      new Json().put("file", output.toString()).put("losses", losses).print(console.out());
    }
    return Exit.HOLDS;
  }

  /** A conversion may drop something, so the original has to stay. */
  private void refuseToOverwriteInput() {
    Optional<Path> input = Bundled.MODELS.resolve(model).path();
    try {
      if (input.isPresent() && Files.exists(output) && Files.isSameFile(input.get(), output)) {
        throw new InputException(
            Location.of(output.toString()),
            "this is the model being converted; choose another name");
      }
    } catch (IOException e) {
      throw InputException.of(output.toString(), "write", e);
    }
  }
}
