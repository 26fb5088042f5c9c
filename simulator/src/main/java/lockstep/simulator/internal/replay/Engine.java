package lockstep.simulator.internal.replay;

import java.util.Objects;
import java.util.function.Consumer;
import lockstep.model.internal.automata.Binding;
import lockstep.model.internal.support.Progress;
import lockstep.simulator.internal.binding.Entries;
import lockstep.simulator.internal.binding.Feed;
import lockstep.simulator.internal.binding.Guards;
import lockstep.simulator.internal.binding.InstanceKey;
import lockstep.simulator.internal.inference.Move;
import lockstep.simulator.internal.inference.StateSet;
import lockstep.simulator.internal.inference.StateSpace;
import lockstep.simulator.internal.trace.TraceLine;
import org.jspecify.annotations.Nullable;

/**
 * Runs the instances of a model on a feed's events, by the rules of the kernel's monitors: an
 * instance ignores events until it starts, and stops at a violation or a loss. For one thread.
 */
final class Engine implements Feed.Sink {
  /** Hears of violations. The instance is good only during the call. */
  interface Listener {
    void violation(Diagnosis diagnosis, Instance instance, TraceLine line);

    /** The violations so far may be due to events that were overwritten. */
    default void retract() {}

    default void loss(long line, int cpu) {}
  }

  final Feed feed;
  final InstanceTable instances;
  final StateSpace space;
  Listener listener = (diagnosis, instance, line) -> {};
  @Nullable Consumer<Step> observer;
  Progress progress = Progress.NONE;
  long events;
  long steps;

  /** Whether some events went unchecked since the model has too many states to infer from. */
  boolean overwhelmed;

  private final Plan plan;
  private final Diagnoser diagnoser;
  final @Nullable Guards guards;
  private final boolean[] observed;
  private final boolean localToCpu;
  private boolean lossSeen;

  Engine(Plan plan) {
    this(plan, plan.newSpace(), null);
  }

  /** Goes on from where another engine is, with counts of its own. */
  Engine(Plan plan, StateSpace space, @Nullable Engine from) {
    this.plan = plan;
    this.space = space;
    diagnoser = new Diagnoser(plan, space);
    localToCpu = plan.binding.isLocalToCpu();
    observed = new boolean[plan.tables.eventCount()];
    for (int event = 0; event < observed.length; event++) {
      observed[event] = plan.tables.participants(event).length > 0;
    }
    if (from == null) {
      feed = new Feed(plan.binding, this);
      instances = new InstanceTable();
      guards = plan.newGuards();
    } else {
      feed = from.feed.copy(this);
      instances = from.instances.copy();
      guards = from.guards == null ? null : from.guards.copy();
      lossSeen = from.lossSeen;
    }
  }

  /** Kept apart from the rare cases, which would make it several times slower to compile. */
  @Override
  public int routineEvents(Entries entries, int from, int to) {
    if (guards != null || observer != null) {
      return from;
    }
    int at = from;
    for (; at < to; at++) {
      int event = entries.event(at);
      Instance instance = event < 0 ? null : instances.own(entries.instance(at));
      Move move =
          instance == null || instance.states == null ? null : instance.states.cached(event);
      StateSet after = move == null ? null : move.to();
      if (instance == null || move == null || after == null) {
        break;
      }
      move.take();
      instance.advance(after, move.changed(), entries.line(at));
      instance.remember(event, entries.line(at));
    }
    events += at - from;
    steps += at - from;
    return at;
  }

  @Override
  public void event(long line, long key, int event, Binding.Start start) {
    Instance instance = instances.find(key, space);
    if (instance == null || instance.states == null) {
      instance = wake(line, key, instance, event, start);
    }
    if (instance != null && observed[event]) {
      run(line, instance, event);
    }
  }

  @Override
  public void monitorEvent(long line, long key, int event, int state) {
    Instance instance = instances.find(key, space);
    // An interrupt can come between the kernel's step and its line, so lines may be out of order;
    // the state that a line names is right all the same.
    if (instance == null
        || instance.states == null
        || (state >= 0 && instance.states.known(0) != state)) {
      StateSet states = state < 0 ? everyState() : space.only(new int[] {state});
      instance = states == null ? null : begin(line, key, instance, states, line);
    }
    if (instance != null && observed[event]) {
      run(line, instance, event);
    }
  }

