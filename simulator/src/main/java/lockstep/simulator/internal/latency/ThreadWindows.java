package lockstep.simulator.internal.latency;

import lockstep.simulator.internal.trace.Flags;

/**
 * Measures POID, PSD, DST and PAIE on one CPU, in thread time, from what threads do. A window is
 * measured only if its start is in the trace.
 */
final class ThreadWindows {
  private static final int IDLE = 0;

  private enum Setting {
    UNKNOWN,
    ON,
    OFF
  }

  private final Measurements results;
  private final Mark poid = new Mark();
  private final Mark psd = new Mark();
  private final Mark dst = new Mark();
  private final Mark paie = new Mark();
  private final Mark masked = new Mark();
  private Setting preemption = Setting.UNKNOWN;
  private Setting irqs = Setting.UNKNOWN;
  private int poidOwner;
  private boolean needResched;
  private boolean schedulerMarked;

  // How far the open PSD has come.
  private boolean decided;
  private boolean returned;

  ThreadWindows(Measurements results) {
    this.results = results;
  }

  void maskIrqs(Mark now) {
    if (irqs == Setting.OFF) {
      results.drop(poid);
    }
    learnFromFlags(now);
    irqs = Setting.OFF;
    masked.set(now);
    if (!psd.isSet()) {
      if (preemption == Setting.ON || now.pid == IDLE) {
        openPoid(now);
      }
    } else if (!returned && now.pid == psd.pid) {
      dst.set(now);
    } else if (!returned && now.pid == IDLE) {
      // The idle loop is running, so the scheduler has returned unseen.
      results.drop(psd, dst);
      preemption = Setting.ON;
    }
  }

  void unmaskIrqs(Mark now) {
    learnFromFlags(now);
    irqs = Setting.ON;
    if (dst.isSet()) {
      decide();
    }
    settle(now);
  }

  void disablePreemption(Mark now) {
    if (preemption == Setting.OFF) {
      results.drop(poid, psd, dst);
    }
    learnFromFlags(now);
    preemption = Setting.OFF;
    if (irqs == Setting.ON) {
      openPoid(now);
    }
  }

  /** Also ends a PSD: a new task leaves the scheduler by an ordinary enable. */
  void enablePreemption(Mark now) {
    learnFromFlags(now);
    preemption = Setting.ON;
    if (psd.isSet()) {
      decide();
      close(Variable.DST, dst, now);
      close(Variable.PSD, psd, now);
      if (irqs == Setting.OFF) {
        openPoid(masked);
      }
    }
    settle(now);
  }

  void disableToSchedule(Mark now) {
    results.drop(psd, dst);
    // IRQs that stay masked from here on are part of the PSD.
    closePoid(now);
    closeUnlessIdle(Variable.PAIE, paie, now);
    preemption = Setting.OFF;
    schedulerMarked = true;
    decided = false;
    returned = false;
    psd.set(now);
  }

  /** The idle loop calls the scheduler with no preemption event. */
  void enterScheduler(Mark now) {
    if (now.pid == IDLE && !psd.isSet()) {
      disableToSchedule(now);
    }
  }

  void leaveScheduler() {
    returned = true;
  }

  void switchTo(long next, Mark now) {
    decided = true;
    needResched = false;
    paie.clear();
    if (schedulerMarked) {
      poid.clear();
      preemption = psd.isSet() ? preemption : Setting.UNKNOWN;
    } else if (next == IDLE) {
      // The idle loop keeps preemption off, but delays nobody.
      closePoid(now);
    } else if (now.pid == IDLE && !poid.isSet() && preemption == Setting.OFF) {
      poid.set(now);
    }
    poidOwner = (int) next;
  }

  void requestReschedule() {
    needResched = true;
  }

  /** An interrupt shows that IRQs were on. */
  void interruptBegins() {
    if (irqs == Setting.OFF) {
      results.drop(poid);
    }
    irqs = Setting.ON;
  }

  /**
   * An interrupt returns.
   *
   * @param disables how many more times it disabled preemption than it enabled it
   * @param scheduled whether it disabled preemption to schedule
   */
  void interruptEnds(Mark now, int disables, boolean scheduled) {
    if (scheduled && psd.isSet()) {
      // From that moment on, the interrupt's time is the scheduler's too.
      psd.threadTime -= now.outsideNmis - psd.outsideNmis;
    } else if (disables > 0 && preemption != Setting.OFF) {
      disablePreemption(now);
    } else if (disables < 0 && !psd.isSet()) {
      enablePreemption(now);
    } else {
      settle(now);
    }
  }

  /** Events were lost. */
  void forget() {
    results.drop(poid, psd, dst, paie);
    preemption = Setting.UNKNOWN;
    irqs = Setting.UNKNOWN;
    needResched = false;
  }

  void keepPlaces() {
    Mark.keep(poid, psd, dst, paie, masked);
  }

  private void learnFromFlags(Mark now) {
    if (now.flags == Flags.NONE) {
      return;
    }
    if (preemption == Setting.UNKNOWN && Flags.preemptDepth(now.flags) == 0) {
      preemption = Setting.ON;
      poid.clear();
    }
    if (irqs == Setting.UNKNOWN && !Flags.irqsOff(now.flags)) {
      irqs = Setting.ON;
    }
  }

  /** The scheduler has chosen a task, which clears the request to reschedule. */
  private void decide() {
    needResched &= decided;
    decided = true;
  }

  private void settle(Mark now) {
    if (preemption == Setting.ON && irqs == Setting.ON) {
      closePoid(now);
      if (!paie.isSet() && (needResched || Flags.needResched(now.flags))) {
        paie.set(now);
      }
    }
  }

  private void openPoid(Mark start) {
    closeUnlessIdle(Variable.PAIE, paie, start);
    poid.set(start);
    poidOwner = start.pid;
  }

  private void closePoid(Mark now) {
    if (now.pid != poidOwner) {
      // It spans a context switch that the trace lacks, and so perhaps idle time.
      results.drop(poid);
    }
    closeUnlessIdle(Variable.POID, poid, now);
  }

  private void closeUnlessIdle(Variable variable, Mark start, Mark now) {
    if (now.pid == IDLE) {
      start.clear();
    }
    close(variable, start, now);
  }

  private void close(Variable variable, Mark start, Mark now) {
    if (start.isSet()) {
      results.of(variable).add(Math.max(0, now.threadTime - start.threadTime), start, now);
      start.clear();
    }
  }
}
