package lockstep.simulator.internal.latency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Location;
import lockstep.model.internal.support.Progress;
import lockstep.model.internal.support.Wording;
import lockstep.simulator.internal.trace.Batch;
import lockstep.simulator.internal.trace.Chunk;
import lockstep.simulator.internal.trace.ScanSummary;
import lockstep.simulator.internal.trace.TraceLine;
import lockstep.simulator.internal.trace.TraceScanner;
import lockstep.simulator.internal.trace.TraceSource;
import org.jspecify.annotations.Nullable;

/** Measures a trace in one pass, CPU by CPU, and solves for the bounds. */
public final class LatencyAnalysis {
  private final String name;
  private final OptionalInt pid;
  private final WakeupTracker wakeups;
  private final SignalDecoder decoder = new SignalDecoder();
  private final Caveats caveats = new Caveats();
  private final @Nullable Cpu[] byNumber = new Cpu[SignalDecoder.MAX_CPUS];
  private final List<Cpu> cpus = new ArrayList<>();
  private final Mark reportedAt = new Mark();

  /** A CPU's own measuring, and beside it what rtsl has reported. */
  private record Cpu(int number, CpuTracker tracker, Measurements reported) {}

  private LatencyAnalysis(String name, OptionalInt pid) {
    this.name = name;
    this.pid = pid;
    this.wakeups = new WakeupTracker(pid.orElse(TraceLine.ABSENT));
  }

  /**
   * Reads a trace from its source.
   *
   * @param pid the thread whose wakeups to time, if any
   * @throws InputException if the trace holds nothing to measure
   */
  public static LatencyReport of(TraceSource source, OptionalInt pid, Progress progress) {
    var analysis = new LatencyAnalysis(source.name(), pid);
    return analysis.report(
        TraceScanner.scan(source, () -> analysis.new Signals(), progress), progress);
  }

  private final class Signals implements Batch {
    private Signal[] signals = new Signal[0];
    private int count;

    @Override
    public void add(TraceLine line) {
      if (count == signals.length) {
        signals = Arrays.copyOf(signals, count + Math.max(64, count / 2));
        for (int i = count; i < signals.length; i++) {
          signals[i] = new Signal();
        }
      }
      if (decoder.decode(line, signals[count])) {
        count++;
      }
    }

    @Override
    public boolean deliver(Chunk chunk) {
      for (int i = 0; i < count; i++) {
        accept(signals[i], chunk);
      }
      count = 0;
      cpus.forEach(cpu -> cpu.tracker().keepPlaces());
      Mark.keep(wakeups.pending());
      return true;
    }
  }

  private void accept(Signal signal, Chunk chunk) {
    switch (signal.role) {
      case NOTE -> caveats.addTraceNote(SignalDecoder.noteOn(chunk.line(signal.index)));
      case LOSS -> lose(signal.cpu);
      case RTSL_WINDOW, RTSL_MAXIMUM, RTSL_IRQ, RTSL_NMI -> takeReport(signal, chunk);
      default -> measure(signal, chunk);
    }
  }

  private void lose(int number) {
    for (Cpu cpu : cpus) {
      if (number == TraceLine.ABSENT || number == cpu.number()) {
        cpu.tracker().forget();
        cpu.tracker().results().drop(wakeups.pending());
      }
    }
    wakeups.pending().clear();
  }

  private void takeReport(Signal signal, Chunk chunk) {
    Measurements results = cpuOf(signal, chunk).reported();
    Mark at = reportedAt.set(signal, chunk);
    switch (signal.role) {
      case RTSL_WINDOW ->
          results
              .of(Measurements.OF_THE_BOUND.get((int) signal.first))
              .add(signal.duration, at, at);
      case RTSL_MAXIMUM ->
          results
              .of(Measurements.OF_THE_BOUND.get((int) signal.first))
              .raise(signal.duration, at, at);
      case RTSL_IRQ ->
          results
              .interrupt(Interrupt.Kind.VECTOR, signal.first, () -> "")
              .add(signal.second, signal.duration, at, at);
      default -> results.nmi().add(signal.second, signal.duration, at, at);
    }
  }

