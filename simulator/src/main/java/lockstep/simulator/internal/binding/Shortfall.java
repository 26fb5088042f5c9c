package lockstep.simulator.internal.binding;

import java.util.List;

/**
 * What a binding needs and a kernel trace does not have.
 *
 * @param tracepoints those that the model needs and that no line is of
 * @param fields the fields and flags that rules test and that no line has, as "sched on
 *     preempt_disable"
 * @param events the model's events that therefore cannot be seen
 * @param checkable the automata whose verdict does not depend on any of that
 * @param recordCommand the command that records all that the model needs
 * @param threadAbsent whether a thread of interest was given and no line mentions it
 * @param unusedMonitor the kernel monitor whose own lines are there but were not used, or ""
 */
public record Shortfall(
    List<String> tracepoints,
    List<String> fields,
    List<String> events,
    List<String> checkable,
    String recordCommand,
    boolean threadAbsent,
    String unusedMonitor) {

  /** Stands among the fields for the flags column. */
  public static final String FLAGS = "the flags column";

  /** For a trace that names the model's events outright. */
  public static final Shortfall NONE =
      new Shortfall(List.of(), List.of(), List.of(), List.of(), "", false, "");

  public boolean lacksInput() {
    return !tracepoints.isEmpty() || !fields.isEmpty();
  }
}
