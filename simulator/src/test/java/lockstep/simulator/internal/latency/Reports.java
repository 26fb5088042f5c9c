package lockstep.simulator.internal.latency;

import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import lockstep.model.internal.support.Progress;
import lockstep.model.internal.support.Source;
import lockstep.simulator.internal.trace.TraceSource;

/** Analyses of text, and the figures that tests compare. */
final class Reports {
  private Reports() {}

  static LatencyReport of(CharSequence trace, OptionalInt pid) {
    return LatencyAnalysis.of(
        TraceSource.of(Source.ofText("t", trace.toString())), pid, Progress.NONE);
  }

  static LatencyReport of(CharSequence trace) {
    return of(trace, OptionalInt.empty());
  }

  static Distribution variable(CpuLatency cpu, Variable variable) {
    return Objects.requireNonNull(cpu.variables().get(variable));
  }

  /** The six bounds, with -1 for one that does not converge. */
  static List<Long> bounds(CpuLatency cpu) {
    return cpu.bounds().stream()
        .map(bound -> bound instanceof Bound.Solved solved ? solved.nanos() : -1L)
        .toList();
  }
}
