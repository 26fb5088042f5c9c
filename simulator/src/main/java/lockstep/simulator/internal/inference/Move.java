package lockstep.simulator.internal.inference;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What one event does to one set of states, worked out once. */
public final class Move {
  private static final int[] NONE = {};

  private final StateSet from;
  private final int event;
  private final @Nullable StateSet to;
  private final int[] changed;
  private long taken;

  Move(StateSet from, int event, @Nullable StateSet to) {
    this.from = from;
    this.event = event;
    this.to = to;
    changed = to == null ? NONE : changed(from, event, to);
  }

  /** Where it leads, or null if no state allows the event. */
  public @Nullable StateSet to() {
    return to;
  }

  /** The automata that it moves or whose state it reveals. Shared: do not change it. */
  public int[] changed() {
    return changed;
  }

  /** Counts it as taken once more. */
  public void take() {
    taken++;
  }

  /** Adds the transitions that it is sure to stand for, as often as it was taken. */
  void addTo(Coverage coverage) {
    if (to == null || taken == 0) {
      return;
    }
    int[] participants = from.packing.tables.participants(event);
    int[] sources = sources(participants);
    for (int i = 0; i < participants.length; i++) {
      coverage.add(participants[i], sources[i], event, to.known(participants[i]), taken);
    }
    coverage.visit(to);
    taken = 0;
  }

  /** Each participant's state, if that is the same in all the members that allow the event. */
  private int[] sources(int[] participants) {
    int[] sources = new int[participants.length];
    boolean first = true;
    for (int member = 0; member < from.size(); member++) {
      if (from.packing.allows(from.states, member, event)) {
        for (int i = 0; i < participants.length; i++) {
          int state = from.packing.local(from.states, member, participants[i]);
          sources[i] = first || sources[i] == state ? state : StateSet.UNCERTAIN;
        }
        first = false;
      }
    }
    return sources;
  }

  private static int[] changed(StateSet from, int event, StateSet to) {
    int[] changed = new int[from.packing.automata()];
    int count = 0;
    for (int a = 0; a < changed.length; a++) {
      if (from.known(a) != to.known(a)
          || (to.known(a) == StateSet.UNCERTAIN
              && from.packing.tables.automaton(a).observes(event))) {
        changed[count++] = a;
      }
    }
    return Arrays.copyOf(changed, count);
  }
}
