package lockstep.app.cli.latency;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import lockstep.app.cli.support.Json;
import lockstep.simulator.internal.latency.Bound;
import lockstep.simulator.internal.latency.CpuLatency;
import lockstep.simulator.internal.latency.Distribution;
import lockstep.simulator.internal.latency.Interrupt;
import lockstep.simulator.internal.latency.LatencyReport;
import lockstep.simulator.internal.latency.Place;
import lockstep.simulator.internal.latency.Variable;
import lockstep.simulator.internal.latency.Worst;
import lockstep.simulator.internal.trace.TraceLine;

/** A latency report for scripts. All times are nanoseconds. */
final class LatencyJson {
  private LatencyJson() {}

  static Json of(LatencyReport report) {
    return new Json()
        .put("basis", report.basis().name().toLowerCase(Locale.ROOT))
        .put("lines", report.scan().lines())
        .put("unparsed", report.scan().unparsed())
        .put("losses", report.scan().losses())
        .put("notes", report.notes())
        .put("cpus", report.cpus().stream().map(LatencyJson::of).toList());
  }

  private static Json of(CpuLatency cpu) {
    var json = new Json().put("cpu", cpu.cpu());
    var windows = new Json();
    for (Variable variable : Variable.values()) {
      Distribution durations = cpu.variables().get(variable);
      json.put(variable.key(), durations == null ? null : durations.max());
      if (durations != null) {
        windows.put(variable.key(), describe(new Json(), durations));
      }
    }
    var bounds = new Json();
    var causes = new Json();
    for (Bound bound : cpu.bounds()) {
      String key = bound.characterization().key();
      bounds.put(key, bound instanceof Bound.Solved solved ? solved.nanos() : null);
      if (bound instanceof Bound.Diverges diverges) {
        causes.put(key, identify(diverges.cause()));
      }
    }
    return json.put("bounds", cpu.bounds().isEmpty() ? null : bounds)
        .put("divergesBy", causes)
        .put("dropped", cpu.dropped())
        .put("windows", windows)
        .put("interrupts", cpu.interrupts().stream().map(LatencyJson::of).toList())
        .put(
            "wakeups",
            cpu.wakeups()
                .map(each -> describe(new Json().put("pid", each.pid()), each.latencies()))
                .orElse(null));
  }

  private static Json of(Interrupt source) {
    OptionalLong gap = source.shortestGap();
    return describe(identify(source), source.durations())
        .put("minGap", gap.isPresent() ? gap.getAsLong() : null);
  }

  private static Json identify(Interrupt source) {
    boolean numbered =
        source.kind() == Interrupt.Kind.VECTOR || source.kind() == Interrupt.Kind.IRQ;
    return new Json()
        .put("kind", source.kind().name().toLowerCase(Locale.ROOT))
        .put("number", numbered ? source.number() : null)
        .put("title", source.title());
  }

  private static Json describe(Json json, Distribution durations) {
    Optional<Worst> worst = durations.worst();
    return json.put("count", durations.count())
        .put("mean", durations.count() == 0 ? null : durations.mean())
        .put("max", worst.map(Worst::nanos).orElse(null))
        .put("from", worst.map(each -> of(each.from())).orElse(null))
        .put("to", worst.map(each -> of(each.to())).orElse(null));
  }

  private static Json of(Place place) {
    return new Json()
        .put("line", place.line())
        .put("timestamp", place.timestamp())
        .put("task", place.task())
        .put("pid", place.pid() == TraceLine.ABSENT ? null : place.pid())
        .put("caller", place.caller());
  }
}
