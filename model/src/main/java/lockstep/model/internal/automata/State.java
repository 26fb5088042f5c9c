package lockstep.model.internal.automata;

import org.jspecify.annotations.Nullable;

/**
 * A state of one automaton.
 *
 * @param invariant what must hold while a hybrid automaton stays here
 * @param position its centre, or null to have it placed automatically
 */
public record State(
    String name,
    boolean initial,
    boolean marked,
    boolean forbidden,
    Condition invariant,
    @Nullable Point position) {

  public static State named(String name) {
    return new State(name, false, false, false, Condition.ALWAYS, null);
  }

  public State withName(String newName) {
    return new State(newName, initial, marked, forbidden, invariant, position);
  }

  public State withInitial(boolean value) {
    return new State(name, value, marked, forbidden, invariant, position);
  }

  public State withMarked(boolean value) {
    return new State(name, initial, value, forbidden, invariant, position);
  }

  public State withForbidden(boolean value) {
    return new State(name, initial, marked, value, invariant, position);
  }

  public State withInvariant(Condition value) {
    return new State(name, initial, marked, forbidden, value, position);
  }

  public State withPosition(@Nullable Point value) {
    return new State(name, initial, marked, forbidden, invariant, value);
  }
}
