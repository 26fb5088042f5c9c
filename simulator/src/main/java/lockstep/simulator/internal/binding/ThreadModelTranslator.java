package lockstep.simulator.internal.binding;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lockstep.model.internal.product.Tables;
import lockstep.simulator.internal.trace.Field;
import lockstep.simulator.internal.trace.FieldValue;
import lockstep.simulator.internal.trace.Flags;
import lockstep.simulator.internal.trace.NameTable;
import lockstep.simulator.internal.trace.TraceLine;

/**
 * The two things in the thread model that one line does not tell.
 *
 * <p>Interrupts are traced as masked in the same way when a thread masks them, when an exception
 * begins and when an interrupt does. It was an interrupt if a handler shows itself before they are
 * unmasked.
 *
 * <p>A thread that leaves the CPU asleep is blocking if its last lock event made it wait, and
 * suspending otherwise.
 */
final class ThreadModelTranslator implements Translator {
  private enum Note {
    /** Stands first, since its number is {@link Translator#SKIP}. */
    NOTHING,
    MASK,
    MASK_ON_ENTRY,
    IN_HANDLER,
    UNMASK,
    LOCK_WAITS,
    LOCK_GOES_ON,
    OUT_RUNNABLE,
    OUT_ASLEEP
  }

  private static final Note[] NOTES = Note.values();
  private static final String TIMER = "local_timer_entry";

  /** What each tracepoint suggests, before its fields are looked at. */
  private static final List<Map.Entry<String, Note>> TRACEPOINTS =
      Stream.of(
              entries(Note.MASK, "irq_disable"),
              entries(Note.UNMASK, "irq_enable"),
              entries(Note.OUT_ASLEEP, "sched_switch"),
              entries(Note.LOCK_WAITS, "rt_mutex_block", "rwlock_block"),
              entries(Note.LOCK_GOES_ON, "rt_mutex_lock", "rt_mutex_acquired", "rt_mutex_abandon"),
              entries(Note.LOCK_GOES_ON, "rwlock_lock", "rwlock_acquired", "rwlock_abandon"),
              entries(Note.IN_HANDLER, TIMER, "irq_handler_entry", "irq_work_entry", "ipi_entry"),
              entries(Note.IN_HANDLER, "reschedule_entry", "x86_platform_ipi_entry"),
              entries(Note.IN_HANDLER, "call_function_entry", "call_function_single_entry"))
          .flatMap(List::stream)
          .toList();

  private static final NameTable NAMES =
      new NameTable(TRACEPOINTS.stream().map(Map.Entry::getKey).toList());

  /**
   * Callers that enter the kernel: on x86, on x86 before 5.8, on arm64, and perf's bare address.
   */
  private static final byte[][] ENTRY_CALLERS = {
    bytes("irqentry_enter"), bytes("trace_hardirqs_off_thunk"), bytes("enter_from_"), bytes("0x")
  };

  private static final byte[] NMI_CALLER = bytes("irqentry_nmi_enter");
  private static final byte[] RUNNABLE = bytes("R");
  private static final Field CALLER = Field.named("caller");
  private static final Field PREV_PID = Field.named("prev_pid");
  private static final Field PREV_STATE = Field.named("prev_state");

  private final Tables tables;
  private final int pid;
  private final int threadMasks;
  private final int threadUnmasks;
  private final int handlerBegins;
  private final int handlerEnds;
  private final int preempt;
  private final int suspend;
  private final int blocking;

  // By CPU, from 1; 0 is for a trace without that column.
  private final BitSet undecided = new BitSet();
  private final BitSet inHandler = new BitSet();
  private boolean waitsForLock;

  ThreadModelTranslator(Tables tables, int pid) {
    this.tables = tables;
    this.pid = pid;
    threadMasks = tables.eventIndex("local_irq_disable");
    threadUnmasks = tables.eventIndex("local_irq_enable");
    handlerBegins = tables.eventIndex("hw_local_irq_disable");
    handlerEnds = tables.eventIndex("hw_local_irq_enable");
    preempt = tables.eventIndex("sched_switch_preempt");
    suspend = tables.eventIndex("sched_switch_suspend");
    blocking = tables.eventIndex("sched_switch_blocking");
  }

  @Override
  public Map<String, List<String>> sources() {
    return Map.of(
        "preemptirq:irq_disable",
        List.of("local_irq_disable", "hw_local_irq_disable"),
        "preemptirq:irq_enable",
        List.of("local_irq_enable", "hw_local_irq_enable"),
        "irq_vectors:" + TIMER,
        List.of("hw_local_irq_disable"),
        "sched:sched_switch",
        List.of("sched_switch_preempt", "sched_switch_suspend", "sched_switch_blocking"));
  }

