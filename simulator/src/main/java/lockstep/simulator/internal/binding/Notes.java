package lockstep.simulator.internal.binding;

import java.util.Arrays;
import lockstep.model.internal.automata.Binding;
import lockstep.simulator.internal.trace.Field;
import lockstep.simulator.internal.trace.Flags;
import lockstep.simulator.internal.trace.TraceLine;
import org.jspecify.annotations.Nullable;

/**
 * What some lines mean to a binding, noted in arrays that are used again. This is the part of a
 * replay that runs on all cores, each with notes of its own; {@link Feed} takes them in order.
 */
public final class Notes {
  // A code of 0 or more is an event, shifted to make room for what kind of start it is.
  static final int START_BITS = 2;
  static final int MONITOR_LINE = 3;
  static final int TRANSLATE = -1;
  static final int LOSS = -2;
  static final int WRAP = -3;
  static final int TIME = -4;

  private static final Field ID = Field.named("id");
  private static final Field STATE = Field.named("state");
  private static final Field EVENT = Field.named("event");
  private static final Field PID = Field.named("pid");
  private static final Field NEXT_PID = Field.named("next_pid");
  private static final int FIRST_CAPACITY = 64;

  final Sightings seen;
  int count;
  int[] lines = new int[FIRST_CAPACITY];
  int[] codes = new int[FIRST_CAPACITY];

  /** An instance, or a time. */
  long[] keys = new long[FIRST_CAPACITY];

  /** A translator's note and its CPU, a monitor line's state, or a loss's CPU. */
  long[] details = new long[FIRST_CAPACITY];

  private final CompiledBinding binding;
  private final @Nullable Translator translator;
  private final Binding.Instances instances;
  private final boolean timed;
  private final boolean waitsForThread;
  private final boolean oneTask;
  private final int pid;

  /** With {@code timed}, the time of every line is passed on too. */
  public Notes(CompiledBinding binding, boolean timed) {
    this.binding = binding;
    this.timed = timed;
    translator = binding.translator;
    instances = binding.binding.instances();
    seen = binding.newSightings();
    pid = binding.pid.orElse(TraceLine.ABSENT);
    waitsForThread = binding.needsThread() && binding.pid.isEmpty();
    oneTask = binding.pid.isPresent() && !binding.needsThread();
  }

  /** Notes a line, and rejects one that names no event or lacks the key of its instance. */
  public void add(TraceLine line) {
    if (line.kind() == TraceLine.Kind.TRACEPOINT) {
      addTracepoint(line);
    } else if (line.kind() == TraceLine.Kind.EVENT) {
      addNamed(line);
    } else if (line.kind() == TraceLine.Kind.LOSS) {
      note(line, LOSS, 0, line.cpu());
    } else if (line.kind() == TraceLine.Kind.BUFFER_START) {
      note(line, WRAP, 0, line.cpu());
    }
  }

  private void addNamed(TraceLine line) {
    int event = binding.eventNames.indexOf(line);
    if (event == TraceLine.ABSENT) {
      line.reject();
    } else {
      addTime(line);
      long key = line.cpu() == TraceLine.ABSENT ? InstanceKey.GLOBAL : ownKey(line);
      note(line, event << START_BITS | binding.startOf[event].ordinal(), key, 0);
    }
  }

  private void addTracepoint(TraceLine line) {
    addTime(line);
    if (pid != TraceLine.ABSENT && !seen.thread) {
      seen.thread =
          line.pid() == pid
              || line.field(PID).number() == pid
              || line.field(NEXT_PID).number() == pid;
    }
    int first = count;
    if (translator != null && !waitsForThread) {
      int note = translator.note(line);
      if (note != Translator.SKIP) {
        note(line, TRANSLATE, ownKey(line), (long) line.cpu() << 32 | (note & 0xFFFFFFFFL));
      }
    }
    int tracepoint = binding.lineNames.indexOf(line);
    if (tracepoint >= binding.rules.length) {
      addMonitorLine(line);
    } else if (tracepoint != TraceLine.ABSENT) {
      if (!seen.tracepoints[tracepoint]) {
        seen.tracepoints[tracepoint] = true;
        seen.flags |= line.flags() != Flags.NONE;
      }
      if (!applyRules(line, binding.rules[tracepoint])) {
        // Whatever the line meant is missing from here on, just as if it had been lost.
        count = first;
        note(line, LOSS, 0, line.cpu());
        line.reject();
      }
    }
  }

  private boolean applyRules(TraceLine line, CompiledRule[] rules) {
    boolean applied = false;
    for (CompiledRule each : rules) {
      if (applied && each.rule.otherwise()) {
        continue;
      }
      applied = each.applies(line, seen);
      if (!applied || waitsForThread) {
        continue;
      }
      long key;
      if (each.key == null || instances == Binding.Instances.GLOBAL) {
        key = ownKey(line);
      } else {
        long id = each.key.number(line);
        if (id == Subject.NO_NUMBER) {
          return false;
        }
        key =
            instances == Binding.Instances.PER_CPU
                ? InstanceKey.ofCpu((int) id)
                : InstanceKey.ofTask(id, line.cpu());
      }
      if (isWanted(key)) {
        note(line, each.event << START_BITS | each.rule.start().ordinal(), key, 0);
      }
    }
    return true;
  }

  private void addMonitorLine(TraceLine line) {
    seen.monitorLines = true;
    if (binding.channel == CompiledBinding.Channel.TRACEPOINTS) {
      return;
    }
    int event = binding.eventNames.indexOf(line.field(EVENT));
    if (event == TraceLine.ABSENT) {
      line.reject();
      return;
    }
    long id = line.field(ID).number();
    long key = id == Subject.NO_NUMBER ? ownKey(line) : InstanceKey.ofTask(id, line.cpu());
    if (isWanted(key)) {
      int state = binding.stateNames.indexOf(line.field(STATE));
      note(line, event << START_BITS | MONITOR_LINE, key, state);
    }
  }

  private boolean isWanted(long key) {
    return !oneTask || !InstanceKey.isTask(key) || InstanceKey.pid(key) == pid;
  }

  private long ownKey(TraceLine line) {
    if (instances == Binding.Instances.PER_CPU) {
      return InstanceKey.ofCpu(line.cpu());
    }
    return instances == Binding.Instances.GLOBAL
        ? InstanceKey.GLOBAL
        : InstanceKey.ofTask(line.pid(), line.cpu());
  }

  private void addTime(TraceLine line) {
    if (timed && line.nanos() != TraceLine.ABSENT) {
      note(line, TIME, line.nanos(), 0);
    }
  }

  private void note(TraceLine line, int code, long key, long detail) {
    if (count == codes.length) {
      lines = Arrays.copyOf(lines, 2 * count);
      codes = Arrays.copyOf(codes, 2 * count);
      keys = Arrays.copyOf(keys, 2 * count);
      details = Arrays.copyOf(details, 2 * count);
    }
    lines[count] = line.index();
    codes[count] = code;
    keys[count] = key;
    details[count++] = detail;
  }

  /** How many different events it holds from a kernel monitor's lines, or from all others. */
  long distinctEvents(boolean ofMonitor) {
    return Arrays.stream(codes, 0, count)
        .filter(code -> code >= 0 && isMonitorLine(code) == ofMonitor)
        .map(code -> code >> START_BITS)
        .distinct()
        .count();
  }

  static boolean isMonitorLine(int code) {
    return (code & MONITOR_LINE) == MONITOR_LINE;
  }
}