  private void measure(Signal signal, Chunk chunk) {
    if (signal.nanos == TraceLine.ABSENT || signal.counterClock) {
      throw refusal(
          signal,
          chunk,
          signal.counterClock
              ? "the clock is a counter with no unit; record with a clock in seconds, such as 'trace-cmd record -C local'"
              : "the line has no timestamp, so nothing can be timed");
    }
    Cpu cpu = cpuOf(signal, chunk);
    cpu.tracker().accept(signal, chunk);
    switch (signal.role) {
      case NEED_RESCHED -> requestReschedule(cpu, signal.first);
      case WAKING, WAKEUP, SWITCH -> wakeups.accept(signal, chunk);
      default -> {}
    }
  }

  /** The task that is asked may be running on another CPU. */
  private void requestReschedule(Cpu asking, long task) {
    if (asking.tracker().runningPid() == task) {
      asking.tracker().requestReschedule();
    } else if (task != 0) {
      cpus.stream()
          .map(Cpu::tracker)
          .filter(each -> each.runningPid() == task)
          .forEach(CpuTracker::requestReschedule);
    }
  }

  private Cpu cpuOf(Signal signal, Chunk chunk) {
    if (signal.cpu == TraceLine.ABSENT) {
      throw refusal(signal, chunk, "the line has no CPU column, and latency is measured per CPU");
    }
    caveats.see(signal);
    Cpu cpu = byNumber[signal.cpu];
    if (cpu == null) {
      cpu = new Cpu(signal.cpu, new CpuTracker(), new Measurements());
      byNumber[signal.cpu] = cpu;
      cpus.add(cpu);
    }
    return cpu;
  }

  private InputException refusal(Signal signal, Chunk chunk, String reason) {
    return new InputException(Location.of(name, chunk.firstLine() + signal.index), reason);
  }

  private LatencyReport report(ScanSummary scan, Progress progress) {
    progress.report("Solving for the bounds", -1);
    List<CpuLatency> results =
        cpus.stream()
            .sorted(Comparator.comparingInt(Cpu::number))
            .map(cpu -> resultsOf(cpu, progress))
            .toList();
    if (results.stream().allMatch(LatencyAnalysis::isEmpty)) {
      throw new InputException(
          Location.of(name),
          "nothing to measure: no whole interrupt, section with preemption or IRQs off, or rtsl event in %s. Record with: %s"
              .formatted(Wording.count(scan.lines(), "line"), Caveats.RECORDING));
    }
    return new LatencyReport(caveats.basis(), results, caveats.notes(results, pid, scan), scan);
  }

  private static boolean isEmpty(CpuLatency cpu) {
    return cpu.dropped() == 0
        && cpu.rows().stream().allMatch(row -> row.durations().worst().isEmpty());
  }

  private CpuLatency resultsOf(Cpu cpu, Progress progress) {
    LatencyReport.Basis basis = caveats.basis();
    Measurements measured =
        basis == LatencyReport.Basis.RTSL ? cpu.reported() : cpu.tracker().results();
    List<Interrupt> interrupts = measured.finishInterrupts();
    Map<Variable, Distribution> variables = new EnumMap<>(Variable.class);
    List<Bound> bounds = List.of();
    if (basis == LatencyReport.Basis.STOCK) {
      variables.put(Variable.SECTION, measured.of(Variable.POID));
    } else {
      Measurements.OF_THE_BOUND.forEach(variable -> variables.put(variable, measured.of(variable)));
      var solver = new BoundSolver(variable -> measured.of(variable).max(), interrupts, progress);
      bounds = Arrays.stream(Characterization.values()).map(solver::solve).toList();
    }
    return new CpuLatency(
        cpu.number(),
        Collections.unmodifiableMap(variables),
        interrupts,
        bounds,
        pid.isPresent()
            ? Optional.of(new Wakeups(pid.getAsInt(), wakeups.on(cpu.number())))
            : Optional.empty(),
        measured.dropped());
  }
}
