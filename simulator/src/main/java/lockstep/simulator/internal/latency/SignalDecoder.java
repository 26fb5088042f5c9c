package lockstep.simulator.internal.latency;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import lockstep.simulator.internal.latency.Signal.Role;
import lockstep.simulator.internal.trace.Field;
import lockstep.simulator.internal.trace.FieldValue;
import lockstep.simulator.internal.trace.Flags;
import lockstep.simulator.internal.trace.NameTable;
import lockstep.simulator.internal.trace.TraceLine;

/** Turns lines into signals. Thread-safe. */
final class SignalDecoder {
  /** The most CPUs that Linux can be built for. */
  static final int MAX_CPUS = 8192;

  /** A day: a reported duration beyond it is damage, and sums of such could overflow. */
  private static final long LONGEST_NANOS = 86_400_000_000_000L;

  private static final String NOTE = "# note:";
  private static final List<String> VECTORS =
      List.of(
          "local_timer",
          "reschedule",
          "call_function",
          "call_function_single",
          "irq_work",
          "spurious_apic",
          "error_apic",
          "x86_platform_ipi",
          "threshold_apic",
          "deferred_error_apic",
          "thermal_apic");
  private static final Field SCHED = Field.named("sched");
  private static final Field CALLER = Field.named("caller");
  private static final Field PID = Field.named("pid");
  private static final Field PREV_PID = Field.named("prev_pid");
  private static final Field NEXT_PID = Field.named("next_pid");
  private static final Field VECTOR = Field.named("vector");
  private static final Field IRQ = Field.named("irq");
  private static final Field DELTA = Field.named("delta_ns");
  private static final Field[] WORDS =
      IntStream.rangeClosed(1, 6).mapToObj(n -> Field.named("word" + n)).toArray(Field[]::new);
  private static final byte[] NMI_CODE = ascii("irqentry_nmi_");
  private static final byte[] AT = ascii("at");
  private static final byte[] IDLE = ascii("schedule_idle");

  private record Meaning(Role role, int variable) {}

  private final NameTable names;
  private final Meaning[] meanings;

  SignalDecoder() {
    Map<String, Meaning> all = new LinkedHashMap<>();
    BiConsumer<String, Role> add = (name, role) -> all.put(name, new Meaning(role, 0));
    add.accept("irq_disable", Role.IRQS_OFF);
    add.accept("irq_enable", Role.IRQS_ON);
    add.accept("preempt_disable", Role.PREEMPT_OFF);
    add.accept("preempt_enable", Role.PREEMPT_ON);
    add.accept("sched_entry", Role.SCHEDULER_ENTRY);
    add.accept("sched_exit", Role.SCHEDULER_EXIT);
    add.accept("set_need_resched", Role.NEED_RESCHED);
    add.accept("sched_switch", Role.SWITCH);
    add.accept("sched_waking", Role.WAKING);
    add.accept("sched_wakeup", Role.WAKEUP);
    add.accept("irq_handler_entry", Role.DEVICE_ENTRY);
    add.accept("irq_handler_exit", Role.HANDLER_EXIT);
    add.accept("nmi_entry", Role.NMI_ENTRY);
    add.accept("nmi_exit", Role.NMI_EXIT);
    add.accept("nmi_handler", Role.NMI_HANDLED);
    add.accept("irq_execution", Role.RTSL_IRQ);
    add.accept("nmi_execution", Role.RTSL_NMI);
    for (String vector : VECTORS) {
      add.accept(vector + "_entry", Role.VECTOR_ENTRY);
      add.accept(vector + "_exit", Role.HANDLER_EXIT);
    }
    for (Variable variable : Measurements.OF_THE_BOUND) {
      all.put(variable.key(), new Meaning(Role.RTSL_WINDOW, variable.ordinal()));
      all.put("max_" + variable.key(), new Meaning(Role.RTSL_MAXIMUM, variable.ordinal()));
    }
    names = new NameTable(List.copyOf(all.keySet()));
    meanings = all.values().toArray(Meaning[]::new);
  }

