package lockstep.simulator.internal.binding;

import java.util.List;
import lockstep.simulator.internal.inference.StateSet;
import lockstep.simulator.internal.trace.TraceLine;
import org.jspecify.annotations.Nullable;

/**
 * What a hybrid model demands beyond its tables: guards, clocks and invariants. A replay calls it
 * in file order. Instances are {@link InstanceKey}s.
 */
public interface Guards {
  /**
   * A violation that the tables do not show. The replay then stops that instance.
   *
   * @param reason a sentence without its full stop
   */
  record Veto(long instance, int automaton, String reason) {}

  /** An instance begins to be watched, in one of these states. */
  void start(long instance, StateSet states, TraceLine line);

  /** The tables accept an event; null if the guards do too. */
  @Nullable Veto step(long instance, StateSet before, int event, StateSet after, TraceLine line);

  /** A timer that has run out by this time. Asked before each line's events, until it is null. */
  @Nullable Veto expired(long nanos);

  /** An instance is no longer watched, after a violation or a loss. */
  void stop(long instance);

  void stopAll();

  /** Why some guards or invariants could not be decided, as clauses; then the replay is no pass. */
  List<String> undecided();

  /** Sentences on what was taken for granted. */
  List<String> assumptions();

  /** Independent guards in the same state, for a checkpoint. */
  Guards copy();
}
