package lockstep.simulator.internal.replay;

import java.util.Locale;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.support.Source;
import lockstep.simulator.internal.trace.TraceSource;

/** Kernel traces typed in a test. */
public final class Traces {
  private final StringBuilder text = new StringBuilder();
  private int lines;

  /** A line of pid 7 with no flag set. */
  public Traces on(int cpu, String tracepoint) {
    return on(cpu, ".....", tracepoint);
  }

  /** The tracepoint is a name, or "name: payload". */
  public Traces on(int cpu, String flags, String tracepoint) {
    return raw(
        String.format(
            Locale.ROOT,
            "          worker-7       [%03d] %s %5d.%06d: %s",
            cpu,
            flags,
            1 + lines / 1_000_000,
            lines % 1_000_000,
            tracepoint.contains(":") ? tracepoint : tracepoint + ": x=0"));
  }

  public Traces switches(int cpu, int prev, String state, int next) {
    return on(
        cpu,
        String.format(
            Locale.ROOT,
            "sched_switch: prev_comm=t%d prev_pid=%d prev_prio=120 prev_state=%s ==> next_comm=t%d"
                + " next_pid=%d next_prio=120",
            prev,
            prev,
            state,
            next,
            next));
  }

  public Traces wakes(int cpu, int pid) {
    return on(cpu, "sched_wakeup: comm=t" + pid + " pid=" + pid + " prio=120 target_cpu=000");
  }

  public Traces loses(int cpu) {
    return raw("CPU:" + cpu + " [LOST 3 EVENTS]");
  }

  public Traces raw(String line) {
    text.append(line).append('\n');
    lines++;
    return this;
  }

  public TraceSource source() {
    return of(text.toString());
  }

  public static TraceSource of(String text) {
    return TraceSource.of(Source.ofText("test", text));
  }

  public ReplayResult replay(Model model) {
    return Replay.run(model, source(), ReplayOptions.DEFAULT);
  }
}
