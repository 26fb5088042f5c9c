package lockstep.simulator.internal.latency;

import lockstep.simulator.internal.latency.Signal.Role;
import lockstep.simulator.internal.trace.Chunk;
import lockstep.simulator.internal.trace.Field;
import lockstep.simulator.internal.trace.Flags;
import lockstep.simulator.internal.trace.TraceLine;
import org.jspecify.annotations.Nullable;

/**
 * Follows one CPU: measures its IRQs and NMIs, keeps a clock that stands still during them, and
 * hands what threads do to {@link ThreadWindows}. An {@code irq_disable} does not say whether it is
 * a thread's or an interrupt's arrival, so it waits until what follows shows which.
 */
final class CpuTracker {
  private static final Field NAME = Field.named("name");

  private final Measurements results = new Measurements();
  private final ThreadWindows thread = new ThreadWindows(results);
  private final Mark now = new Mark();
  private final Mark waitingMask = new Mark();
  private final Mark waitingDisable = new Mark();
  private final Mark irq = new Mark();
  private final Mark nmi = new Mark();
  private long nmiTime;
  private long irqTime;
  private boolean masksTraced;
  private boolean nmisTraced;

  // The IRQ that is running.
  private @Nullable Interrupt source;
  private boolean arrivalSeen;
  private boolean scheduled;
  private int disables;

  Measurements results() {
    return results;
  }

  /** The task that ran at the last signal. */
  int runningPid() {
    return now.pid;
  }

  void requestReschedule() {
    thread.requestReschedule();
  }

  void accept(Signal signal, Chunk chunk) {
    if (signal.nanos < now.nanos) {
      forget();
    }
    now.set(signal, chunk);
    now.outsideNmis = now.nanos - nmiTime;
    now.threadTime = irq.isSet() ? irq.threadTime : now.outsideNmis - irqTime;
    if (belongsToNmi(signal)) {
      return;
    }
    masksTraced |= signal.role == Role.IRQS_OFF || signal.role == Role.IRQS_ON;
    if (irq.isSet() && provesIrqOver(signal)) {
      forget();
    }
    if (!irq.isSet() && showsHandler(signal)) {
      beginIrq();
    }
    if (irq.isSet()) {
      inIrq(signal, chunk);
    } else {
      inThread(signal);
    }
  }

  private boolean belongsToNmi(Signal signal) {
    switch (signal.role) {
      case NMI_ENTRY -> {
        if (nmi.isSet()) {
          forget();
        }
        nmisTraced = true;
        nmi.set(now);
      }
      case NMI_EXIT -> {
        if (nmi.isSet()) {
          addNmi(nmi, now.nanos - nmi.nanos);
          nmi.clear();
        }
      }
      case NMI_HANDLED -> {
        if (!nmisTraced) {
          addNmi(now, signal.duration);
        }
      }
      default -> {
        boolean flagged = Flags.nmi(signal.flags);
        if (nmi.isSet() && !flagged && (signal.flags != Flags.NONE || signal.role == Role.SWITCH)) {
          forget();
        }
        return flagged || nmi.isSet();
      }
    }
    return true;
  }

  private void addNmi(Mark from, long duration) {
    results.nmi().add(now.nanos - duration, duration, from, now);
    nmiTime += duration;
  }

  private static boolean isEntry(Signal signal) {
    return signal.role == Role.VECTOR_ENTRY || signal.role == Role.DEVICE_ENTRY;
  }

  private boolean showsHandler(Signal signal) {
    return isEntry(signal)
        || (masksTraced && signal.role != Role.IRQS_OFF && Flags.hardIrq(signal.flags));
  }

  private boolean provesIrqOver(Signal signal) {
    return signal.role == Role.IRQS_OFF
        || signal.role == Role.SWITCH
        || (!masksTraced && isEntry(signal));
  }

  private void beginIrq() {
    arrivalSeen = waitingMask.isSet();
    irq.set(arrivalSeen ? waitingMask : now);
    now.threadTime = irq.threadTime;
    disables = waitingDisable.isSet() ? 1 : 0;
    scheduled = false;
    source = null;
    waitingMask.clear();
    waitingDisable.clear();
    thread.interruptBegins();
  }

  private void inIrq(Signal signal, Chunk chunk) {
    switch (signal.role) {
      case VECTOR_ENTRY, DEVICE_ENTRY -> source = source == null ? sourceOf(signal, chunk) : source;
      case PREEMPT_OFF -> disables++;
      case PREEMPT_ON -> disables--;
      case SCHEDULE_OFF -> {
        scheduled = true;
        thread.disableToSchedule(now);
      }
      case IRQS_ON -> endIrq();
      case HANDLER_EXIT -> {
        if (!masksTraced) {
          endIrq();
        }
      }
      default -> {}
    }
  }

  private Interrupt sourceOf(Signal signal, Chunk chunk) {
    return signal.role == Role.VECTOR_ENTRY
        ? results.interrupt(
            Interrupt.Kind.VECTOR,
            signal.first,
            () -> chunk.line(signal.index).name().replace("_entry", ""))
        : results.interrupt(
            Interrupt.Kind.IRQ,
            signal.first,
            () -> TraceLine.printable(chunk.line(signal.index).field(NAME).toString()));
  }

  private void endIrq() {
    long duration = Math.max(0, now.outsideNmis - irq.outsideNmis);
    if (source == null && arrivalSeen) {
      source = results.interrupt(Interrupt.Kind.UNKNOWN, 0, () -> "");
    }
    if (source != null) {
      source.add(irq.nanos, duration, irq, now);
    }
    irqTime += duration;
    irq.clear();
    thread.interruptEnds(now, disables, scheduled);
  }

  private void inThread(Signal signal) {
    if (signal.role == Role.WAKING || signal.role == Role.WAKEUP) {
      return;
    }
    if (waitingMask.isSet()) {
      // An interrupt may disable preemption before its handler shows.
      if (signal.role == Role.PREEMPT_OFF && !waitingDisable.isSet()) {
        waitingDisable.set(now);
        return;
      }
      passOnWaiting();
    }
    switch (signal.role) {
      case IRQS_OFF -> waitingMask.set(now);
      case IRQS_ON -> thread.unmaskIrqs(now);
      case PREEMPT_OFF -> thread.disablePreemption(now);
      case PREEMPT_ON, SCHEDULE_ON, IDLE_EXIT -> thread.enablePreemption(now);
      case SCHEDULE_OFF -> thread.disableToSchedule(now);
      case SCHEDULER_ENTRY -> thread.enterScheduler(now);
      case SCHEDULER_EXIT -> thread.leaveScheduler();
      case SWITCH -> {
        thread.switchTo(signal.second, now);
        now.pid = (int) signal.second;
      }
      default -> {}
    }
  }

  private void passOnWaiting() {
    thread.maskIrqs(waitingMask);
    waitingMask.clear();
    if (waitingDisable.isSet()) {
      thread.disablePreemption(waitingDisable);
      waitingDisable.clear();
    }
  }

  /** Events were lost, or the trace contradicts itself: drops what is open, and starts afresh. */
  void forget() {
    results.drop(irq, nmi, waitingMask);
    waitingDisable.clear();
    thread.forget();
  }

  void keepPlaces() {
    Mark.keep(waitingMask, waitingDisable, irq, nmi);
    thread.keepPlaces();
  }
}
