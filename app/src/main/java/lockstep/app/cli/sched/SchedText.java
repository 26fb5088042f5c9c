package lockstep.app.cli.sched;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lockstep.model.internal.support.Wording;
import lockstep.simulator.internal.schedule.Response;
import lockstep.simulator.internal.schedule.Schedulability;
import lockstep.simulator.internal.schedule.run.Happening;
import lockstep.simulator.internal.schedule.run.Schedule;
import lockstep.simulator.internal.schedule.tasks.TaskSet;
import lockstep.simulator.internal.schedule.tasks.TimeScale;
import org.jspecify.annotations.Nullable;

/** The answer for people. */
final class SchedText {
  private static final int MOST_STEPS = 60;

  private SchedText() {}

  static void print(Schedulability result, @Nullable Schedule schedule, PrintWriter out) {
    TaskSet set = result.set();
    TimeScale scale = set.scale();
    out.println(result.summary());
    result.notes().forEach(out::println);
    for (int cpu = 0; cpu < set.processors().size(); cpu++) {
      out.println();
      out.println(set.processors().get(cpu).name() + ": " + result.describe(cpu));
      List<List<String>> rows = new ArrayList<>();
      rows.add(List.of("task", "response", "classical", "deadline", ""));
      for (Response each : set.on(cpu).mapToObj(result.responses()::get).toList()) {
        rows.add(
            List.of(
                each.task().name(),
                each.figure(scale),
                each.classicalFigure(scale),
                scale.format(each.task().deadline()),
                each.remark(scale)));
      }
      printColumns(rows, out);
    }
    out.println();
    out.println(
        "Time passes in ticks of "
            + scale.withUnit(1)
            + ". "
            + (result.states() == 0
                ? "No search was made."
                : "Searched " + Wording.count(result.states(), "state") + "."));
    if (schedule != null) {
      print(schedule, out);
    }
  }

  private static void print(Schedule schedule, PrintWriter out) {
    TaskSet set = schedule.set();
    List<Happening> all = schedule.happenings();
    int first = Math.max(schedule.focus(), all.size() - MOST_STEPS);
    out.println();
    out.println(
        schedule.title()
            + (first == 0
                ? ":"
                : ", after " + Wording.count(first, "step") + " that --json lists:"));
    printColumns(
        all.subList(first, all.size()).stream()
            .map(each -> List.of("", set.scale().format(each.time()), each.describe(set)))
            .toList(),
        out);
  }

  /** The first and the last column are text; those between are figures, set to the right. */
  private static void printColumns(List<List<String>> rows, PrintWriter out) {
    int last = rows.get(0).size() - 1;
    int[] widths = new int[last];
    Arrays.setAll(
        widths, at -> rows.stream().mapToInt(row -> row.get(at).length()).max().orElse(0));
    for (List<String> row : rows) {
      var line = new StringBuilder("  ");
      for (int at = 0; at < last; at++) {
        String padding = " ".repeat(widths[at] - row.get(at).length());
        line.append(at == 0 ? row.get(at) + padding : padding + row.get(at)).append("  ");
      }
      out.println(line.append(row.get(last)).toString().stripTrailing());
    }
  }
}
