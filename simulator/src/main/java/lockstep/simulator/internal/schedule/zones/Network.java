package lockstep.simulator.internal.schedule.zones;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import lockstep.simulator.internal.schedule.tasks.Arrivals;
import lockstep.simulator.internal.schedule.tasks.Arrivals.Move;
import lockstep.simulator.internal.schedule.tasks.Policy;
import lockstep.simulator.internal.schedule.tasks.Processor;
import lockstep.simulator.internal.schedule.tasks.Task;
import lockstep.simulator.internal.schedule.tasks.TaskSet;
import lockstep.simulator.internal.schedule.zones.Situation.Fact;
import lockstep.simulator.internal.schedule.zones.Situation.Feed;
import lockstep.simulator.internal.schedule.zones.Situation.Pending;
import org.jspecify.annotations.Nullable;

/**
 * The steps of some tasks' automata, in the manner of Gui, Luo, Li, Yu and Xu's SCT. A step is one
 * event. Simultaneous events have a fixed order (completions, releases by row, non-preemptive
 * choices), so each run lies on just one path.
 */
final class Network {
  private enum Kind {
    FINISH,
    ARRIVAL,
    MESSAGE,
    CHOICE
  }

  /** An event to come, of a processor or a task. */
  private record Timer(Kind kind, int owner, At due) {}

  private final TaskSet set;
  private final int[] members;
  private final int[][] followers;
  private final Costs costs;

  Network(TaskSet set, BitSet tasks, Costs costs) {
    this.set = set;
    this.costs = costs;
    members = tasks.stream().toArray();
    followers = new int[set.size()][];
    for (int task : members) {
      followers[task] = Arrays.stream(set.releasedBy(task)).filter(tasks::get).toArray();
    }
  }

  /** The state before time 0, whose one step starts the environments. */
  Situation origin() {
    return new Situation(set.size(), set.processors().size());
  }

  /** Hands over each way to start, with point 0 as time 0. */
  void start(Consumer<Situation> out) {
    start(origin(), 0, out);
  }

  private void start(Situation state, int member, Consumer<Situation> out) {
    if (member == members.length) {
      out.accept(state);
    } else {
      plan(state, members[member], 0, state.now, state.now, next -> start(next, member + 1, out));
    }
  }

  /** Hands over each successor, always in the same order. Its zone begins with the old points. */
  void step(Situation from, Consumer<Situation> out) {
    List<Timer> timers = timers(from);
    for (int first = 0; first < timers.size(); first++) {
      Situation state = whenFirst(from, timers, first);
      if (state == null) {
        continue;
      }
      int owner = timers.get(first).owner;
      switch (timers.get(first).kind) {
        case FINISH -> finish(state, owner, out);
        case ARRIVAL -> arrive(state, owner, out);
        case MESSAGE -> {
          state.messages.set(owner, rest(state.messages.get(owner)));
          release(state, owner, out);
        }
        case CHOICE -> {
          state.choices[owner] = null;
          startHead(state, owner, out);
        }
      }
    }
  }

  private List<Timer> timers(Situation state) {
    List<Timer> timers = new ArrayList<>();
    for (int cpu = 0; cpu < state.choices.length; cpu++) {
      List<Pending> queue = state.queues.get(cpu);
      At finish = queue.isEmpty() ? null : queue.get(0).finish();
      if (finish != null) {
        timers.add(new Timer(Kind.FINISH, cpu, finish));
      }
    }
    for (int task : members) {
      Feed feed = state.feeds[task];
      if (feed != null) {
        timers.add(new Timer(Kind.ARRIVAL, task, feed.due()));
      } else if (!state.messages.get(task).isEmpty()) {
        timers.add(new Timer(Kind.MESSAGE, task, state.messages.get(task).get(0)));
      }
    }
    for (int cpu = 0; cpu < state.choices.length; cpu++) {
      At choice = state.choices[cpu];
      if (choice != null) {
        timers.add(new Timer(Kind.CHOICE, cpu, choice));
      }
    }
    return timers;
  }

  /** The part of a state in which the given timer is the next to run out. */
  private static @Nullable Situation whenFirst(Situation from, List<Timer> timers, int first) {
    At now = timers.get(first).due;
    // All the demands bound one point from above, so they can be met together if each can.
    for (int other = 0; other < timers.size(); other++) {
      if (from.zone.most(timers.get(other).due, now) < (other < first ? 1 : 0)) {
        return null;
      }
    }
    var state = new Situation(from);
    state.now = now;
    for (int other = 0; other < timers.size(); other++) {
      state.zone.order(other < first ? now.plus(1) : now, timers.get(other).due);
    }
    return state;
  }

  private void finish(Situation state, int cpu, Consumer<Situation> out) {
    List<Pending> queue = state.queues.get(cpu);
    state.queues.set(cpu, rest(queue));
    for (int follower : followers[queue.get(0).task()]) {
      List<At> messages = new ArrayList<>(state.messages.get(follower));
      At due = state.zone.after(state.now, 0, set.task(follower).lag());
      // Messages are alike, so nothing is lost by keeping them in order.
      if (!messages.isEmpty() && !state.zone.order(messages.get(messages.size() - 1), due)) {
        return;
      }
      messages.add(due);
      state.messages.set(follower, messages);
    }
    dispatch(state, cpu, out);
  }

