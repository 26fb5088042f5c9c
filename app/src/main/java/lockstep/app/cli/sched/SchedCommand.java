package lockstep.app.cli.sched;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import lockstep.app.bundled.Bundled;
import lockstep.app.cli.support.Console;
import lockstep.app.cli.support.Exit;
import lockstep.app.cli.support.ProgressLine;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Wording;
import lockstep.simulator.internal.schedule.Analysis;
import lockstep.simulator.internal.schedule.Schedulability;
import lockstep.simulator.internal.schedule.run.Schedule;
import lockstep.simulator.internal.schedule.table.Overrides;
import lockstep.simulator.internal.schedule.table.TaskSets;
import lockstep.simulator.internal.schedule.tasks.Policy;
import lockstep.simulator.internal.schedule.tasks.Task;
import lockstep.simulator.internal.schedule.tasks.TaskSet;
import lockstep.simulator.internal.schedule.zones.Budget;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Decides whether a task set meets its deadlines. */
@Command(
    name = "sched",
    mixinStandardHelpOptions = true,
    description = "Find each task's worst-case response time, and whether all deadlines are met.")
public final class SchedCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(paramLabel = "TASKS", description = "A task table as CSV, or a bundled name.")
  String table = "";

  @Option(
      names = "--policy",
      paramLabel = "POLICY",
      description = "fp, rm, dm, edf or fifo, on every processor (default: the table's, or fp).")
  @Nullable Policy policy;

  @Option(names = "--non-preemptive", description = "Let every job run to its end once started.")
  boolean nonPreemptive;

  @Option(
      names = "--witness",
      paramLabel = "TASK",
      description = "Show the schedule of this task's worst case (default: that of a miss).")
  @Nullable String witness;

  @Option(
      names = "--tick",
      paramLabel = "TIME",
      description = "The step in which time passes (default: the table's last decimal place).")
  @Nullable BigDecimal tick;

  @Option(
      names = "--max-states",
      paramLabel = "N",
      description = "Stop searching after so many states (default: ${DEFAULT-VALUE}).")
  long maxStates = Analysis.DEFAULT_MAX_STATES;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Stop searching after this long (default: ${DEFAULT-VALUE}).")
  int seconds = Analysis.DEFAULT_SECONDS;

  @Option(names = "--json", description = "Print one JSON object.")
  boolean json;

  public SchedCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    if (maxStates < 1 || seconds < 1) {
      throw new InputException("--max-states and --time-limit must be at least 1");
    }
    if (tick != null && (tick.signum() <= 0 || Math.abs(tick.scale()) > 12)) {
      throw new InputException("--tick must be more than 0, with 12 decimal places at most");
    }
    TaskSet set =
        TaskSets.read(Bundled.TASK_SETS.resolve(table), new Overrides(policy, nonPreemptive, tick));
    set.warnings().forEach(console::warn);
    int shown = witness == null ? -1 : taskNamed(set, witness);
    Schedulability result;
    try (ProgressLine progress = console.progress()) {
      result = Analysis.of(set, new Budget(maxStates, Duration.ofSeconds(seconds), progress));
    }
    if (shown < 0 && result.responses().get(result.tightest()).isShownLate()) {
      shown = result.tightest();
    }
    Schedule schedule = shown < 0 ? null : result.responses().get(shown).schedule().orElse(null);
    if (json) {
      SchedJson.of(result, schedule).print(console.out());
    } else {
      SchedText.print(result, schedule, console.out());
    }
    return switch (result.verdict()) {
      case MET -> Exit.HOLDS;
      case MISSED -> Exit.FAILS;
      case UNDECIDED -> Exit.NO_ANSWER;
    };
  }

  private static int taskNamed(TaskSet set, String name) {
    List<String> names = set.tasks().stream().map(Task::name).toList();
    if (!names.contains(name)) {
      throw new InputException("no task is named " + name + Wording.didYouMean(name, names));
    }
    return names.indexOf(name);
  }
}
