package lockstep.app.benchmark;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lockstep.app.bundled.Bundled;
import lockstep.model.internal.support.Progress;
import lockstep.model.internal.support.Source;
import lockstep.simulator.internal.schedule.Analysis;
import lockstep.simulator.internal.schedule.Response;
import lockstep.simulator.internal.schedule.Schedulability;
import lockstep.simulator.internal.schedule.run.Findings;
import lockstep.simulator.internal.schedule.table.Overrides;
import lockstep.simulator.internal.schedule.table.TaskSets;
import lockstep.simulator.internal.schedule.tasks.Policy;
import lockstep.simulator.internal.schedule.tasks.TaskSet;
import lockstep.simulator.internal.schedule.zones.Budget;
import lockstep.simulator.internal.schedule.zones.Costs;
import lockstep.simulator.internal.schedule.zones.ZoneSearch;

/** Times the analysis of the SCT paper's Table 2, and of 20 periodic tasks in two units. */
final class SchedBenchmark {
  private static final int TASKS = 20;
  private static final int SETS = 5;
  private static final Overrides EDF = new Overrides(Policy.EDF, false, null);

  private SchedBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    Source table = Bundled.TASK_SETS.resolve("sct-table-2");
    for (Policy policy : List.of(Policy.EDF, Policy.RM)) {
      TaskSet set = TaskSets.read(table, new Overrides(policy, false, null));
      double first = millis(() -> Analysis.of(set, Progress.NONE));
      System.out.printf(
          "Table 2, %s: first %.1f ms, then %.2f ms; zones alone %.2f ms (target 50 ms; SCT 500 to 4,063 ms)%n",
          policy,
          first,
          median(() -> Analysis.of(set, Progress.NONE)),
          median(() -> searchAll(set)));
    }
    System.out.printf(
        "Table 2, EDF, whole process: %.2f s%n",
        Benchmarks.medianSeconds(
            3, Benchmarks.lockstep("sched", "sct-table-2", "--policy", "edf")));
    for (boolean ranges : new boolean[] {false, true}) {
      for (int seed = 1; seed <= SETS; seed++) {
        TaskSet coarse = twentyTasks(seed, ranges, 1);
        TaskSet fine = twentyTasks(seed, ranges, 1000);
        Schedulability result = Analysis.of(coarse, Progress.NONE);
        double plain = median(() -> Analysis.of(coarse, Progress.NONE));
        double scaled = median(() -> Analysis.of(fine, Progress.NONE));
        System.out.printf(
            "20 tasks, %s%s: %.0f ms, %,d states, %d exact; times 1000: %.0f ms (%.2fx), %,d states%n",
            result.describe(0),
            ranges ? ", bcet half the wcet" : "",
            plain,
            result.states(),
            result.responses().stream()
                .filter(each -> each.precision() == Response.Precision.EXACT)
                .count(),
            scaled,
            scaled / plain,
            Analysis.of(fine, Progress.NONE).states());
      }
    }
  }

  /** Periods from 10 to 200 that divide 3600; costs and offsets drawn as in the paper. */
  private static TaskSet twentyTasks(int seed, boolean ranges, int factor) {
    var random = new Random(seed);
    int[] periods = IntStream.rangeClosed(10, 200).filter(each -> 3600 % each == 0).toArray();
    while (true) {
      var text = new StringBuilder("name,bcet,wcet,period,offset\n");
      double load = 0;
      for (int task = 0; task < TASKS; task++) {
        int period = periods[random.nextInt(periods.length)];
        int wcet = Math.max(1, (int) ((0.5 + random.nextDouble()) * period / TASKS));
        load += wcet / (double) period;
        text.append(
            IntStream.of(
                    ranges ? (wcet + 1) / 2 : wcet, wcet, period, random.nextInt(period / 5 + 1))
                .mapToObj(time -> String.valueOf(time * factor))
                .collect(Collectors.joining(",", "T" + task + ",", "\n")));
      }
      if (load < 1) {
        return TaskSets.read(Source.ofText("twenty.csv", text.toString()), EDF);
      }
    }
  }

  private static void searchAll(TaskSet set) {
    var budget = new Budget(Analysis.DEFAULT_MAX_STATES, Duration.ofMinutes(1), Progress.NONE);
    new ZoneSearch(set, set.all(), Costs.RANGE, budget, new Findings(set)).run();
  }

  private static double median(Runnable work) {
    return Benchmarks.median(millis(work), millis(work), millis(work));
  }

  private static double millis(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e6;
  }
}
