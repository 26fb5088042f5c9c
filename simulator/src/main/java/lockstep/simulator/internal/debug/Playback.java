package lockstep.simulator.internal.debug;

import java.util.BitSet;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.function.Predicate;
import lockstep.model.internal.product.Tables;
import lockstep.simulator.internal.binding.InstanceKey;
import lockstep.simulator.internal.replay.Replay;
import lockstep.simulator.internal.replay.Rerun;
import lockstep.simulator.internal.replay.Step;
import lockstep.simulator.internal.trace.IndexedTrace;
import lockstep.simulator.internal.trace.TraceLine;
import org.jspecify.annotations.Nullable;

/** Replays any lines of a recording again. Thread-safe. */
final class Playback {
  final IndexedTrace trace;
  final Recording recording;
  final Tables tables;
  private final Replay replay;

  // Each keeps the moves that it has worked out, so they are worth using again.
  private final Queue<Rerun> idle = new ConcurrentLinkedQueue<>();

  Playback(IndexedTrace trace, Replay replay) {
    this.trace = trace;
    this.replay = replay;
    tables = replay.tables();
    recording = new Recording(replay);
  }

  /** Tells the visitor of these lines, and of some before them. */
  void visit(long first, long last, Rerun.Visitor visitor) {
    ask(first, last, visitor, rerun -> rerun);
  }

  /** Does the same, and then asks about the state after the last line. */
  <T> T ask(long first, long last, Rerun.Visitor visitor, Function<Rerun, T> question) {
    Rerun rerun = Objects.requireNonNullElseGet(idle.poll(), replay::newRerun);
    rerun.run(trace, recording.before(first), last, visitor);
    T answer = question.apply(rerun);
    idle.add(rerun);
    return answer;
  }

  /**
   * The lines, counted from {@code first}, that pass a filter and have a step that passes a test.
   */
  BitSet matching(long first, long last, Filter filter, @Nullable Predicate<Step> test) {
    Predicate<Step> own = filter.stepTest(tables);
    Predicate<Step> wanted = own == null ? test : test == null ? own : own.and(test);
    var onCpu = new BitSet();
    var ofTask = new BitSet();
    var stepped = new BitSet();
    visit(
        first,
        last,
        new Rerun.Visitor() {
          @Override
          public void read(TraceLine line) {
            if (line.number() >= first) {
              int at = (int) (line.number() - first);
              onCpu.set(at, filter.cpu().isEmpty() || filter.cpu().getAsInt() == line.cpu());
              ofTask.set(at, filter.pid().isEmpty() || filter.pid().getAsInt() == line.pid());
            }
          }

          @Override
          public void step(Step step) {
            if (step.line() >= first) {
              int at = (int) (step.line() - first);
              if (wanted != null && wanted.test(step)) {
                stepped.set(at);
              }
              if (filter.pid().isPresent()
                  && InstanceKey.isTask(step.instance())
                  && InstanceKey.pid(step.instance()) == filter.pid().getAsInt()) {
                ofTask.set(at);
              }
            }
          }
        });
    onCpu.and(ofTask);
    if (wanted != null) {
      onCpu.and(stepped);
    }
    return onCpu;
  }
}
