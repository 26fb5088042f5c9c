package lockstep.app.cli.examples;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import lockstep.app.bundled.Bundled;
import lockstep.app.cli.support.Console;
import lockstep.app.cli.support.Exit;
import lockstep.app.cli.support.Json;
import lockstep.model.internal.format.lks.LksDocument;
import lockstep.model.internal.support.AtomicFiles;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Location;
import lockstep.model.internal.support.Source;
import lockstep.model.internal.support.Wording;
import lockstep.simulator.internal.schedule.table.TaskCsv;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lists the bundled examples, or copies one out. */
@Command(
    name = "examples",
    mixinStandardHelpOptions = true,
    description = "List the bundled models, traces, task sets and lessons, or copy one out.")
public final class ExamplesCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(
      arity = "0..1",
      paramLabel = "NAME",
      description = "The example to copy into this folder.")
  @Nullable String name;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "PATH",
      description = "The file or folder to copy it to, or - to print it.")
  Path output = Path.of("");

  @Option(names = "--json", description = "Print one JSON object.")
  boolean json;

  public ExamplesCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    if (name != null) {
      copy(name);
    } else if (json) {
      new Json()
          .put(
              "examples",
              Arrays.stream(Bundled.values())
                  .flatMap(
                      shelf ->
                          shelf.examples().stream()
                              .map(
                                  example ->
                                      new Json()
                                          .put("name", example.name())
                                          .put("kind", shelf.noun())
                                          .put("summary", example.summary())))
                  .toList())
          .print(console.out());
    } else {
      list();
    }
    return Exit.HOLDS;
  }

  private void list() {
    for (Bundled shelf : Bundled.values()) {
      List<Bundled.Example> examples = shelf.examples();
      int width = examples.stream().mapToInt(example -> example.name().length()).max().orElse(1);
      console.out().println(Wording.capitalised(shelf.noun()) + "s");
      examples.forEach(
          example ->
              console
                  .out()
                  .println(
                      "  "
                          + example.name()
                          + " ".repeat(width + 2 - example.name().length())
                          + example.summary()));
      console.out().println();
    }
    console
        .out()
        .println("Any command takes these names. 'lockstep examples NAME' copies one out.");
  }

  private void copy(String wanted) {
    Source source =
        Arrays.stream(Bundled.values())
            .flatMap(shelf -> shelf.find(wanted).stream())
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "no example is named '"
                            + wanted
                            + "'"
                            + Wording.didYouMean(wanted, Bundled.names())))
            .source();
    if (output.toString().equals("-")) {
      console.out().print(source.text());
      return;
    }
    Path file = Files.isDirectory(output) ? output.resolve(source.fileName()) : output;
    if (Files.exists(file)) {
      throw new InputException(
          Location.of(file.toString()), "this file exists; name another with -o");
    }
    // A model that imports another is written out whole, unless that one is beside it already.
    AtomicFiles.write(
        file,
        source.extension().equals("lks")
            ? LksDocument.read(source).movedTo(Source.of(file)).text()
            : source.text());
    if (source.extension().equals("csv")) {
      TaskCsv.copyPatterns(TaskCsv.read(source), source, file);
    }
    if (json) {
      new Json().put("file", file.toString()).print(console.out());
    } else {
      console.out().println("Wrote " + file);
    }
  }
}
