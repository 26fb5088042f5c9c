package lockstep.simulator.internal.binding;

import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;
import lockstep.model.internal.automata.Binding;
import lockstep.simulator.internal.trace.TraceLine;
import org.jspecify.annotations.Nullable;

/** Hands the events of {@link Notes} to a replay in file order, through the translator if any. */
public final class Feed {
  private static final Binding.Start[] STARTS = Binding.Start.values();

  /** Takes what the lines mean. Meanwhile, {@link Feed#line} gives the line itself. */
  public interface Sink {
    /**
     * Takes as many events as need no more than a look-up, which is nearly all of them, and returns
     * the index of the first entry that it leaves for the other methods.
     */
    int routineEvents(Entries entries, int from, int to);

    void event(long line, long instance, int event, Binding.Start start);

    /** A kernel monitor's own line, which also tells the state of a one-automaton model, or -1. */
    void monitorEvent(long line, long instance, int event, int state);

    /** Events of a CPU, or of any if that is absent, are missing here. */
    void loss(long line, int cpu);

    /** All the earlier events of some CPU were overwritten. */
    void wrap(long line);

    void time(long line, long nanos);
  }

  private final CompiledBinding binding;
  private final Sink sink;
  private final @Nullable Translation translation;
  private final Sightings seen;

  /** Copies of the lines whose events wait behind one that is held. */
  private final NavigableMap<Long, TraceLine> kept = new TreeMap<>();

  private @Nullable IntFunction<TraceLine> lines;
  private long firstLine;
  private long lastLine = Long.MAX_VALUE;

  public Feed(CompiledBinding binding, Sink sink) {
    this(
        binding,
        sink,
        binding.translator == null || binding.usesMonitorLines()
            ? null
            : new Translation(binding, binding.translator));
  }

  private Feed(CompiledBinding binding, Sink sink, @Nullable Translation translation) {
    this.binding = binding;
    this.sink = sink;
    this.translation = translation;
    seen = binding.newSightings();
  }

  /** A feed that goes on from here for another sink. */
  public Feed copy(Sink other) {
    var copy = new Feed(binding, other, translation == null ? null : translation.copy());
    kept.forEach((number, line) -> copy.kept.put(number, line.copy()));
    return copy;
  }

  /**
   * Passes the notes on and empties them.
   *
   * @param first the number of the line whose index is 0
   * @param byIndex gives the noted lines
   */
  public void deliver(Notes notes, long first, IntFunction<TraceLine> byIndex) {
    Entries entries = notes.entries;
    entries.firstLine = first;
    firstLine = first;
    lines = byIndex;
    if (binding.channel == CompiledBinding.Channel.UNDECIDED) {
      chooseChannel(entries);
    }
    if (translation == null) {
      passOn(entries, entries.count);
    } else {
      translation.translate(entries);
      passOn(translation);
    }
    entries.count = 0;
    lines = null;
  }

  /** Takes in what has turned up in some notes, for {@link #shortfall}. */
  public void learn(Notes notes) {
    seen.addAll(notes.seen);
  }

  /** A model without a binding may share only some event names with the tracepoints. */
  private void chooseChannel(Entries entries) {
    long fromTracepoints = entries.distinctEvents(false);
    long fromMonitor = entries.distinctEvents(true);
    if (fromMonitor > fromTracepoints && (fromTracepoints == 0 || binding.byName)) {
      binding.channel = CompiledBinding.Channel.MONITOR_LINES;
    } else if (fromTracepoints > 0) {
      binding.channel = CompiledBinding.Channel.TRACEPOINTS;
    }
  }

  /** The trace has ended, so nothing is held any longer. */
  public void finish() {
    if (translation != null) {
      translation.giveUp(TraceLine.ABSENT);
      passOn(translation);
    }
  }

  /** Passes on nothing of the lines after this one, though it still looks ahead into them. */
  public void stopAfter(long line) {
    lastLine = line;
  }

  /** The last line all of whose events are passed on, given the last that was delivered. */
  public long settled(long delivered) {
    return kept.isEmpty() ? delivered : kept.firstKey() - 1;
  }

  /** The line that the sink is being told about. It is good until the next call. */
  public TraceLine line(long number) {
    TraceLine line = kept.isEmpty() ? null : kept.get(number);
    return line != null ? line : Objects.requireNonNull(lines).apply((int) (number - firstLine));
  }

  /** What the binding looked for in vain so far. */
  public Shortfall shortfall() {
    return Shortfalls.of(binding, seen);
  }

  private void passOn(Translation from) {
    Entries output = from.output;
    passOn(output, from.ready());
    from.dropReady();
    if (output.count == 0) {
      kept.clear();
      return;
    }
    kept.headMap(output.line(0)).clear();
    long newest = kept.isEmpty() ? 0 : kept.lastKey();
    for (int i = output.count - 1; i >= 0 && output.line(i) > newest; i--) {
      kept.put(output.line(i), line(output.line(i)).copy());
    }
  }

  private void passOn(Entries entries, int count) {
    int end = count;
    while (end > 0 && entries.line(end - 1) > lastLine) {
      end--;
    }
    boolean ofMonitor = binding.usesMonitorLines();
    for (int i = 0; i < end && entries.line(i) <= lastLine; i++) {
      i = ofMonitor ? i : sink.routineEvents(entries, i, end);
      if (i < end) {
        passOn(entries, i, ofMonitor);
      }
    }
  }

  private void passOn(Entries entries, int index, boolean ofMonitor) {
    long line = entries.line(index);
    long key = entries.keys[index];
    int code = entries.codes[index];
    int detail = (int) entries.details[index];
    if (code >= 0 && Entries.isMonitorLine(code) == ofMonitor) {
      int event = code >> Entries.START_BITS;
      if (ofMonitor) {
        sink.monitorEvent(line, key, event, detail);
      } else {
        sink.event(line, key, event, STARTS[code & Entries.MONITOR_LINE]);
      }
    } else if (code == Entries.TIME) {
      sink.time(line, key);
    } else if (code == Entries.LOSS) {
      sink.loss(line, detail);
    } else if (code == Entries.WRAP) {
      sink.wrap(line);
    }
  }
}
