package lockstep.simulator.internal.schedule.tasks;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Tasks on processors. Sources form no cycle. */
public record TaskSet(
    List<Processor> processors, List<Task> tasks, TimeScale scale, List<String> warnings) {
  public int size() {
    return tasks.size();
  }

  public Task task(int index) {
    return tasks.get(index);
  }

  public Processor processorOf(int task) {
    return processors.get(task(task).cpu());
  }

  /** The indices of all tasks. */
  public BitSet all() {
    var all = new BitSet();
    all.set(0, size());
    return all;
  }

  /** The tasks of one processor. */
  public IntStream on(int cpu) {
    return IntStream.range(0, size()).filter(index -> task(index).cpu() == cpu);
  }

  /**
   * The task itself, and those on its processor whose jobs can be ahead of its own in the queue.
   */
  public IntStream rivalsOf(int task) {
    return on(task(task).cpu()).filter(other -> task(other).rank() <= task(task).rank());
  }

  /** The tasks that this one's completion releases. */
  public int[] releasedBy(int task) {
    return IntStream.range(0, size()).filter(other -> task(other).source() == task).toArray();
  }

  /** The spacing of the arrivals at the head of the task's chain, if it is known. */
  public @Nullable Spacing spacingOf(int task) {
    Task head = task(task);
    while (head.hasSource()) {
      head = task(head.source());
    }
    return head.arrivals().spacing();
  }

  /** The task and all that can affect when it runs, directly or not. */
  public BitSet influencesOn(int task) {
    var found = new BitSet();
    Deque<Integer> open = new ArrayDeque<>(List.of(task));
    found.set(task);
    while (!open.isEmpty()) {
      int next = open.pop();
      IntStream neighbours = processorOf(next).blocks() ? on(task(next).cpu()) : rivalsOf(next);
      for (int other : IntStream.concat(neighbours, IntStream.of(task(next).source())).toArray()) {
        if (other >= 0 && !found.get(other)) {
          found.set(other);
          open.push(other);
        }
      }
    }
    return found;
  }
}
