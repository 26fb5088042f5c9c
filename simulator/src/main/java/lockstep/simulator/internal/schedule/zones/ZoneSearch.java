package lockstep.simulator.internal.schedule.zones;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lockstep.model.internal.support.LimitException;
import lockstep.model.internal.support.Wording;
import lockstep.simulator.internal.schedule.run.Findings;
import lockstep.simulator.internal.schedule.tasks.TaskSet;
import lockstep.simulator.internal.schedule.zones.Situation.Fact;
import lockstep.simulator.internal.schedule.zones.Situation.Pending;
import org.jspecify.annotations.Nullable;

/** Explores some tasks breadth first and on the fly, skipping zones that others include. */
public final class ZoneSearch {
  private static final int MOST_PENDING = 1000;

  private static final class Node {
    final Zone zone;
    final Trail trail;

    /** Null once it has been expanded, or another has come to include it. */
    @Nullable Situation state;

    Node(Situation state, Trail trail) {
      this.zone = state.zone;
      this.trail = trail;
      this.state = state;
    }
  }

  private final TaskSet set;
  private final BitSet tasks;
  private final Costs costs;
  private final Budget budget;
  private final Findings findings;
  private final Packer packer;
  private final Map<Packer.Key, List<Node>> passed = new HashMap<>();
  private final Deque<Node> waiting = new ArrayDeque<>();
  private final long[] longest;
  private final @Nullable Trail[] witnesses;
  private boolean narrowed;
  private int successor;
  private long bytes;

  /** The tasks must include all that can affect them. */
  public ZoneSearch(TaskSet set, BitSet tasks, Costs costs, Budget budget, Findings findings) {
    this.set = set;
    this.tasks = tasks;
    this.costs = costs;
    this.budget = budget;
    this.findings = findings;
    packer = new Packer(set, tasks);
    longest = new long[set.size()];
    witnesses = new Trail[set.size()];
  }

  /** Adds what it learns to the findings, even if it ends in a {@link LimitException}. */
  public void run() {
    try {
      explore();
    } catch (LimitException e) {
      recordWitnesses();
      throw e;
    }
    recordWitnesses();
  }

  private void explore() {
    var network = new Network(set, tasks, costs);
    network.start(next -> visit(network.origin(), null, next));
    while (!waiting.isEmpty()) {
      if (findings.areSettled(tasks)) {
        return;
      }
      Node node = waiting.remove();
      Situation state = node.state;
      if (state != null) {
        node.state = null;
        successor = 0;
        network.step(state, next -> visit(state, node.trail, next));
      }
    }
    if (!narrowed) {
      tasks.stream().forEach(task -> findings.bound(task, longest[task]));
    }
  }

  private void visit(Situation from, @Nullable Trail before, Situation next) {
    budget.check(bytes + waiting.size() * 100L * set.size(), findings.decide(tasks));
    var trail = new Trail(before, successor++, (before == null || before.real()) && !next.widened);
    narrowed |= next.narrowed;
    observe(from, next, trail);
    Packer.Packed packed = packer.pack(next);
    packer.forgetLateReleases(packed.state());
    Zone zone = packed.state().zone;
    List<Node> similar = passed.computeIfAbsent(packed.key(), key -> new ArrayList<>(2));
    for (int index = similar.size() - 1; index >= 0; index--) {
      if (similar.get(index).zone.includes(zone)) {
        return;
      }
    }
    long size = 8L * zone.size() * zone.size() + 80;
    bytes += size + 24 + (similar.isEmpty() ? 8L * packed.key().size() + 120 : 0);
    for (int index = similar.size() - 1; index >= 0; index--) {
      if (zone.includes(similar.get(index).zone)) {
        similar.remove(index).state = null;
        bytes -= size;
      }
    }
    var node = new Node(packed.state(), trail);
    similar.add(node);
    waiting.add(node);
    budget.countState();
  }

  /** Notes the age of every job, and not only of one that finishes: some never do. */
  private void observe(Situation from, Situation next, Trail trail) {
    int pending = 0;
    for (List<Pending> queue : from.queues) {
      pending += queue.size();
      for (Pending job : queue) {
        long age = next.zone.most(next.now, job.release());
        longest[job.task()] = Math.max(longest[job.task()], age);
        if (trail.real() && findings.reach(job.task(), age)) {
          witnesses[job.task()] = trail;
        }
      }
    }
    for (Fact fact : next.facts) {
      if (fact.kind() == Fact.Kind.DROP && trail.real()) {
        findings.drop(fact.task());
      }
    }
    if (pending > MOST_PENDING || next.zone.size() > MOST_PENDING) {
      throw new LimitException("the limit of " + Wording.count(MOST_PENDING, "waiting job"));
    }
  }

  private void recordWitnesses() {
    passed.clear();
    waiting.clear();
    for (int task = 0; task < witnesses.length; task++) {
      Trail trail = witnesses[task];
      int shown = task;
      if (trail != null) {
        findings.show(task, () -> trail.witness(set, tasks, costs, shown));
      }
    }
  }
}