  /** Starts an instance if it can, and returns it if the event is then to be run. */
  private @Nullable Instance wake(
      long line, long key, @Nullable Instance idle, int event, Binding.Start start) {
    if (idle == null && !lossSeen && plan.beginsInInitialState()) {
      return begin(line, key, null, space.initial(), 0);
    }
    if (plan.infers) {
      StateSet states = observed[event] ? everyState() : null;
      if (states != null) {
        return begin(line, key, idle, states, line);
      }
    } else if (start != Binding.Start.NO) {
      Instance instance = begin(line, key, idle, space.initial(), line);
      if (start == Binding.Start.START_RUN) {
        return instance;
      }
      instance.remember(event, line);
      events += observed[event] ? 1 : 0;
      tell(line, key, event, Step.Outcome.STARTED, null, instance.states);
      return null;
    }
    if (observed[event]) {
      events++;
      if (idle != null) {
        idle.remember(event, line);
      }
      tell(line, key, event, Step.Outcome.IGNORED, null, null);
    }
    return null;
  }

  private @Nullable StateSet everyState() {
    StateSet states = space.reachable(progress);
    overwhelmed |= states == null;
    return states;
  }

  private Instance begin(
      long line, long key, @Nullable Instance idle, StateSet states, long sinceLine) {
    Instance instance = idle != null ? idle : instances.create(key, plan.tables);
    instance.begin(states, sinceLine);
    space.visit(states);
    if (guards != null) {
      guards.start(key, states, feed.line(line));
    }
    return instance;
  }

  private void run(long line, Instance instance, int event) {
    StateSet before = Objects.requireNonNull(instance.states);
    Move move = space.move(before, event);
    StateSet after = move.to();
    events++;
    if (after == null) {
      refuse(line, instance, event, diagnoser.ofRefusal(before, event, feed.line(line).flags()));
    } else if (guards == null || passes(guards, line, instance, before, event, after)) {
      move.take();
      steps++;
      instance.advance(after, move.changed(), line);
      tell(line, instance.key, event, Step.Outcome.ACCEPTED, before, after);
    }
    instance.remember(event, line);
  }

  private boolean passes(
      Guards hybrid, long line, Instance instance, StateSet before, int event, StateSet after) {
    Guards.Veto veto = hybrid.step(instance.key, before, event, after, feed.line(line));
    if (veto != null) {
      refuse(line, instance, event, diagnoser.ofVeto(before, plan.tables.eventName(event), veto));
    }
    return veto == null;
  }

  @Override
  public void time(long line, long nanos) {
    if (guards == null) {
      return;
    }
    for (Guards.Veto veto = guards.expired(nanos); veto != null; veto = guards.expired(nanos)) {
      Instance instance = Objects.requireNonNull(instances.find(veto.instance(), space));
      StateSet states = Objects.requireNonNull(instance.states);
      refuse(line, instance, Step.TIMEOUT, diagnoser.ofVeto(states, Violation.TIMEOUT, veto));
    }
  }

  private void refuse(long line, Instance instance, int event, Diagnosis diagnosis) {
    // An instance that hears from all CPUs cannot be blamed until all of them are in the trace.
    boolean excused = !isOwnCpu(instance.key) && plan.wrapLine > instance.lastLine();
    if (!excused) {
      listener.violation(diagnosis, instance, feed.line(line));
    }
    Step.Outcome outcome = excused ? Step.Outcome.IGNORED : Step.Outcome.REFUSED;
    tell(line, instance.key, event, outcome, instance.states, null);
    stop(instance);
  }

  private boolean isOwnCpu(long key) {
    return localToCpu && InstanceKey.isCpu(key);
  }

  @Override
  public void loss(long line, int cpu) {
    listener.loss(line, cpu);
    forget(cpu);
  }

  private void forget(int cpu) {
    lossSeen = true;
    if (cpu != TraceLine.ABSENT && hasOnlyCpuInstances()) {
      Instance instance = instances.find(InstanceKey.ofCpu(cpu), space);
      if (instance != null) {
        stop(instance);
      }
    } else {
      instances.clear();
      if (guards != null) {
        guards.stopAll();
      }
    }
  }

  private boolean hasOnlyCpuInstances() {
    return localToCpu && instances.all().stream().allMatch(each -> InstanceKey.isCpu(each.key));
  }

  @Override
  public void wrap(long line) {
    plan.wrapLine = Math.max(plan.wrapLine, line);
    if (!hasOnlyCpuInstances()) {
      listener.retract();
      if (plan.infers) {
        forget(TraceLine.ABSENT);
      }
    }
  }

  private void stop(Instance instance) {
    instance.states = null;
    if (guards != null) {
      guards.stop(instance.key);
    }
  }

  private void tell(
      long line,
      long key,
      int event,
      Step.Outcome outcome,
      @Nullable StateSet before,
      @Nullable StateSet after) {
    if (observer != null) {
      observer.accept(new Step(line, key, event, outcome, before, after));
    }
  }
}
