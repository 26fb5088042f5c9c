package lockstep.simulator.internal.inference;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What one event does to one set of states, worked out once. */
public final class Move {
  private static final int[] NONE = {};

  private final @Nullable Spread sources;
  private final int event;
  private final @Nullable StateSet to;
  private final int[] changed;
  private long taken;

  /** The sources are those members of {@code from} that allow the event. */
  Move(StateSet from, int event, @Nullable Spread sources, @Nullable StateSet to) {
    this.sources = sources;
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
    if (sources == null || to == null || taken == 0) {
      return;
    }
    for (int automaton : to.packing.tables.participants(event)) {
      coverage.add(automaton, sources.known(automaton), event, to.known(automaton), taken);
    }
    coverage.visit(to);
    taken = 0;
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
