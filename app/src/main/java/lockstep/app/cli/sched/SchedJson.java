package lockstep.app.cli.sched;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.OptionalLong;
import lockstep.app.cli.support.Json;
import lockstep.simulator.internal.schedule.Response;
import lockstep.simulator.internal.schedule.Schedulability;
import lockstep.simulator.internal.schedule.Verdict;
import lockstep.simulator.internal.schedule.run.Happening;
import lockstep.simulator.internal.schedule.run.Schedule;
import lockstep.simulator.internal.schedule.tasks.TaskSet;
import lockstep.simulator.internal.schedule.tasks.TimeScale;
import org.jspecify.annotations.Nullable;

/** The answer for scripts, with times in the table's unit. */
final class SchedJson {
  private SchedJson() {}

  static Json of(Schedulability result, @Nullable Schedule schedule) {
    TaskSet set = result.set();
    return new Json()
        .put("schedulable", truth(result.verdict()))
        .put("tasks", result.responses().stream().map(each -> task(set, each)).toList())
        .put("tick", set.scale().value(1))
        .put("states", result.states())
        .put("notes", result.notes())
        .put("witness", schedule == null ? null : witness(schedule));
  }

  private static @Nullable Boolean truth(Verdict verdict) {
    return verdict == Verdict.UNDECIDED ? null : verdict == Verdict.MET;
  }

  private static Json task(TaskSet set, Response response) {
    TimeScale scale = set.scale();
    return new Json()
        .put("name", response.task().name())
        .put("wcrt", time(scale, response.wcrt()))
        .put("deadline", scale.value(response.task().deadline()))
        .put("met", truth(response.verdict()))
        .put("precision", response.precision().name().toLowerCase(Locale.ROOT))
        .put("reached", scale.value(response.reached()))
        .put("classical", time(scale, response.classical()))
        .put("drops", response.drops());
  }

  private static @Nullable BigDecimal time(TimeScale scale, OptionalLong ticks) {
    return ticks.isPresent() ? scale.value(ticks.getAsLong()) : null;
  }

  private static Json witness(Schedule schedule) {
    TaskSet set = schedule.set();
    return new Json()
        .put("task", set.task(schedule.worst().task()).name())
        .put("job", schedule.worst().number())
        .put("events", schedule.happenings().stream().map(each -> event(set, each)).toList());
  }

  private static Json event(TaskSet set, Happening happening) {
    return new Json()
        .put("time", set.scale().value(happening.time()))
        .put("event", happening.kind().name().toLowerCase(Locale.ROOT))
        .put("task", set.task(happening.job().task()).name())
        .put("job", happening.job().number());
  }
}
