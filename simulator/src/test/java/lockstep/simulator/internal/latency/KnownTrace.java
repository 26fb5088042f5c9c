package lockstep.simulator.internal.latency;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * Writes one CPU's trace as episodes whose windows are known by construction: each window is the
 * sum of the stretches of thread time within it, and interrupts are put between the stretches.
 */
final class KnownTrace {
  /** A line, for merging by time with another CPU's. */
  record Line(long nanos, String text) {}

  final List<Line> lines = new ArrayList<>();
  final Map<String, List<Long>> expected = new HashMap<>();

  private final Random random;
  private final int cpu;
  private final boolean withFlags;
  private long now = 1_000_000_000;
  private int pid;
  private boolean masked;
  private boolean preemptOff;
  private boolean needResched;
  private char context = '.';

  KnownTrace(Random random, int cpu, boolean withFlags, int episodes) {
    this.random = random;
    this.cpu = cpu;
    this.withFlags = withFlags;
    pid = 10 * (cpu + 1);
    schedule();
    for (int i = 0; i < episodes; i++) {
      work();
      switch (random.nextInt(5)) {
        case 0 -> schedule();
        case 1 -> preemptionByInterrupt();
        case 2 -> idle();
        case 3 -> {
          section(true);
          long pending = work();
          expect("PAIE", pending);
          schedule();
        }
        default -> section(false);
      }
    }
  }

  private void expect(String title, long nanos) {
    expected.computeIfAbsent(title, key -> new ArrayList<>()).add(nanos);
  }

  private void emit(String event) {
    String flags =
        (masked ? "d" : ".") + (needResched ? "N" : ".") + context + (preemptOff ? "1. " : ".. ");
    String time =
        now / 1_000_000_000 + "." + Long.toString(1_000_000_000 + now % 1_000_000_000).substring(1);
    lines.add(
        new Line(
            now,
            "task-" + pid + " [00" + cpu + "] " + (withFlags ? flags : "") + time + ": " + event));
  }

  private long pass() {
    long nanos = random.nextInt(5000);
    now += nanos;
    return nanos;
  }

  /** Time that only an NMI can break into. */
  private long stretch() {
    long nanos = pass();
    if (random.nextInt(8) == 0) {
      char before = context;
      context = 'Z';
      if (!masked) {
        emit("irq_disable: caller=irqentry_nmi_enter+0x5");
      }
      emit("nmi_entry: vector=2");
      expect("NMI", pass());
      emit("nmi_exit: vector=2");
      context = before;
    }
    return nanos;
  }

  /** Thread time, with interrupts wherever they are allowed. */
  private long work() {
    long nanos = stretch();
    while (!masked && random.nextInt(4) == 0) {
      expect("vector 236 (local_timer)", handler(false));
      unmask();
      nanos += stretch();
    }
    return nanos;
  }

  private long handler(boolean wakes) {
    mask();
    long nanos = stretch();
    context = 'h';
    if (!preemptOff) {
      emit("preempt_disable: caller=irq_enter_rcu sched=0");
    }
    emit("local_timer_entry: vector=236");
    nanos += stretch();
    if (wakes) {
      requestReschedule();
    }
    emit("local_timer_exit: vector=236");
    if (!preemptOff) {
      emit("preempt_enable: caller=irq_exit_rcu sched=0");
    }
    context = '.';
    return nanos + stretch();
  }

  private void requestReschedule() {
    emit("set_need_resched: comm=task pid=" + pid);
    needResched = true;
  }

  private void mask() {
    masked = true;
    emit("irq_disable: caller=f");
  }

  private void unmask() {
    emit("irq_enable: caller=f");
    masked = false;
  }

  private void preemption(boolean off, int toSchedule) {
    preemptOff = true;
    emit((off ? "preempt_disable" : "preempt_enable") + ": caller=f sched=" + toSchedule);
    preemptOff = off;
  }

  /** Turns IRQs and preemption off and on at random, until both are on. */
  private void section(boolean wakes) {
    long nanos = 0;
    do {
      if (random.nextBoolean()) {
        preemption(!preemptOff, 0);
      } else if (masked) {
        unmask();
      } else {
        mask();
      }
      if (wakes && !needResched) {
        requestReschedule();
      }
      nanos += masked || preemptOff ? work() : 0;
    } while (masked || preemptOff);
    expect("POID", nanos);
  }

  private void schedule() {
    preemption(true, 1);
    scheduler(0, false);
  }

  private void preemptionByInterrupt() {
    long interrupt = handler(true);
    preemption(true, 1);
    long shared = stretch();
    unmask();
    expect("vector 236 (local_timer)", interrupt + shared);
    scheduler(shared, false);
  }

  private void idle() {
    preemption(true, 1);
    scheduler(0, true);
    work();
    mask();
    now += 1_000_000;
    unmask();
    handlerInIdle();
    scheduler(0, false);
  }

  private void handlerInIdle() {
    expect("vector 236 (local_timer)", handler(true));
    unmask();
    work();
  }

  private void scheduler(long before, boolean toIdle) {
    long head = before + (pid == 0 ? 0 : work());
    emit("sched_entry: at schedule");
    head += work();
    mask();
    long tail = stretch();
    needResched = false;
    int next = toIdle ? 0 : 10 * (cpu + 1) + random.nextInt(3);
    if (next != pid) {
      emit("sched_switch: a:" + pid + " [120] S ==> b:" + next + " [120]");
      pid = next;
    }
    tail += stretch();
    unmask();
    tail += work();
    emit("sched_exit: at " + (toIdle ? "schedule_idle" : "schedule"));
    if (!toIdle) {
      tail += work();
      tail += random.nextBoolean() ? leaveMasked() : leave();
    }
    expect("DST", tail);
    expect("PSD", head + tail);
  }

  private long leave() {
    preemption(false, 1);
    return 0;
  }

  /** As preempt_schedule_irq does. */
  private long leaveMasked() {
    mask();
    long shared = stretch();
    preemption(false, 1);
    expect("POID", shared + stretch());
    unmask();
    return shared;
  }
}
