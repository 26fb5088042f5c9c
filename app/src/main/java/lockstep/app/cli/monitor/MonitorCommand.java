package lockstep.app.cli.monitor;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import lockstep.app.bundled.Bundled;
import lockstep.app.cli.support.Console;
import lockstep.app.cli.support.Exit;
import lockstep.app.cli.support.Json;
import lockstep.app.cli.support.ModelOptions;
import lockstep.app.cli.support.ProgressLine;
import lockstep.model.internal.automata.Binding;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.monitor.Monitor;
import lockstep.model.internal.monitor.MonitorOptions;
import lockstep.model.internal.monitor.MonitorTarget;
import lockstep.model.internal.support.Wording;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes the source of a kernel monitor into a folder. */
@Command(
    name = "monitor",
    mixinStandardHelpOptions = true,
    description = "Generate a monitor that checks the model inside the Linux kernel.")
public final class MonitorCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(paramLabel = "MODEL", description = ModelOptions.MODEL_HELP)
  String modelName = "";

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "DIR",
      description = "The folder for its files.")
  Path folder = Path.of("");

  @Option(
      names = "--type",
      paramLabel = "TYPE",
      description = "global, per_cpu or per_task. Default: as the model's binding says.")
  Binding.@Nullable Instances type;

  @Option(
      names = "--target",
      paramLabel = "TARGET",
      description = "module (the default), or 6.1 or 6.12 for that kernel's source tree.")
  String target = MonitorTarget.MODULE.label();

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description = "The monitor's name. Default: that of the automaton, or of the file.")
  @Nullable String name;

  @Option(names = "--json", description = "Print one JSON object.")
  boolean json;

  @Mixin ModelOptions models = new ModelOptions();

  public MonitorCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Model model = models.load(modelName, console);
    var options =
        new MonitorOptions(
            name != null
                ? name
                : MonitorOptions.defaultName(model, Bundled.MODELS.resolve(modelName).baseName()),
            type != null ? type : MonitorOptions.defaultType(model),
            MonitorTarget.named(target));
    Monitor monitor;
    try (ProgressLine progress = console.progress()) {
      monitor = Monitor.generate(model, options, progress);
    }
    monitor.warnings().forEach(console::warn);
    monitor.writeTo(folder).forEach(console::warn);
    if (json) {
      new Json()
          .put("name", options.name())
          .put("type", options.typeName())
          .put("target", options.target().label())
          .put("files", List.copyOf(monitor.files().keySet()))
          .put("blanks", monitor.blanks())
          .print(console.out());
    } else {
      print(monitor);
    }
    return Exit.HOLDS;
  }

  private void print(Monitor monitor) {
    PrintWriter out = console.out();
    MonitorOptions options = monitor.options();
    out.printf(
        "Wrote the %s monitor %s to %s: %s%n",
        options.typeName(), options.name(), folder, String.join(", ", monitor.files().keySet()));
    if (!monitor.blanks().isEmpty()) {
      out.printf(
          "It will not start until you fill in %s, marked TODO in %s.c:%n",
          Wording.count(monitor.blanks().size(), "blank"), options.name());
      monitor.blanks().forEach(blank -> out.println("  " + blank));
    }
    out.println("Next, in that folder:");
    monitor.nextSteps().forEach(step -> out.println("  " + step));
  }
}
