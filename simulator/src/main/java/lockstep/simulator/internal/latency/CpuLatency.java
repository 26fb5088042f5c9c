package lockstep.simulator.internal.latency;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The results for one CPU.
 *
 * @param variables the four of the bound, or only {@link Variable#SECTION} for a stock kernel
 * @param bounds one for each characterization, or none for a stock kernel
 * @param wakeups the latencies of the chosen thread, if one was chosen
 * @param dropped how many windows were not measured because events in them were lost or missing
 */
public record CpuLatency(
    int cpu,
    Map<Variable, Distribution> variables,
    List<Interrupt> interrupts,
    List<Bound> bounds,
    Optional<Wakeups> wakeups,
    long dropped) {

  /** The variables, and then the wakeups. */
  public List<Row> threadRows() {
    return Stream.concat(
            variables.entrySet().stream().map(each -> Row.of(each.getKey(), each.getValue())),
            wakeups.stream().map(Row::of))
        .toList();
  }

  public List<Row> interruptRows() {
    return interrupts.stream().map(Row::of).toList();
  }

  public List<Row> rows() {
    return Stream.concat(threadRows().stream(), interruptRows().stream()).toList();
  }

  /** The longest wakeup latency that was observed. */
  public Optional<Worst> worstWakeup() {
    return wakeups.flatMap(each -> each.latencies().worst());
  }
}
