package lockstep.simulator.internal.latency;

import java.util.HashMap;
import java.util.Map;
import lockstep.simulator.internal.trace.Chunk;

/** Times one thread from each wakeup to the context switch that lets it run. */
final class WakeupTracker {
  private final int pid;
  private final Mark woken = new Mark();
  private final Mark now = new Mark();
  private final Map<Integer, Distribution> byCpu = new HashMap<>();

  WakeupTracker(int pid) {
    this.pid = pid;
  }

  void accept(Signal signal, Chunk chunk) {
    if (signal.role == Signal.Role.SWITCH) {
      if (signal.second == pid && woken.isSet() && signal.nanos >= woken.nanos) {
        on(signal.cpu).add(signal.nanos - woken.nanos, woken, now.set(signal, chunk));
      }
      // A thread that is switched out was running, so a wakeup before that made it wait for
      // nothing.
      if (signal.first == pid || signal.second == pid) {
        woken.clear();
      }
    } else if (signal.first == pid && (signal.role == Signal.Role.WAKING || !woken.isSet())) {
      woken.set(signal, chunk);
    }
  }

  /** The latencies of the wakeups after which the thread ran on a CPU. */
  Distribution on(int cpu) {
    return byCpu.computeIfAbsent(cpu, key -> new Distribution());
  }

  /** The wakeup that has not led to a switch yet. */
  Mark pending() {
    return woken;
  }
}
