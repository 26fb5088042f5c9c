package lockstep.simulator.internal.inference;

/** Tells which automata stayed put over a run of state sets. */
public final class Spread {
  private final StateSet first;
  private final long[] varying;

  public Spread(StateSet first) {
    this.first = first;
    varying = first.varying.clone();
  }

  public void add(StateSet set) {
    for (int w = 0; w < varying.length; w++) {
      varying[w] |= set.varying[w] | (set.states[w] ^ first.states[w]);
    }
  }

  public void add(Spread other) {
    add(other.first);
    for (int w = 0; w < varying.length; w++) {
      varying[w] |= other.varying[w];
    }
  }

  public Spread copy() {
    var copy = new Spread(first);
    copy.add(this);
    return copy;
  }

  /** Whether the automaton was sure to be in one and the same state in all of them. */
  public boolean isSteady(int automaton) {
    return first.packing.local(varying, 0, automaton) == 0;
  }
}
