package lockstep.simulator.internal.replay;

import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import lockstep.model.internal.product.Tables;
import lockstep.simulator.internal.inference.StateSet;
import org.jspecify.annotations.Nullable;

/** One running copy of the model, with as much of its past as an explanation needs. */
final class Instance {
  /** How many occurrences of each event are remembered. */
  static final int RECENT = 4;

  /** The low bits of a remembered occurrence, which order the events of one line. */
  private static final int ORDER_BITS = 6;

  final long key;

  /** Whoever may change it; all others share it with a checkpoint, and copy it first. */
  final Object owner;

  /** Null while it is not being watched. */
  @Nullable StateSet states;

  private final int automata;

  // The line that each automaton has been in its state since, then each event's last occurrences.
  private final long[] past;
  private long latest;

  Instance(long key, Object owner, Tables tables) {
    this.key = key;
    this.owner = owner;
    automata = tables.automata().size();
    past = new long[automata + RECENT * tables.eventCount()];
  }

  Instance(Instance original, Object owner) {
    this.owner = owner;
    key = original.key;
    states = original.states;
    automata = original.automata;
    past = original.past.clone();
    latest = original.latest;
  }

  void begin(StateSet set, long line) {
    states = set;
    Arrays.fill(past, 0, automata, line);
  }

  void advance(StateSet set, int[] changed, long line) {
    states = set;
    for (int automaton : changed) {
      past[automaton] = line;
    }
  }

  void remember(int event, long line) {
    int at = automata + RECENT * event;
    for (int i = RECENT - 1; i > 0; i--) {
      past[at + i] = past[at + i - 1];
    }
    latest = Math.max(line << ORDER_BITS, Math.min(latest + 1, ((line + 1) << ORDER_BITS) - 1));
    past[at] = latest;
  }

  long lastLine() {
    return latest >>> ORDER_BITS;
  }

  /** The line that put an automaton in its state, or 0 if it has been there from the start. */
  long since(int automaton) {
    return past[automaton];
  }

  /** The last few events of an automaton's alphabet, oldest first. */
  List<Violation.Past> recent(Tables tables, int automaton) {
    var byOrder = new TreeMap<Long, Integer>();
    for (int event : tables.automaton(automaton).alphabet()) {
      for (int i = 0; i < RECENT; i++) {
        byOrder.put(past[automata + RECENT * event + i], event);
      }
    }
    byOrder.remove(0L);
    return byOrder.entrySet().stream()
        .skip(Math.max(0, byOrder.size() - RECENT))
        .map(e -> new Violation.Past(e.getKey() >>> ORDER_BITS, tables.eventName(e.getValue())))
        .toList();
  }

  long bytes() {
    return 64 + 8L * past.length;
  }
}
