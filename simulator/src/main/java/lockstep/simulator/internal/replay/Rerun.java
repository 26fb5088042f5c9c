package lockstep.simulator.internal.replay;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import lockstep.simulator.internal.binding.Notes;
import lockstep.simulator.internal.inference.StateSpace;
import lockstep.simulator.internal.trace.IndexedTrace;
import lockstep.simulator.internal.trace.TraceLine;
import org.jspecify.annotations.Nullable;

/** Replays a stretch of an indexed trace again from a checkpoint. For one thread at a time. */
public final class Rerun {
  /** Is told what happens, in file order. */
  public interface Visitor {
    default void step(Step step) {}

    /** The explanation can be had only during the call. */
    default void violation(long line, Supplier<Violation> explanation) {}

    /** Gets each line as it is read, which is before its steps and may be well before. */
    default void read(TraceLine line) {}
  }

  private final Plan plan;
  private final StateSpace space;
  private final Notes notes;
  private @Nullable Engine engine;

  Rerun(Plan plan) {
    this.plan = plan;
    space = plan.newSpace();
    notes = plan.newNotes();
  }

  /** Tells the visitor of the lines after the checkpoint's, up to {@code last}. */
  public void run(IndexedTrace trace, Checkpoint from, long last, Visitor visitor) {
    Engine running = from.thaw(space);
    engine = running;
    running.observer = visitor::step;
    running.listener =
        (diagnosis, instance, line) ->
            visitor.violation(line.number(), () -> diagnosis.explain(plan.tables, instance, line));
    running.feed.stopAfter(last);
    boolean[] going = {true};
    trace.read(
        from.line() + 1,
        Long.MAX_VALUE,
        line -> {
          long number = line.number();
          if (number >= from.nextLine()) {
            notes.add(line);
          }
          if (number <= last) {
            visitor.read(line);
          }
          if (number < from.nextLine()) {
            return true;
          }
          running.feed.deliver(notes, number - line.index(), index -> line);
          going[0] = running.feed.settled(number) < last;
          return going[0];
        });
    if (going[0]) {
      running.feed.finish();
    }
  }

  /** The instances that the last run ended with, by key. */
  public List<Long> instances() {
    return ended().instances.all().stream().map(each -> each.key).sorted().toList();
  }

  /** Where an instance was when the last run ended. */
  public InstanceState stateOf(long key) {
    Instance instance = ended().instances.peek(key);
    return new InstanceState(
        key,
        instance == null ? null : instance.states,
        IntStream.range(0, plan.tables.automata().size())
            .mapToObj(automaton -> instance == null ? 0L : instance.since(automaton))
            .toList());
  }

  private Engine ended() {
    return Objects.requireNonNull(engine);
  }
}
