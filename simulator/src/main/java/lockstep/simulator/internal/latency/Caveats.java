package lockstep.simulator.internal.latency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import lockstep.model.internal.support.Wording;
import lockstep.simulator.internal.latency.Signal.Role;
import lockstep.simulator.internal.trace.Flags;
import lockstep.simulator.internal.trace.ScanSummary;

/** Keeps track of what a trace holds, to say what could not be measured from it and why. */
final class Caveats {
  static final String RECORDING =
      "trace-cmd record -e preemptirq -e irq_vectors -e irq -e nmi -e sched";

  private static final int MAX_TRACE_NOTES = 5;

  private final EnumSet<Role> seen = EnumSet.noneOf(Role.class);
  private final List<String> traceNotes = new ArrayList<>();
  private boolean purposeTold;
  private boolean flagsSeen;

  void see(Signal signal) {
    seen.add(signal.role);
    purposeTold |= signal.tellsPurpose;
    flagsSeen |= signal.flags != Flags.NONE;
  }

  void addTraceNote(String note) {
    if (traceNotes.size() < MAX_TRACE_NOTES) {
      traceNotes.add(note);
    }
  }

  private boolean sawAny(Role... roles) {
    return Arrays.stream(roles).anyMatch(seen::contains);
  }

  LatencyReport.Basis basis() {
    if (sawAny(Role.RTSL_WINDOW, Role.RTSL_MAXIMUM)
        || (!purposeTold && sawAny(Role.RTSL_IRQ, Role.RTSL_NMI))) {
      return LatencyReport.Basis.RTSL;
    }
    return purposeTold ? LatencyReport.Basis.MODEL : LatencyReport.Basis.STOCK;
  }

  List<String> notes(List<CpuLatency> cpus, OptionalInt pid, ScanSummary scan) {
    List<String> notes = new ArrayList<>(traceNotes);
    if (basis() == LatencyReport.Basis.STOCK) {
      notes.add(
          "There is no bound: a stock kernel does not say when preemption is disabled in order to"
              + " schedule, so POID, PSD, DST and PAIE cannot be told apart. That takes the thread"
              + " model's tracepoints, or rtsl's events.");
    } else {
      unmeasured(cpus).ifPresent(notes::add);
    }
    if (basis() != LatencyReport.Basis.RTSL) {
      addMissingTracepoints(notes);
    }
    long dropped = cpus.stream().mapToLong(CpuLatency::dropped).sum();
    if (dropped > 0 || scan.losses() > 0) {
      notes.add(
          "Dropped %s that spanned lost or missing events. The worst case may be among what was lost."
              .formatted(Wording.count(dropped, "window")));
    }
    if (pid.isPresent() && cpus.stream().allMatch(cpu -> cpu.worstWakeup().isEmpty())) {
      notes.add(
          sawAny(Role.WAKING, Role.WAKEUP) && sawAny(Role.SWITCH)
              ? "Thread %d is never woken and then switched in.".formatted(pid.getAsInt())
              : "Wakeup latencies take sched_switch, and sched_waking or sched_wakeup, which the trace lacks.");
    }
    if (cpus.stream().anyMatch(Caveats::wakeupExceedsBound)) {
      notes.add(
          "A wakeup took longer than the sliding-window bound. The bounds are for a CPU's"
              + " highest-priority thread; any other also waits for those above it.");
    }
    return List.copyOf(notes);
  }

  private static boolean wakeupExceedsBound(CpuLatency cpu) {
    long observed = cpu.worstWakeup().map(Worst::nanos).orElse(0L);
    return cpu.bounds().stream()
        .anyMatch(
            bound ->
                bound instanceof Bound.Solved solved
                    && solved.characterization() == Characterization.SLIDING_WINDOW
                    && solved.nanos() < observed);
  }

  /** A CPU often has no PAIE, but one without the other variables has not shown enough. */
  private static Optional<String> unmeasured(List<CpuLatency> cpus) {
    List<String> lacking =
        cpus.stream()
            .filter(
                cpu ->
                    cpu.variables().entrySet().stream()
                        .anyMatch(
                            each ->
                                each.getKey() != Variable.PAIE
                                    && each.getValue().worst().isEmpty()))
            .map(cpu -> String.valueOf(cpu.cpu()))
            .toList();
    return lacking.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "On CPU %s, a variable that was never seen counts as 0, so the bounds are too low."
                .formatted(Wording.list(lacking)));
  }

  private void addMissingTracepoints(List<String> notes) {
    if (!sawAny(Role.IRQS_OFF, Role.IRQS_ON)) {
      notes.add(
          "The trace lacks irq_disable and irq_enable (CONFIG_IRQSOFF_TRACER): time with IRQs masked"
              + " is not measured, and an interrupt counts only from its handler's entry to its exit.");
    }
    if (!sawAny(Role.PREEMPT_OFF, Role.PREEMPT_ON, Role.SCHEDULE_OFF, Role.SCHEDULE_ON)) {
      notes.add(
          "The trace lacks preempt_disable and preempt_enable (CONFIG_PREEMPT_TRACER): time with"
              + " preemption disabled is not measured.");
    }
    if (!sawAny(Role.VECTOR_ENTRY, Role.DEVICE_ENTRY)) {
      notes.add(
          "The trace has no irq_vectors or irq_handler_entry line: an interrupt is recognised only by"
              + " the flags column, and otherwise counts as a thread's time.");
    }
    if (basis() == LatencyReport.Basis.STOCK && !sawAny(Role.SWITCH)) {
      notes.add(
          "The trace lacks sched_switch: a section that includes the scheduler is dropped, or may include idle time.");
    }
    if (basis() == LatencyReport.Basis.MODEL && !flagsSeen && !sawAny(Role.NEED_RESCHED)) {
      notes.add("The trace has neither a flags column nor set_need_resched, so PAIE counts as 0.");
    }
    if (sawAny(Role.NMI_HANDLED) && !sawAny(Role.NMI_ENTRY)) {
      notes.add("The trace lacks nmi_entry and nmi_exit: each NMI handler counts as one NMI.");
    }
  }
}
