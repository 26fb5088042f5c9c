package lockstep.model.internal.check.explicit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import lockstep.model.internal.product.AutomatonTable;
import lockstep.model.internal.product.Tables;

/**
 * Which events can change places. If a state was first found by event e, and e then f always ends
 * where f then e can, then f need not be tried there when it has the lower number: that successor
 * is found the other way round, and no later. So every state is still found, at its true distance,
 * but most by one transition rather than all. This is a sleep set (Godefroid) that looks one step
 * back.
 */
final class Swaps {
  /** Past this, finding out would cost more than it saves, and no order is changed. */
  private static final long MAX_PAIRS_PER_AUTOMATON = 1_000_000;

  private final Tables tables;

  // By event, the events that cannot always be moved ahead of it. Made when first needed.
  private final List<BitSet> stuckBehind = new ArrayList<>();

  Swaps(Tables tables) {
    this.tables = tables;
  }

  /**
   * The work grows with the square of the events, so it waits until the search has done as much.
   */
  boolean areWorthFinding(long statesSoFar) {
    return statesSoFar * 4 >= (long) tables.eventCount() * tables.eventCount();
  }

  /** By group of the masks, then by the event that led to a state plus one, the events to try. */
  long[][] worthTrying(Product product) {
    int events = tables.eventCount();
    if (stuckBehind.isEmpty()) {
      Stream.generate(BitSet::new).limit(events).forEach(stuckBehind::add);
      tables.automata().forEach(this::examine);
    }
    long[][] masks = new long[product.masks().groups()][events + 1];
    for (int arrival = Outbox.NO_EVENT; arrival < events; arrival++) {
      for (int event = 0; event < events; event++) {
        if (event >= arrival || isStuck(product, arrival, event)) {
          masks[event / Long.SIZE][arrival + 1] |= 1L << event;
        }
      }
    }
    return masks;
  }

  /** An event with a choice is always tried forwards, since that is how its targets are counted. */
  private boolean isStuck(Product product, int arrival, int event) {
    return product.reversed()
        ? stuckBehind.get(event).get(arrival)
        : stuckBehind.get(arrival).get(event) || product.moves().forks(event).length > 0;
  }

  private void examine(AutomatonTable automaton) {
    long pairs = 0;
    for (int s = 0; s < automaton.stateCount(); s++) {
      for (int middle : automaton.transitionTargets(s)) {
        pairs += automaton.transitionTargets(middle).length;
      }
    }
    if (pairs > MAX_PAIRS_PER_AUTOMATON) {
      for (int first : automaton.alphabet()) {
        Arrays.stream(automaton.alphabet()).forEach(stuckBehind.get(first)::set);
      }
      return;
    }
    for (int s = 0; s < automaton.stateCount(); s++) {
      int[] events = automaton.transitionEvents(s);
      for (int i = 0; i < events.length; i++) {
        examine(automaton, s, events[i], automaton.transitionTargets(s)[i]);
      }
    }
  }

  /** Only first targets are tried the other way round, which can but miss a swap. */
  private void examine(AutomatonTable automaton, int from, int first, int middle) {
    BitSet stuck = stuckBehind.get(first);
    int[] events = automaton.transitionEvents(middle);
    for (int i = 0; i < events.length; i++) {
      if (!stuck.get(events[i])) {
        int other = automaton.target(from, events[i]);
        if (other == AutomatonTable.REFUSED
            || automaton.target(other, first) != automaton.transitionTargets(middle)[i]) {
          stuck.set(events[i]);
        }
      }
    }
  }
}
