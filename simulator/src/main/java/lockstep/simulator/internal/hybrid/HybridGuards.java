package lockstep.simulator.internal.hybrid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.IntStream;
import lockstep.model.internal.product.Tables;
import lockstep.simulator.internal.binding.Guards;
import lockstep.simulator.internal.binding.InstanceKey;
import lockstep.simulator.internal.hybrid.HybridAutomaton.Transition;
import lockstep.simulator.internal.inference.StateSet;
import lockstep.simulator.internal.trace.TraceLine;
import org.jspecify.annotations.Nullable;

/**
 * The clocks and timers of every instance. An event is judged as the kernel judges it: by the
 * invariant of the state that it leaves, then by its guard; then it resets clocks and sets the
 * timer. Where inference has not yet found an automaton's state, only what holds in all the
 * possible ones is acted on.
 */
public final class HybridGuards implements Guards {
  /**
   * A running invariant.
   *
   * @param since the time that it runs from
   */
  private record Timer(long lastValid, long instance, int automaton, int state, long since) {}

  /** One automaton of one instance. It is replaced, never changed, so copies can share it. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Clocks(long[] resets, @Nullable Timer timer) {}

  private final List<HybridAutomaton> automata;
  private final GuardParameters parameters;
  private final GuardJudge judge;
  private final Map<Long, Clocks[]> instances = new HashMap<>();
  private final TreeSet<Timer> timers =
      new TreeSet<>(
          Comparator.comparingLong(Timer::lastValid)
              .thenComparingLong(Timer::instance)
              .thenComparingInt(Timer::automaton));

  private HybridGuards(List<HybridAutomaton> automata, GuardParameters parameters) {
    this.automata = automata;
    this.parameters = parameters;
    judge = new GuardJudge(parameters);
  }

  /** Refuses guards and invariants that the kernel's rules give no meaning. */
  public static HybridGuards of(Tables tables) {
    var parameters = new GuardParameters(tables.model());
    return new HybridGuards(
        IntStream.range(0, tables.automata().size())
            .filter(index -> tables.automaton(index).automaton().isHybrid())
            .mapToObj(index -> new HybridAutomaton(tables, index, parameters))
            .toList(),
        parameters);
  }

  @Override
  public void start(long instance, StateSet states, TraceLine line) {
    stop(instance);
    var all = new Clocks[automata.size()];
    for (int a = 0; a < all.length; a++) {
      long[] resets = new long[automata.get(a).clocks.size()];
      Arrays.fill(resets, GuardJudge.UNSET);
      all[a] = new Clocks(resets, null);
    }
    instances.put(instance, all);
  }

  @Override
  public @Nullable Veto step(
      long instance, StateSet before, int event, StateSet after, TraceLine line) {
    Clocks[] all = Objects.requireNonNull(instances.get(instance));
    for (int a = 0; a < all.length; a++) {
      HybridAutomaton automaton = automata.get(a);
      if (!automaton.table.observes(event)) {
        continue;
      }
      long now = GuardJudge.timeOf(line);
      Timer timer = all[a].timer();
      if (timer != null && now > timer.lastValid()) {
        return overrun(timer, now);
      }
      List<Transition> possible = new ArrayList<>(1);
      String objection = null;
      boolean allowed = false;
      for (int state : before.possible(automaton.index)) {
        Transition transition = automaton.transition(state, event);
        if (transition != null) {
          possible.add(transition);
          objection = judge.objection(transition, all[a].resets(), line);
          allowed |= objection == null;
        }
      }
      if (!allowed && objection != null) {
        return new Veto(instance, automaton.index, objection);
      }
      long[] resets = reset(all[a].resets(), possible, now);
      long setting = possible.stream().filter(each -> automaton.setsTimer(each, event)).count();
      if (setting > 0) {
        cancel(timer);
        int state = after.known(automaton.index);
        boolean certain = setting == possible.size() && state != StateSet.UNCERTAIN;
        timer = certain ? arm(instance, a, state, resets, now) : null;
      }
      all[a] = new Clocks(resets, timer);
    }
    return null;
  }

  /** A clock that only some of the possible transitions reset is as unknown as an unset one. */
  private static long[] reset(long[] before, List<Transition> possible, long now) {
    long[] resets = before.clone();
    for (Transition transition : possible) {
      for (int clock : transition.resets()) {
        boolean certain = possible.stream().allMatch(each -> each.resets().contains(clock));
        resets[clock] = certain ? now : GuardJudge.UNSET;
      }
    }
    return resets;
  }

  private @Nullable Timer arm(long instance, int automaton, int state, long[] resets, long now) {
    Constraint invariant = automata.get(automaton).invariant(state);
    if (invariant == null) {
      return null;
    }
    long reset = resets[invariant.clock()];
    long since = reset == GuardJudge.UNSET ? now : reset;
    if (!judge.canTime(invariant, since)) {
      return null;
    }
    var timer = new Timer(invariant.lastValidTime(since), instance, automaton, state, since);
    timers.add(timer);
    return timer;
  }

  @Override
  public @Nullable Veto expired(long nanos) {
    if (timers.isEmpty() || timers.first().lastValid() >= nanos) {
      return null;
    }
    Timer timer = timers.first();
    timers.remove(timer);
    return overrun(timer, nanos);
  }

  private Veto overrun(Timer timer, long nanos) {
    HybridAutomaton automaton = automata.get(timer.automaton());
    Constraint invariant = Objects.requireNonNull(automaton.invariant(timer.state()));
    String owner = InstanceKey.label(timer.instance());
    return new Veto(
        timer.instance(),
        automaton.index,
        "the invariant %s of %s has run out%s: the bound is %s, and %s have passed"
            .formatted(
                invariant.source(),
                automaton.table.stateName(timer.state()),
                owner.isEmpty() ? "" : " for " + owner,
                invariant.bound(),
                new Quantity(nanos - timer.since(), Quantity.Unit.NANOS)));
  }

  @Override
  public void stop(long instance) {
    Clocks[] all = instances.remove(instance);
    if (all != null) {
      Arrays.stream(all).forEach(clocks -> cancel(clocks.timer()));
    }
  }

  private void cancel(@Nullable Timer timer) {
    if (timer != null) {
      timers.remove(timer);
    }
  }

  @Override
  public void stopAll() {
    instances.clear();
    timers.clear();
  }

  @Override
  public List<String> undecided() {
    return List.copyOf(judge.obstacles());
  }

  @Override
  public List<String> assumptions() {
    return parameters.assumesHz() && automata.stream().anyMatch(HybridAutomaton::countsJiffies)
        ? List.of(GuardParameters.hzAssumption())
        : List.of();
  }

  @Override
  public Guards copy() {
    var copy = new HybridGuards(automata, parameters);
    instances.forEach((instance, all) -> copy.instances.put(instance, all.clone()));
    copy.timers.addAll(timers);
    return copy;
  }
}
