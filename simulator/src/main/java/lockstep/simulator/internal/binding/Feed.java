package lockstep.simulator.internal.binding;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import lockstep.model.internal.automata.Binding;
import lockstep.simulator.internal.trace.TraceLine;
import org.jspecify.annotations.Nullable;

/** Hands the events of {@link Notes} to a replay in file order, through the translator if any. */
public final class Feed {
  /** For how many lines a translator may hold an event back. */
  private static final int MAX_HOLD = 4096;

  private static final Binding.Start[] STARTS = Binding.Start.values();

  /** Takes what the lines mean. Meanwhile, {@link Feed#line} gives the line itself. */
  public interface Sink {
    void event(long line, long instance, int event, Binding.Start start);

    /** A kernel monitor's own line, which also tells the state of a one-automaton model, or -1. */
    void monitorEvent(long line, long instance, int event, int state);

    /** Events of a CPU, or of any if that is absent, are missing here. */
    void loss(long line, int cpu);

    /** All the earlier events of some CPU were overwritten. */
    void wrap(long line);

    void time(long line, long nanos);
  }

  /** A note that waits behind an event that is held, or is that event. */
  private static final class Waiting {
    final long line;
    final long key;
    final long detail;
    int code;
    boolean held;
    @Nullable TraceLine text;

    Waiting(long line, int code, long key, long detail) {
      this.line = line;
      this.code = code;
      this.key = key;
      this.detail = detail;
    }

    Waiting copy() {
      var copy = new Waiting(line, code, key, detail);
      copy.held = held;
      copy.text = text == null ? null : text.copy();
      return copy;
    }
  }

  private static final int NOTHING = Integer.MIN_VALUE;

  private final CompiledBinding binding;
  private final Sink sink;
  private final @Nullable Translator translator;
  private final Sightings seen;
  private final Deque<Waiting> waiting = new ArrayDeque<>();
  private final List<Waiting> holds = new ArrayList<>();
  private final Emitter emitter = new Emitter();
  private @Nullable IntFunction<TraceLine> lines;
  private @Nullable TraceLine keptLine;
  private long firstLine;
  private long lastLine = Long.MAX_VALUE;

  public Feed(CompiledBinding binding, Sink sink) {
    this(binding, sink, binding.translator);
  }

  private Feed(CompiledBinding binding, Sink sink, @Nullable Translator translator) {
    this.binding = binding;
    this.sink = sink;
    this.translator = translator == null ? null : translator.copy();
    seen = binding.newSightings();
  }

  /** A feed that goes on from here for another sink. */
  public Feed copy(Sink other) {
    var copy = new Feed(binding, other, translator);
    for (Waiting each : waiting) {
      Waiting twin = each.copy();
      copy.waiting.add(twin);
      if (twin.held) {
        copy.holds.add(twin);
      }
    }
    return copy;
  }

  /**
   * Passes the notes on and empties them.
   *
   * @param first the number of the line whose index is 0
   * @param byIndex gives the noted lines
   */
  public void deliver(Notes notes, long first, IntFunction<TraceLine> byIndex) {
    firstLine = first;
    lines = byIndex;
    seen.addAll(notes.seen);
    if (binding.channel == CompiledBinding.Channel.UNDECIDED) {
      chooseChannel(notes);
    }
    boolean ofMonitor = binding.usesMonitorLines();
    for (int i = 0; i < notes.count; i++) {
      int code = notes.codes[i];
      long line = first + notes.lines[i];
      if (code >= 0
          ? Notes.isMonitorLine(code) != ofMonitor
          : code == Notes.TRANSLATE && ofMonitor) {
        continue;
      }
      if (translator == null) {
        dispatch(line, code, notes.keys[i], notes.details[i]);
      } else {
        translate(translator, line, code, notes.keys[i], notes.details[i]);
      }
    }
    notes.count = 0;
    for (var last = waiting.descendingIterator(); last.hasNext(); ) {
      Waiting each = last.next();
      if (each.text != null) {
        break;
      }
      each.text = line(each.line).copy();
    }
    lines = null;
  }