  private static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.US_ASCII);
  }

  /** The text of a {@link Role#NOTE}. */
  static String noteOn(TraceLine line) {
    return TraceLine.printable(line.text().substring(NOTE.length()));
  }

  /** Fills the signal in, or returns false if the line means nothing for latency. */
  boolean decode(TraceLine line, Signal signal) {
    signal.index = line.index();
    signal.cpu = line.cpu();
    if (line.kind() != TraceLine.Kind.TRACEPOINT) {
      boolean lost = line.kind() == TraceLine.Kind.LOSS;
      signal.role = lost ? Role.LOSS : Role.NOTE;
      return lost || (line.kind() == TraceLine.Kind.COMMENT && line.text().startsWith(NOTE));
    }
    int known = names.indexOf(line);
    signal.flags = line.flags();
    if (known == TraceLine.ABSENT && !Flags.hardIrq(signal.flags)) {
      return false;
    }
    signal.role = known == TraceLine.ABSENT ? Role.IN_HANDLER : meanings[known].role();
    signal.first = known == TraceLine.ABSENT ? 0 : meanings[known].variable();
    signal.second = 0;
    signal.duration = 0;
    signal.tellsPurpose = false;
    signal.pid = line.pid();
    signal.nanos = line.nanos();
    signal.counterClock = line.hasCounterClock();
    if (isNmiMasking(line, signal)) {
      return false;
    }
    readPayload(line, signal);
    if ((signal.first | signal.second | signal.duration) < 0
        || signal.duration > LONGEST_NANOS
        || signal.cpu >= MAX_CPUS) {
      line.reject();
      return false;
    }
    return true;
  }

  /** An NMI logs that it masks IRQs before it logs its entry. */
  private static boolean isNmiMasking(TraceLine line, Signal signal) {
    return (signal.role == Role.IRQS_OFF || signal.role == Role.IRQS_ON)
        && (signal.flags == Flags.NONE
            ? line.field(CALLER).startsWith(NMI_CODE)
            : Flags.nmi(signal.flags));
  }

  private static void readPayload(TraceLine line, Signal signal) {
    switch (signal.role) {
      case PREEMPT_OFF, PREEMPT_ON -> {
        long toSchedule = line.field(SCHED).number();
        signal.tellsPurpose = toSchedule != FieldValue.NOT_A_NUMBER;
        if (toSchedule > 0) {
          signal.role = signal.role == Role.PREEMPT_OFF ? Role.SCHEDULE_OFF : Role.SCHEDULE_ON;
        }
      }
      case SCHEDULER_EXIT -> {
        if (signal.pid == 0 && (!word(line, 1).is(AT) || word(line, 2).startsWith(IDLE))) {
          signal.role = Role.IDLE_EXIT;
        }
      }
      case NEED_RESCHED, WAKING, WAKEUP -> signal.first = line.field(PID).number();
      case SWITCH -> {
        signal.first = line.field(PREV_PID).number();
        signal.second = line.field(NEXT_PID).number();
      }
      case VECTOR_ENTRY -> signal.first = line.field(VECTOR).number();
      case DEVICE_ENTRY -> signal.first = line.field(IRQ).number();
      case NMI_HANDLED ->
          signal.duration =
              (line.field(DELTA).isPresent() ? line.field(DELTA) : word(line, 3)).number();
      case RTSL_WINDOW, RTSL_MAXIMUM -> signal.duration = word(line, 1).number();
      case RTSL_IRQ -> {
        signal.first = word(line, 2).withoutSuffix(':').number();
        signal.second = word(line, 4).number();
        signal.duration = word(line, 6).number();
      }
      case RTSL_NMI -> {
        signal.second = word(line, 3).number();
        signal.duration = word(line, 5).number();
      }
      default -> {}
    }
  }

  private static FieldValue word(TraceLine line, int n) {
    return line.field(WORDS[n - 1]);
  }
}
