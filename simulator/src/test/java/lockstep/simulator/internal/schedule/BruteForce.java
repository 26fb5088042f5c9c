package lockstep.simulator.internal.schedule;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Tries every choice at every tick. It shares no code with the analysis. */
final class BruteForce {
  private static final int OLDEST = 30;
  private static final int MOST_STATES = 800;

  private record Active(int task, int age, int done) {}

  /** An activation that will be released in so many ticks. */
  private record Coming(int task, int in) {}

  private record World(
      List<Integer> waits, List<Integer> phases, List<Coming> coming, List<Active> jobs) {
    World copy() {
      return new World(
          new ArrayList<>(waits),
          new ArrayList<>(phases),
          new ArrayList<>(coming),
          new ArrayList<>(jobs));
    }
  }

  private final Spec spec;
  private final long[] worst;
  private final Set<World> seen = new HashSet<>();
  private final Deque<World> open = new ArrayDeque<>();

  private BruteForce(Spec spec) {
    this.spec = spec;
    worst = new long[spec.rows().size()];
  }

  /** Each task's longest response; empty if there are too many states to be sure. */
  static Optional<long[]> worstResponses(Spec spec) {
    var search = new BruteForce(spec);
    search.open.add(
        new World(
            spec.rows().stream().map(Spec.Row::offset).toList(),
            spec.rows().stream().map(row -> 0).toList(),
            List.of(),
            List.of()));
    while (!search.open.isEmpty()) {
      World world = search.open.removeLast();
      if (search.seen.size() > MOST_STATES
          || world.jobs.stream().anyMatch(job -> job.age > OLDEST)) {
        return Optional.empty();
      }
      search.arrive(world, 0);
    }
    return Optional.of(search.worst);
  }

  private void arrive(World world, int task) {
    if (task == worst.length) {
      release(world.copy());
      return;
    }
    Spec.Row row = spec.rows().get(task);
    boolean due = row.source() < 0 && world.waits.get(task) == 0;
    int phase = world.phases.get(task);
    if (!due || (row.sporadic() && phase == 0)) {
      arrive(world, task + 1);
    }
    if (due) {
      World next = world.copy();
      next.waits.set(task, row.pauseAfter(phase));
      next.phases.set(task, (phase + 1) % row.burst());
      send(next, task, sent -> arrive(sent, task));
    }
  }

  private void send(World world, int task, Consumer<World> then) {
    for (int lag = 0; lag <= spec.rows().get(task).lag(); lag++) {
      World next = world.copy();
      next.coming.add(new Coming(task, lag));
      then.accept(next);
    }
  }

  private void release(World world) {
    for (Coming each : world.coming) {
      int buffer = spec.rows().get(each.task).buffer();
      long unfinished = world.jobs.stream().filter(job -> job.task == each.task).count();
      if (each.in == 0 && (buffer == 0 || unfinished <= buffer)) {
        world.jobs.add(new Active(each.task, 0, 0));
      }
    }
    world.coming.removeIf(each -> each.in == 0);
    world.coming.replaceAll(each -> new Coming(each.task, each.in - 1));
    world.waits.replaceAll(wait -> Math.max(0, wait - 1));
    world.jobs.replaceAll(job -> new Active(job.task, job.age + 1, job.done));
    run(world, 0);
  }

  private void run(World world, int cpu) {
    if (cpu == spec.policies().size()) {
      World next = world.copy();
      next.coming.sort(Comparator.comparingInt(Coming::task).thenComparingInt(Coming::in));
      next.jobs.sort(Comparator.comparingInt(Active::task));
      if (seen.add(next)) {
        open.add(next);
      }
      return;
    }
    Active job =
        world.jobs.stream()
            .filter(each -> spec.rows().get(each.task).cpu() == cpu)
            .min(
                Comparator.comparing((Active each) -> spec.preempts(cpu) || each.done == 0)
                    .thenComparing(each -> spec.urgency(each.task, each.age), Arrays::compare))
            .orElse(null);
    if (job == null) {
      run(world, cpu + 1);
      return;
    }
    Spec.Row row = spec.rows().get(job.task);
    if (job.done + 1 < row.wcet()) {
      World next = world.copy();
      next.jobs.set(next.jobs.indexOf(job), new Active(job.task, job.age, job.done + 1));
      run(next, cpu + 1);
    }
    if (job.done + 1 >= row.bcet()) {
      World next = world.copy();
      next.jobs.remove(job);
      worst[job.task] = Math.max(worst[job.task], job.age);
      tell(next, job.task, 0, told -> run(told, cpu + 1));
    }
  }

  private void tell(World world, int source, int task, Consumer<World> then) {
    if (task == worst.length) {
      then.accept(world);
    } else if (spec.rows().get(task).source() == source) {
      send(world, task, sent -> tell(sent, source, task + 1, then));
    } else {
      tell(world, source, task + 1, then);
    }
  }
}
