package lockstep.simulator.internal.latency;

import java.util.List;
import lockstep.simulator.internal.trace.ScanSummary;

/**
 * What a trace says about scheduling latency.
 *
 * @param notes what the reader should know: the trace's own notes, and what could not be measured
 */
public record LatencyReport(
    Basis basis, List<CpuLatency> cpus, List<String> notes, ScanSummary scan) {

  /** What the figures were taken from. */
  public enum Basis {
    MODEL("the thread model's tracepoints"),
    RTSL("rtsl's events"),
    STOCK("a stock kernel's tracepoints");

    private final String description;

    Basis(String description) {
      this.description = description;
    }

    public String description() {
      return description;
    }
  }
}