  /** A model without a binding may share only some event names with the tracepoints. */
  private void chooseChannel(Notes notes) {
    long fromTracepoints = notes.distinctEvents(false);
    long fromMonitor = notes.distinctEvents(true);
    if (fromMonitor > fromTracepoints && (fromTracepoints == 0 || binding.byName)) {
      binding.channel = CompiledBinding.Channel.MONITOR_LINES;
    } else if (fromTracepoints > 0) {
      binding.channel = CompiledBinding.Channel.TRACEPOINTS;
    }
  }

  /** The trace has ended, so nothing is held any longer. */
  public void finish() {
    giveUp(TraceLine.ABSENT);
    drain();
  }

  /** Passes on nothing of the lines after this one, though it still looks ahead into them. */
  public void stopAfter(long line) {
    lastLine = line;
  }

  /** The last line all of whose events are passed on, given the last that was delivered. */
  public long settled(long delivered) {
    return waiting.isEmpty() ? delivered : waiting.getFirst().line - 1;
  }

  /** The line that the sink is being told about. It is good until the next call. */
  public TraceLine line(long number) {
    return keptLine != null
        ? keptLine
        : Objects.requireNonNull(lines).apply((int) (number - firstLine));
  }

  /** What the binding looked for in vain so far. */
  public Shortfall shortfall() {
    return Shortfalls.of(binding, seen);
  }

  private void translate(Translator with, long line, int code, long key, long detail) {
    while (!holds.isEmpty() && line - holds.get(0).line > MAX_HOLD) {
      holds.remove(0).held = false;
    }
    if (code == Notes.TRANSLATE) {
      emitter.line = line;
      emitter.key = key;
      emitter.cpu = (int) (detail >> 32);
      with.translate((int) detail, emitter.cpu, emitter);
    } else {
      if (code == Notes.LOSS) {
        giveUp((int) detail);
        with.lose((int) detail);
      }
      pass(line, code, key, detail);
    }
    drain();
  }

  private final class Emitter implements Translator.Emitter {
    long line;
    long key;
    int cpu;

    @Override
    public void emit(int event) {
      pass(line, codeOf(event), key, 0);
    }

    @Override
    public void hold(int fallback) {
      giveUp(cpu);
      var held = new Waiting(line, codeOf(fallback), key, cpu);
      held.held = true;
      waiting.add(held);
      holds.add(held);
    }

    @Override
    public void release(int event) {
      for (int i = 0; i < holds.size(); i++) {
        if (holds.get(i).detail == cpu) {
          Waiting held = holds.remove(i);
          held.code = codeOf(event);
          held.held = false;
          drain();
          return;
        }
      }
    }

    private int codeOf(int event) {
      return event < 0 ? NOTHING : event << Notes.START_BITS | binding.startOf[event].ordinal();
    }
  }

  private void giveUp(int cpu) {
    for (int i = holds.size() - 1; i >= 0; i--) {
      if (cpu == TraceLine.ABSENT || holds.get(i).detail == cpu) {
        holds.remove(i).held = false;
      }
    }
  }

  private void pass(long line, int code, long key, long detail) {
    if (waiting.isEmpty()) {
      dispatch(line, code, key, detail);
    } else {
      waiting.add(new Waiting(line, code, key, detail));
    }
  }

  private void drain() {
    while (!waiting.isEmpty() && !waiting.getFirst().held) {
      Waiting next = waiting.removeFirst();
      keptLine = next.text;
      dispatch(next.line, next.code, next.key, next.detail);
      keptLine = null;
    }
  }

  private void dispatch(long line, int code, long key, long detail) {
    if (line > lastLine) {
      return;
    }
    if (code >= 0) {
      int event = code >> Notes.START_BITS;
      if (Notes.isMonitorLine(code)) {
        sink.monitorEvent(line, key, event, (int) detail);
      } else {
        sink.event(line, key, event, STARTS[code & Notes.MONITOR_LINE]);
      }
    } else if (code == Notes.TIME) {
      sink.time(line, key);
    } else if (code == Notes.LOSS) {
      sink.loss(line, (int) detail);
    } else if (code == Notes.WRAP) {
      sink.wrap(line);
    }
  }
}
