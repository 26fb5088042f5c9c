package lockstep.app.cli.latency;

import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import lockstep.app.cli.support.Console;
import lockstep.app.cli.support.Exit;
import lockstep.app.cli.support.ProgressLine;
import lockstep.app.cli.support.TraceArgument;
import lockstep.app.latency.LatencyExport;
import lockstep.model.internal.support.InputException;
import lockstep.simulator.internal.latency.LatencyAnalysis;
import lockstep.simulator.internal.latency.LatencyReport;
import lockstep.simulator.internal.trace.TraceSource;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Bounds the scheduling latency of each CPU in a trace. */
@Command(
    name = "latency",
    mixinStandardHelpOptions = true,
    description =
        "Bound the scheduling latency of each CPU in a trace, and say where it comes from.")
public final class LatencyCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(paramLabel = "TRACE", description = TraceArgument.HELP)
  private String trace = "";

  @Option(
      names = "--pid",
      paramLabel = "N",
      description = "Show this thread's observed wakeup latencies beside the bounds.")
  private @Nullable Integer pid;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Also write the figures (.csv) or the charts (.svg).")
  private @Nullable Path output;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  public LatencyCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    if (pid != null && pid < 1) {
      throw new InputException("--pid takes a thread's id, from 1 up");
    }
    LatencyExport export = output == null ? null : LatencyExport.forFile(output);
    TraceSource source = TraceArgument.source(trace, console);
    LatencyReport report;
    try (ProgressLine progress = console.progress()) {
      report =
          LatencyAnalysis.of(
              source, pid == null ? OptionalInt.empty() : OptionalInt.of(pid), progress);
    }
    report.scan().unparsedWarning().ifPresent(console::warn);
    if (export != null && output != null) {
      export.write(report, source.name(), output);
    }
    if (json) {
      LatencyJson.of(report).print(console.out());
    } else {
      new LatencyText(console.out()).print(report, source.name());
    }
    return Exit.HOLDS;
  }
}
