package lockstep.model.internal.check.search;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import lockstep.model.internal.support.LimitException;
import org.jspecify.annotations.Nullable;

/** What an engine has learnt. It is filled in along the way, so a search cut short leaves some. */
public final class Answers {
  private BigInteger states = BigInteger.ZERO;
  private BigInteger transitions = BigInteger.ZERO;
  private boolean counted;
  private final Map<Integer, BitSet> reached = new HashMap<>();
  private final BitSet occurring = new BitSet();
  private final BitSet met = new BitSet();
  private final SortedMap<Integer, Run> runs = new TreeMap<>();
  private @Nullable Run blocking;
  private boolean deadlock;
  private @Nullable String limit;

  public void sawAtLeast(BigInteger stateCount) {
    states = stateCount;
  }

  /** Gives the exact size, once every reachable local state and possible event has been noted. */
  public void count(BigInteger stateCount, BigInteger transitionCount) {
    states = stateCount;
    transitions = transitionCount;
    counted = true;
  }

  public void reach(int automaton, int state) {
    reached.computeIfAbsent(automaton, unused -> new BitSet()).set(state);
  }

  public void occur(int event) {
    occurring.set(event);
  }

  public void meet(int goal) {
    met.set(goal);
  }

  public void meet(int goal, Run run) {
    met.set(goal);
    runs.put(goal, run);
  }

  /** Notes a run after which no marked state can be reached, and whether the model can stop. */
  public void block(Run run, boolean canStop) {
    blocking = run;
    deadlock = canStop;
  }

  public void cutShort(String reason) {
    limit = reason;
  }

  /** Exact if {@link #isCounted}, and otherwise a lower bound. */
  public BigInteger states() {
    return states;
  }

  public BigInteger transitions() {
    return transitions;
  }

  public boolean isCounted() {
    return counted;
  }

  public boolean reaches(int automaton, int state) {
    BitSet local = reached.get(automaton);
    return local != null && local.get(state);
  }

  public boolean occurs(int event) {
    return occurring.get(event);
  }

  public boolean meets(int goal) {
    return met.get(goal);
  }

  public boolean meetsAny() {
    return !met.isEmpty();
  }

  /** By goal number. */
  public SortedMap<Integer, Run> runs() {
    return runs;
  }

  public Optional<Run> blocking() {
    return Optional.ofNullable(blocking);
  }

  public boolean isDeadlock() {
    return deadlock;
  }

  /** The limit that ended the search early, if one did. */
  public Optional<String> limit() {
    return Optional.ofNullable(limit);
  }

  /** Throws {@link LimitException} if the search ended early. */
  public Answers requireComplete() {
    if (limit != null) {
      throw new LimitException(limit);
    }
    return this;
  }
}