  private void arrive(Situation state, int task, Consumer<Situation> out) {
    Feed feed = Objects.requireNonNull(state.feeds[task]);
    Consumer<Situation> then = out;
    if (feed.move().arrives()) {
      state.facts.add(new Fact(Fact.Kind.ARRIVAL, task, feed.arrival()));
      then = next -> release(next, task, out);
    }
    plan(state, task, feed.move().to(), feed.reset(), feed.arrival(), then);
  }

  /** Chooses an environment's next move. */
  private void plan(
      Situation from, int task, int place, At reset, At entered, Consumer<Situation> out) {
    Arrivals.Place here = set.task(task).arrivals().places().get(place);
    boolean branches = here.mayRest() || here.moves().size() > 1;
    for (Move move : here.moves()) {
      Situation state = branches ? new Situation(from) : from;
      At arrival = state.zone.after(reset, move.earliest(), move.latest());
      At due = state.zone.after(arrival, 0, set.task(task).lag());
      if (state.zone.order(entered, arrival) && state.zone.order(state.now, due)) {
        state.feeds[task] = new Feed(move, move.resets() ? arrival : reset, arrival, due);
        out.accept(state);
      }
    }
    if (here.mayRest()) {
      from.feeds[task] = null;
      out.accept(from);
    }
  }

  private void release(Situation state, int index, Consumer<Situation> out) {
    Task task = set.task(index);
    List<Pending> queue = state.queues.get(task.cpu());
    int unfinished = 0;
    for (Pending job : queue) {
      unfinished += job.task() == index ? 1 : 0;
    }
    if (task.dropsAt(unfinished)) {
      state.facts.add(new Fact(Fact.Kind.DROP, index, state.now));
      out.accept(state);
      return;
    }
    state.facts.add(new Fact(Fact.Kind.RELEASE, index, state.now));
    Processor processor = set.processorOf(index);
    int place = processor.blocks() && !queue.isEmpty() && queue.get(0).finish() != null ? 1 : 0;
    for (; place < queue.size(); place++) {
      Task other = set.task(queue.get(place).task());
      if (processor.policy() == Policy.EDF) {
        At own = state.now.plus(task.deadline());
        At theirs = queue.get(place).release().plus(other.deadline());
        if (state.zone.most(own, theirs) < 0) {
          break;
        }
        if (state.zone.most(theirs, own) > 0) {
          var ahead = new Situation(state);
          ahead.zone.order(own.plus(1), theirs);
          enqueue(ahead, index, place, out);
          state.zone.order(theirs, own);
        }
      } else if (task.rank() < other.rank()) {
        break;
      }
    }
    enqueue(state, index, place, out);
  }

  private void enqueue(Situation state, int task, int place, Consumer<Situation> out) {
    int cpu = set.task(task).cpu();
    List<Pending> queue = new ArrayList<>(state.queues.get(cpu));
    queue.add(place, new Pending(task, state.now, null));
    state.queues.set(cpu, queue);
    dispatch(state, cpu, out);
  }

  private void dispatch(Situation state, int cpu, Consumer<Situation> out) {
    List<Pending> queue = state.queues.get(cpu);
    if (queue.isEmpty() || queue.get(0).finish() != null) {
      out.accept(state);
    } else if (set.processors().get(cpu).blocks()) {
      state.choices[cpu] = state.now;
      out.accept(state);
    } else {
      startHead(state, cpu, out);
    }
  }

  /** Starts the first job, which puts off the finish of every preempted one by its cost. */
  private void startHead(Situation state, int cpu, Consumer<Situation> out) {
    List<At> finishes = new ArrayList<>(List.of(state.now));
    for (Pending job : state.queues.get(cpu)) {
      if (job.finish() != null) {
        finishes.add(job.finish());
      }
    }
    Task task = set.task(state.queues.get(cpu).get(0).task());
    long range = task.wcet() - task.bcet();
    long steps = finishes.size() == 1 ? 0 : costs.steps(range);
    if (steps == 0) {
      state.widened |= range > 0 && finishes.size() > 1;
      out.accept(withFinishes(state, cpu, state.zone.after(finishes, task.bcet(), task.wcet())));
      return;
    }
    state.narrowed |= steps < range;
    for (long step = steps; step >= 0; step--) {
      long cost = task.bcet() + range * step / steps;
      out.accept(withFinishes(new Situation(state), cpu, state.zone.after(finishes, cost, cost)));
    }
  }

  private static Situation withFinishes(Situation state, int cpu, List<At> finishes) {
    Iterator<At> next = finishes.iterator();
    List<Pending> queue = new ArrayList<>();
    for (Pending job : state.queues.get(cpu)) {
      boolean started = queue.isEmpty() || job.finish() != null;
      queue.add(started ? new Pending(job.task(), job.release(), next.next()) : job);
    }
    state.queues.set(cpu, queue);
    state.facts.add(new Fact(Fact.Kind.COST, queue.get(0).task(), finishes.get(0)));
    return state;
  }

  private static <T> List<T> rest(List<T> list) {
    return List.copyOf(list.subList(1, list.size()));
  }
}
