package lockstep.simulator.internal.latency;

import java.util.Locale;
import java.util.OptionalLong;

/**
 * One line of a CPU's table of durations: a variable, an interrupt or a thread's wakeups.
 *
 * @param kind "variable", "interrupt" or "wakeup"
 * @param shortestGap an interrupt's oMIAT
 */
public record Row(
    String kind, String title, String meaning, Distribution durations, OptionalLong shortestGap) {
  private static final String NONE = "-";

  static Row of(Variable variable, Distribution durations) {
    return new Row(
        "variable", variable.title(), variable.meaning(), durations, OptionalLong.empty());
  }

  static Row of(Interrupt source) {
    return new Row("interrupt", source.title(), "", source.durations(), source.shortestGap());
  }

  static Row of(Wakeups wakeups) {
    return new Row(
        "wakeup",
        "Wakeups of " + wakeups.pid(),
        "observed, from the wakeup to the context switch, interrupts included",
        wakeups.latencies(),
        OptionalLong.empty());
  }

  public String worstText() {
    return durations.worst().isPresent() ? Durations.format(durations.max()) : NONE;
  }

  public String meanText() {
    return durations.count() > 0 ? Durations.format(durations.mean()) : NONE;
  }

  public String countText() {
    boolean onlyMaxima = durations.count() == 0 && durations.worst().isPresent();
    return onlyMaxima ? NONE : String.format(Locale.ROOT, "%,d", durations.count());
  }

  public String gapText() {
    return shortestGap.isPresent() ? Durations.format(shortestGap.getAsLong()) : NONE;
  }
}
