package lockstep.simulator.internal.schedule;

import java.util.List;
import java.util.Locale;
import lockstep.model.internal.support.Wording;
import lockstep.simulator.internal.schedule.tasks.TaskSet;

/**
 * The answer for a task set.
 *
 * @param responses by task
 * @param loads by processor: the share that its tasks ask for at most, drawn patterns aside
 * @param notes sentences on overload, and on why a figure is not exact
 * @param states the symbolic states that were stored
 */
public record Schedulability(
    TaskSet set,
    Verdict verdict,
    List<Response> responses,
    List<Double> loads,
    List<String> notes,
    long states) {
  /** The verdict as a sentence. */
  public String summary() {
    return switch (verdict) {
      case MET -> "Schedulable: every deadline is met.";
      case MISSED ->
          "Not schedulable: " + names(Verdict.MISSED, "some task") + " can miss a deadline.";
      case UNDECIDED ->
          "No answer: no miss was found, but none is ruled out for "
              + names(Verdict.UNDECIDED, "some task")
              + ".";
    };
  }

  private String names(Verdict wanted, String otherwise) {
    List<String> names =
        responses.stream()
            .filter(each -> each.verdict() == wanted)
            .map(each -> each.task().name())
            .toList();
    if (names.size() > 5) {
      return Wording.count(names.size(), "task");
    }
    return names.isEmpty() ? otherwise : Wording.list(names);
  }

  /** The task whose witness comes nearest to its deadline, or goes furthest past it. */
  public int tightest() {
    return set.all().stream().reduce((a, b) -> pressure(b) > pressure(a) ? b : a).orElseThrow();
  }

  private double pressure(int task) {
    return responses.get(task).reached() / (double) set.task(task).deadline();
  }

  /** "EDF, load 82%". */
  public String describe(int cpu) {
    String load = String.format(Locale.ROOT, "%.1f", 100 * loads.get(cpu)).replace(".0", "");
    boolean drawn = set.on(cpu).anyMatch(task -> set.spacingOf(task) == null);
    return set.processors().get(cpu).scheduler() + (drawn ? "" : ", load " + load + "%");
  }
}
