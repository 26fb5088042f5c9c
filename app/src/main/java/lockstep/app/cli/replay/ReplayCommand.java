package lockstep.app.cli.replay;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import lockstep.app.bundled.Bundled;
import lockstep.app.cli.support.Console;
import lockstep.app.cli.support.Exit;
import lockstep.app.cli.support.ModelOptions;
import lockstep.app.cli.support.ProgressLine;
import lockstep.app.cli.support.TraceArgument;
import lockstep.model.internal.automata.Binding;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Location;
import lockstep.model.internal.support.Progress;
import lockstep.simulator.internal.binding.BorrowedBinding;
import lockstep.simulator.internal.hybrid.GuardParameters;
import lockstep.simulator.internal.replay.Replay;
import lockstep.simulator.internal.replay.ReplayOptions;
import lockstep.simulator.internal.replay.ReplayResult;
import lockstep.simulator.internal.trace.ScanSummary;
import lockstep.simulator.internal.trace.TraceForm;
import lockstep.simulator.internal.trace.TraceSource;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs a trace through a model. */
@Command(
    name = "replay",
    mixinStandardHelpOptions = true,
    description = "Run a trace through a model, and explain each event that it refuses.")
public final class ReplayCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(index = "0", paramLabel = "MODEL", description = ModelOptions.MODEL_HELP)
  String modelName = "";

  @Parameters(index = "1", paramLabel = "TRACE", description = TraceArgument.HELP)
  String traceName = "";

  @Mixin ModelOptions models = new ModelOptions();

  @Option(names = "--pid", paramLabel = "N", description = "The thread of interest.")
  @Nullable Integer pid;

  @Option(
      names = "--binding",
      paramLabel = "MODEL",
      description = "Use the binding of this .lks file or bundled model.")
  @Nullable String bindingName;

  @Option(
      names = "--param",
      paramLabel = "NAME=VALUE",
      description = "Set a name that a hybrid automaton's guards use, such as HZ=1000.")
  Map<String, String> parameters = new LinkedHashMap<>();

  @Option(
      names = "--sync",
      paramLabel = "HOW",
      description = "How to find the model's state in mid-flight: auto, start, infer or initial.")
  ReplayOptions.Sync sync = ReplayOptions.DEFAULT.sync();

  @Option(
      names = "--rv",
      paramLabel = "NAME",
      description = "Replay the rv:event_NAME lines of that kernel monitor, not the tracepoints.")
  String monitor = "";

  @Option(
      names = "--max-violations",
      paramLabel = "N",
      description = "List at most N violations (default: 1000). All are counted.")
  int maxViolations = ReplayOptions.DEFAULT.maxViolations();

  @Option(names = "--stop-on-violation", description = "Stop reading at the first violation.")
  boolean stopOnViolation;

  @Option(names = "--json", description = "Print one JSON object.")
  boolean json;

  public ReplayCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    if (maxViolations < 0 || (pid != null && pid < 0)) {
      throw new InputException(
          (maxViolations < 0 ? "--max-violations" : "--pid") + " must not be negative");
    }
    Model model = models.load(modelName, console);
    if (bindingName != null) {
      model = BorrowedBinding.attach(model, Bundled.MODELS.resolve(bindingName));
    }
    model = GuardParameters.override(model, parameters);
    TraceSource trace = TraceArgument.source(traceName, console);
    OptionalInt thread = pid != null ? OptionalInt.of(pid) : threadOfExample(model, trace);
    var replay =
        new Replay(model, new ReplayOptions(thread, sync, maxViolations, stopOnViolation, monitor));
    var text = new ReplayText(console.out());
    boolean live = !json && TraceArgument.isLive(traceName, trace);
    if (live) {
      replay.watch(text.live());
    }
    ReplayResult result;
    try (ProgressLine progress = console.progress()) {
      result = replay.run(trace, live ? Progress.NONE : progress);
    }
    if (result.scan().form() == TraceForm.UNKNOWN && result.scan().unparsed() > 0) {
      ScanSummary.Sample first = result.scan().firstUnparsed().get(0);
      throw new InputException(
          Location.of(trace.name(), first.line()),
          "this is neither a kernel trace nor a list of events: " + first.text());
    }
    result.notices().forEach(console::warn);
    if (result.verdict() == ReplayResult.Verdict.NEEDS_THREAD) {
      throw new InputException(ReplayText.threadChoice(result.threads()));
    }
    if (json) {
      ReplayJson.of(result, replay.tables()).print(console.out());
    } else {
      text.print(result, live);
    }
    return switch (result.verdict()) {
      case HOLDS -> Exit.HOLDS;
      case VIOLATED -> Exit.FAILS;
      case UNCHECKED, NEEDS_THREAD -> Exit.NO_ANSWER;
    };
  }

  /** A bundled trace knows its thread of interest, which only a translator has a use for. */
  private OptionalInt threadOfExample(Model model, TraceSource trace) {
    Binding binding = model.binding();
    return binding == null || binding.translator().isEmpty() || trace.path().isPresent()
        ? OptionalInt.empty()
        : Bundled.TRACES.find(traceName).map(Bundled.Example::pid).orElse(OptionalInt.empty());
  }
}