  @Override
  public List<List<String>> lookAlikes(Predicate<String> recorded, boolean hasFlags) {
    List<List<String>> alike = new ArrayList<>();
    if (!hasFlags && !recorded.test(TIMER)) {
      alike.add(List.of("local_irq_disable", "hw_local_irq_disable"));
      alike.add(List.of("local_irq_enable", "hw_local_irq_enable"));
    }
    if (!recorded.test("rt_mutex_lock") && !recorded.test("rwlock_lock")) {
      alike.add(List.of("sched_switch_suspend", "sched_switch_blocking"));
    }
    return alike;
  }

  @Override
  @SuppressWarnings("EnumOrdinal")
  public int note(TraceLine line) {
    return classify(line).ordinal();
  }

  private Note classify(TraceLine line) {
    int known = NAMES.indexOf(line);
    if (known == TraceLine.ABSENT) {
      int flags = line.flags();
      return Flags.hardIrq(flags) && !Flags.nmi(flags) ? Note.IN_HANDLER : Note.NOTHING;
    }
    Note note = TRACEPOINTS.get(known).getValue();
    return switch (note) {
      case MASK -> classifyMask(line);
      case OUT_ASLEEP -> classifySwitch(line);
      case LOCK_WAITS, LOCK_GOES_ON -> line.pid() == pid ? note : Note.NOTHING;
      default -> note;
    };
  }

  private static Note classifyMask(TraceLine line) {
    FieldValue caller = line.field(CALLER);
    // The model has nmi_entry for this, and the kernel traces no irq_enable to go with it.
    if (Flags.nmi(line.flags()) || caller.startsWith(NMI_CALLER)) {
      return Note.NOTHING;
    }
    if (!caller.isPresent()) {
      return Note.MASK_ON_ENTRY;
    }
    for (byte[] entry : ENTRY_CALLERS) {
      if (caller.startsWith(entry)) {
        return Note.MASK_ON_ENTRY;
      }
    }
    return Note.MASK;
  }

  private Note classifySwitch(TraceLine line) {
    if (line.field(PREV_PID).number() != pid) {
      return Note.NOTHING;
    }
    return line.field(PREV_STATE).startsWith(RUNNABLE) ? Note.OUT_RUNNABLE : Note.OUT_ASLEEP;
  }

  @Override
  public void translate(int note, int cpu, Emitter out) {
    int slot = cpu + 1;
    switch (NOTES[note]) {
      case MASK -> {
        decide(slot, false, out);
        inHandler.clear(slot);
        out.emit(threadMasks);
      }
      case MASK_ON_ENTRY -> {
        inHandler.clear(slot);
        undecided.set(slot);
        out.hold(threadMasks);
      }
      case IN_HANDLER -> decide(slot, true, out);
      case UNMASK -> {
        decide(slot, false, out);
        out.emit(inHandler.get(slot) ? handlerEnds : threadUnmasks);
        inHandler.clear(slot);
      }
      case LOCK_WAITS -> waitsForLock = true;
      case LOCK_GOES_ON -> waitsForLock = false;
      case OUT_RUNNABLE -> out.emit(preempt);
      case OUT_ASLEEP -> out.emit(waitsForLock ? blocking : suspend);
      case NOTHING -> {}
    }
  }

  private void decide(int slot, boolean interrupt, Emitter out) {
    if (undecided.get(slot)) {
      undecided.clear(slot);
      inHandler.set(slot, interrupt);
      out.release(interrupt ? handlerBegins : threadMasks);
    }
  }

  @Override
  public void lose(int cpu) {
    int from = cpu + 1;
    int to = cpu == TraceLine.ABSENT ? Integer.MAX_VALUE : from + 1;
    undecided.clear(from, to);
    inHandler.clear(from, to);
    waitsForLock = false;
  }

  @Override
  public Translator copy() {
    var copy = new ThreadModelTranslator(tables, pid);
    copy.undecided.or(undecided);
    copy.inHandler.or(inHandler);
    copy.waitsForLock = waitsForLock;
    return copy;
  }

  private static List<Map.Entry<String, Note>> entries(Note note, String... names) {
    return Stream.of(names).map(name -> Map.entry(name, note)).toList();
  }

  private static byte[] bytes(String text) {
    return text.getBytes(US_ASCII);
  }
}
