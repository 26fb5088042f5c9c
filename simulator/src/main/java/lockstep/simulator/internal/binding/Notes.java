package lockstep.simulator.internal.binding;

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
  private static final Field ID = Field.named("id");
  private static final Field STATE = Field.named("state");
  private static final Field EVENT = Field.named("event");
  private static final Field PID = Field.named("pid");
  private static final Field NEXT_PID = Field.named("next_pid");
  private static final int ENTRIES_PER_CHUNK = 4096;

  final Sightings seen;
  final Entries entries = new Entries(ENTRIES_PER_CHUNK);

  private final CompiledBinding binding;
  private final @Nullable Translator translator;
  private final Binding.Instances instances;
  private final boolean timed;
  private final boolean waitsForThread;
  private final boolean monitorNamed;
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
    monitorNamed = binding.monitorNamed;
    oneTask = binding.pid.isPresent() && !binding.needsThread();
  }

  /** Notes a line, and rejects one that names no event or lacks the key of its instance. */
  public void add(TraceLine line) {
    if (line.kind() == TraceLine.Kind.TRACEPOINT) {
      addTracepoint(line);
    } else if (line.kind() == TraceLine.Kind.EVENT) {
      addNamed(line);
    } else if (line.kind() == TraceLine.Kind.LOSS) {
      note(line, Entries.LOSS, 0, line.cpu());
    } else if (line.kind() == TraceLine.Kind.BUFFER_START) {
      note(line, Entries.WRAP, 0, line.cpu());
    }
  }

  private void addNamed(TraceLine line) {
    int event = binding.eventNames.indexOf(line);
    if (event == TraceLine.ABSENT) {
      line.reject();
    } else {
      addTime(line);
      long key = line.cpu() == TraceLine.ABSENT ? InstanceKey.GLOBAL : ownKey(line);
      note(line, Entries.codeOf(event, binding.startOf[event]), key, 0);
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
    int first = entries.count;
    if (translator != null && !waitsForThread) {
      int note = translator.note(line);
      if (note != Translator.SKIP) {
        note(line, Entries.TRANSLATE, ownKey(line), (long) line.cpu() << 32 | (note & 0xFFFFFFFFL));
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
        entries.count = first;
        note(line, Entries.LOSS, 0, line.cpu());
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
        note(line, Entries.codeOf(each.event, each.rule.start()), key, 0);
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
      if (monitorNamed) {
        line.reject();
      }
      return;
    }
    long id = line.field(ID).number();
    long key = id == Subject.NO_NUMBER ? ownKey(line) : InstanceKey.ofTask(id, line.cpu());
    if (isWanted(key)) {
      int state = binding.stateNames.indexOf(line.field(STATE));
      note(line, event << Entries.START_BITS | Entries.MONITOR_LINE, key, state);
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
      note(line, Entries.TIME, line.nanos(), 0);
    }
  }

  private void note(TraceLine line, int code, long key, long detail) {
    entries.add(line.index(), code, key, detail);
  }
}
