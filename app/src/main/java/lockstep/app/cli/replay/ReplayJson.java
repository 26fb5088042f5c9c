package lockstep.app.cli.replay;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import lockstep.app.cli.support.Json;
import lockstep.model.internal.product.Tables;
import lockstep.simulator.internal.binding.Shortfall;
import lockstep.simulator.internal.inference.Coverage;
import lockstep.simulator.internal.replay.Cause;
import lockstep.simulator.internal.replay.ReplayResult;
import lockstep.simulator.internal.replay.Violation;
import lockstep.simulator.internal.trace.TraceLine;
import org.jspecify.annotations.Nullable;

/** A replay's result as the JSON that scripts rely on. */
final class ReplayJson {
  private ReplayJson() {}

  static Json of(ReplayResult result, Tables tables) {
    Shortfall shortfall = result.shortfall();
    Json missing =
        new Json()
            .put("tracepoints", shortfall.tracepoints())
            .put("fields", shortfall.fields())
            .put("events", shortfall.events())
            .put("checkable", shortfall.checkable())
            .put("record", shortfall.recordCommand());
    return new Json()
        .put("verdict", result.verdict().name().toLowerCase(Locale.ROOT))
        .put("lines", result.lines())
        .put("unparsed", result.scan().unparsed())
        .put("losses", result.scan().losses())
        .put("events", result.events())
        .put("steps", result.steps())
        .put("violationCount", result.violationCount())
        .put("violations", result.violations().stream().map(ReplayJson::of).toList())
        .put("causes", result.causes().stream().map(ReplayJson::of).toList())
        .put("coverage", coverage(result, tables))
        .put("missing", shortfall.lacksInput() ? missing : null);
  }

  private static Json of(Violation violation) {
    return new Json()
        .put("line", violation.line())
        .put("timestamp", orNull(violation.timestamp()))
        .put("cpu", violation.cpu() < 0 ? null : violation.cpu())
        .put("pid", violation.pid() == TraceLine.ABSENT ? null : violation.pid())
        .put("event", violation.event())
        .put("blockedBy", violation.blockedBy().stream().map(ReplayJson::of).toList())
        .put("missingEvents", violation.missing().isEmpty() ? null : violation.missing())
        .put("tracingGap", violation.isTracingGap())
        .put("reason", orNull(violation.reason()));
  }

  private static Json of(Violation.Refusal refusal) {
    return new Json()
        .put("automaton", refusal.automaton())
        .put("state", refusal.state())
        .put("sinceLine", refusal.sinceLine() == 0 ? null : refusal.sinceLine())
        .put("states", refusal.states())
        .put("certain", refusal.certain())
        .put("accepts", refusal.accepts())
        .put(
            "recent",
            refusal.recent().stream()
                .map(past -> new Json().put("line", past.line()).put("event", past.event()))
                .toList());
  }

  private static Json of(Cause cause) {
    Violation first = cause.first();
    return new Json()
        .put("event", first.event())
        .put("automata", first.blockedBy().stream().map(Violation.Refusal::automaton).toList())
        .put("tracingGap", first.isTracingGap())
        .put("doubtful", cause.doubtful())
        .put("count", cause.count())
        .put("lines", cause.lines());
  }

  private static Json coverage(ReplayResult result, Tables tables) {
    Coverage coverage = result.coverage();
    List<Json> automata =
        IntStream.range(0, tables.automata().size())
            .mapToObj(a -> put(new Json().put("name", tables.automaton(a).name()), coverage.of(a)))
            .toList();
    return put(new Json().put("monitored", result.monitoredShare()), coverage.total())
        .put("automata", automata);
  }

  private static Json put(Json json, Coverage.Share share) {
    return json.put("states", share.states())
        .put("statesVisited", share.visitedStates())
        .put("transitions", share.transitions())
        .put("transitionsVisited", share.visitedTransitions());
  }

  private static @Nullable String orNull(String text) {
    return text.isEmpty() ? null : text;
  }
}
