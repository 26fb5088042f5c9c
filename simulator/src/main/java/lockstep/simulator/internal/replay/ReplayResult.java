package lockstep.simulator.internal.replay;

import java.util.List;
import lockstep.simulator.internal.binding.Shortfall;
import lockstep.simulator.internal.inference.Coverage;
import lockstep.simulator.internal.trace.ScanSummary;

/**
 * What a replay found.
 *
 * @param lines how many lines were read, which is fewer than the scan's after a stop
 * @param events the model's events in the trace, watched or not
 * @param steps those that were accepted
 * @param monitored those that were accepted or refused
 * @param violations the first ones, in file order
 * @param causes in order of first occurrence
 * @param threads the likeliest first; counted only if they were asked for or one is needed
 * @param notices what the user should know besides, in sentences; a line that is indented is a
 *     command or a quotation
 */
public record ReplayResult(
    Verdict verdict,
    ScanSummary scan,
    long lines,
    long events,
    long steps,
    long monitored,
    long violationCount,
    List<Violation> violations,
    List<Cause> causes,
    Coverage coverage,
    Shortfall shortfall,
    List<TracedThread> threads,
    List<String> notices) {

  /** The answer in a word. */
  public enum Verdict {
    /** Some events were checked, and none was refused. */
    HOLDS,
    VIOLATED,
    /**
     * What was asked for could not be checked, and nothing is sure to be wrong; see the notices.
     */
    UNCHECKED,
    /** The model follows one thread of a kernel trace, and none was chosen. */
    NEEDS_THREAD
  }

  /** The share of the model's events that were checked, from 0 to 1. */
  public double monitoredShare() {
    return events == 0 ? 0 : (double) monitored / events;
  }
}
