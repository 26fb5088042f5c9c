package lockstep.simulator.internal.replay;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lockstep.simulator.internal.trace.Field;
import lockstep.simulator.internal.trace.FieldValue;
import lockstep.simulator.internal.trace.NameTable;
import lockstep.simulator.internal.trace.TraceLine;

/** Counts the threads of a trace, to suggest which one is of interest. */
final class ThreadCensus {
  private static final int MAX_THREADS = 100_000;
  private static final NameTable NAMES = new NameTable(List.of("sched_switch", "sched_waking"));
  private static final Field[] PID = {Field.named("next_pid"), Field.named("pid")};
  private static final Field[] NAME = {Field.named("next_comm"), Field.named("comm")};
  private static final Field[] PRIORITY = {Field.named("next_prio"), Field.named("prio")};

  private static final class Tally {
    final long[] counts = new long[2];
    String name = "";
    int priority = Integer.MAX_VALUE;
  }

  private final Map<Integer, Tally> byPid = new HashMap<>();

  void add(TraceLine line) {
    int kind = NAMES.indexOf(line);
    long pid = kind == TraceLine.ABSENT ? 0 : line.field(PID[kind]).number();
    if (pid > 0 && pid <= Integer.MAX_VALUE) {
      Tally tally = byPid.computeIfAbsent((int) pid, unused -> new Tally());
      if (tally.counts[kind]++ == 0) {
        tally.name = line.field(NAME[kind]).toString();
        long priority = line.field(PRIORITY[kind]).number();
        tally.priority = priority == FieldValue.NOT_A_NUMBER ? tally.priority : (int) priority;
      }
    }
  }

  /** Moves its counts to the census of the lines before them. */
  void moveTo(ThreadCensus earlier) {
    byPid.forEach(
        (pid, tally) -> {
          Tally before = earlier.byPid.get(pid);
          if (before != null) {
            Arrays.setAll(tally.counts, kind -> tally.counts[kind] + before.counts[kind]);
          }
          if (before != null || earlier.byPid.size() < MAX_THREADS) {
            earlier.byPid.put(pid, tally);
          }
        });
    byPid.clear();
  }

  /** The likeliest first: the user's own before the kernel's, real-time, and often woken. */
  List<TracedThread> threads() {
    return byPid.entrySet().stream()
        .map(each -> thread(each.getKey(), each.getValue()))
        .sorted(
            Comparator.comparing(TracedThread::looksLikeKernelThread)
                .thenComparing(thread -> !thread.isRealTime())
                .thenComparingLong(thread -> -thread.wakeups() - thread.runs())
                .thenComparingInt(TracedThread::pid))
        .toList();
  }

  private static TracedThread thread(int pid, Tally tally) {
    return new TracedThread(pid, tally.name, tally.priority, tally.counts[0], tally.counts[1]);
  }
}
